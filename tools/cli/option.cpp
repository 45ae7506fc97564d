#include "tools/cli/option.hpp"

namespace satmems::cli {

Option json_option() {
  return {.name = "json", .help = "print one JSON object instead of text"};
}

Option plan_option() {
  return {.name = "plan",
          .value = "FILE",
          .help =
              "take problems and options from lines like 'repeats = 19' in FILE, or in the "
              "shipped plan of that name; the command line overrides them"};
}

}  // namespace satmems::cli
