// Packing text, for the tests of unpacking it.
#pragma once

#include <string>

namespace satmems::test {

/// `kind` is "gzip", "bzip2", "xz" or "zstd".
std::string packed(const std::string& text, const std::string& kind);

}  // namespace satmems::test
