// The solver's parameters as options.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "satmems/solver.hpp"
#include "tools/cli/arguments.hpp"

namespace satmems::cli {

/// "Search": --seed, --branch, --max-mems and --max-seconds, for a command that makes single runs.
OptionGroup search_options();
/// "Solver parameters": all the other parameters. A study lists this and its own --max-mems.
OptionGroup parameter_options();

/// Reads and validates each parameter that the command has an option for. A cap may be "none".
Parameters read_parameters(const Arguments& arguments);
/// The options that give `parameters`, as words like "--seed", "3". Defaults are left out.
std::vector<std::string> parameter_words(const Parameters& parameters);

/// Sets the parameter that sat13 knows by `letter`, and returns false if there is none.
/// Throws std::invalid_argument if `value` is not a number of its type.
bool set_parameter(Parameters& parameters, char letter, std::string_view value);

/// "all" and "main".
std::vector<std::string> branching_names();
Branching parse_branching(std::string_view name);

}  // namespace satmems::cli
