// Choosing at run time between the portable loops and the vector ones.
#include <cstdlib>
#include <string_view>

#include "satmems/solver.hpp"

namespace satmems {

std::vector<CodePath> available_code_paths() {
  std::vector<CodePath> paths{CodePath::portable};
  return paths;
}

CodePath default_code_path() {
  const char* const setting = std::getenv("SATMEMS_PORTABLE");
  const std::string_view portable = setting == nullptr ? "" : setting;
  return portable.empty() || portable == "0" ? available_code_paths().back() : CodePath::portable;
}

}  // namespace satmems
