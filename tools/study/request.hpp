// What the user asked `compare` for: its command line laid over its plan.
#pragma once

#include <string>
#include <vector>

#include "tools/cli/command.hpp"

namespace satmems::study {

struct Request {
  cli::Arguments command_line;         ///< by itself
  cli::Arguments whole;                ///< over what the plan has above its groups
  std::vector<cli::Arguments> groups;  ///< over each group; without groups, just `whole`
};

/// `words` are those after the command's name.
Request read_request(cli::Command command, std::vector<std::string> words);

}  // namespace satmems::study
