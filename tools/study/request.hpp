// What the user asked `compare` for: its command line laid over its plan.
#pragma once

#include <vector>

#include "tools/cli/arguments.hpp"

namespace satmems::study {

struct Request {
  cli::Arguments command_line;         ///< by itself
  cli::Arguments whole;                ///< over what the plan has above its groups
  std::vector<cli::Arguments> groups;  ///< over each group; without groups, just `whole`
};

Request read_request(const cli::Arguments& command_line);

}  // namespace satmems::study
