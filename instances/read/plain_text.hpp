// The one place that knows how editors and systems differ in saving text.
#pragma once

#include <string>

namespace satmems::instances {

/// Rewrites `bytes` so that every line ends in '\n' (the last one too) and every kind of blank is
/// ' '. UTF-16 and UTF-32 become UTF-8; other bytes stay. `name` is for messages.
std::string to_plain_text(std::string bytes, const std::string& name);

}  // namespace satmems::instances
