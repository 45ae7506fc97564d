// Plan files: a command's operands and options as lines of the form `name = value`.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tools/cli/command.hpp"

namespace satmems::cli {

struct PlanFile {
  Arguments::Values values;
  std::vector<std::string> operands;
};

/// `name` is a file, or else one of shipped_plans(). Throws if it is neither.
std::filesystem::path locate_plan(const std::string& name);

/// Reads locate_plan(name). An operand that names a file beside the plan means that file.
PlanFile read_plan_file(const std::string& name, const Command& command);

/// The names of the plans that come with the program, without their extensions.
std::vector<std::string> shipped_plans();

}  // namespace satmems::cli
