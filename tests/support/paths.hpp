// Where the tests find their files.
#pragma once

#include <filesystem>

namespace satmems::test {

std::filesystem::path source_dir();
std::filesystem::path binary_dir();
/// A file below tests/data.
std::filesystem::path data_file(const std::filesystem::path& name);

}  // namespace satmems::test
