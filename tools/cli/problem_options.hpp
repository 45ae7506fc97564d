// The options that say how to read a PROBLEM and how to encode it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "satmems/problem.hpp"
#include "satmems/translate.hpp"
#include "tools/cli/arguments.hpp"

namespace satmems::cli {

/// "Problem": --format, --ignore-header and --main.
OptionGroup problem_options();
/// "Encoding": --encoding, --order and --order-seed.
OptionGroup encoding_options();
Option order_seed_option();

/// Reads a file, "-" or a built-in name, as problem_options() say, and prints any warnings. A file
/// goes before a built-in problem of the same name.
Problem load_problem(const std::string& name, const Arguments& arguments);
/// Whether load_problem would take `name` for a built-in problem.
bool names_built_in(const std::string& name);
/// Applies --main, if it was given. load_problem does this itself.
void choose_main_variables(Problem& problem, const Arguments& arguments);
/// Warns that the objective is ignored, if the problem has one.
void warn_of_unused_objective(const Problem& problem);

/// "seq" or "ladder+tree". Throws std::invalid_argument with the nearest name.
EncodingChoice parse_encoding(std::string_view name);
EncodingChoice read_encoding(const Arguments& arguments);
Ordering read_ordering(const Arguments& arguments);

std::vector<std::string> encoding_names();
std::vector<std::string> order_names();
std::vector<std::string> format_names();

}  // namespace satmems::cli
