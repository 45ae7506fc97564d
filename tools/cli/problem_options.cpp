#include "tools/cli/problem_options.hpp"

#include <iostream>

#include "satmems/families.hpp"
#include "satmems/formats.hpp"
#include "tools/cli/output.hpp"
#include "tools/cli/suggest.hpp"
#include "tools/cli/text.hpp"
#include "tools/cli/variable_list.hpp"

namespace satmems::cli {
namespace {

template <class Rows>
std::vector<std::string> names_of_rows(const Rows& rows) {
  std::vector<std::string> names;
  names.reserve(rows.size());
  for (const auto& row : rows) names.emplace_back(row.name);
  return names;
}

bool file_exists(const std::string& name) {
  std::error_code ignored;
  return std::filesystem::exists(name, ignored);
}

void reject_mistyped_family(const std::string& name) {
  const std::size_t colon = name.find(':');
  if (colon == std::string::npos || name.find('/') != std::string::npos) return;
  throw InputError(name + ": no such file, and " +
                   unknown_name("family", name.substr(0, colon), names_of_rows(families())));
}

Problem read_problem_file(const std::string& name, const Arguments& arguments) {
  ReadOptions options{.ignore_header = arguments.has("ignore-header")};
  if (arguments.has("format")) options.format = find_format(arguments.choice("format"));
  if (!file_exists(name)) reject_mistyped_family(name);
  ReadResult read =
      name == "-" ? read_stream(std::cin, "standard input", options) : read_file(name, options);
  for (const std::string& warning : read.warnings) warn(warning);
  return std::move(read.problem);
}

}  // namespace

OptionGroup problem_options() {
  return {"Problem",
          {{.name = "format",
            .value = "NAME",
            .help = join(format_names(), ", ") + "; without it, the content decides",
            .choices = format_names()},
           {.name = "ignore-header",
            .help = "read a file that has fewer clauses than its header declares"},
           {.name = "main",
            .value = "LIST",
            .help = "the main variables, such as 1-66,70; without it, those of the file's "
                    "'c p show' lines, or else all of the problem's own"}}};
}

OptionGroup encoding_options() {
  return {"Encoding",
          {{.name = "encoding",
            .value = "NAME",
            .help = "one from 'satmems list', or A+B: A for at-most-one constraints and B for the "
                    "rest",
            .fallback = "seq",
            .choices = encoding_names()},
           {.name = "order",
            .value = "NAME",
            .help = "order of a constraint's literals: row (as written), spiral (grids only) or "
                    "random",
            .fallback = "row",
            .choices = order_names()},
           order_seed_option()}};
}

Option order_seed_option() {
  return {.name = "order-seed", .value = "N", .help = "seed of the random order", .fallback = "1"};
}

bool names_built_in(const std::string& name) {
  return is_built_in(name) && !file_exists(name);
}

Problem load_problem(const std::string& name, const Arguments& arguments) {
  Problem problem =
      names_built_in(name) ? built_in_problem(name) : read_problem_file(name, arguments);
  choose_main_variables(problem, arguments);
  return problem;
}

void choose_main_variables(Problem& problem, const Arguments& arguments) {
  if (!arguments.has("main")) return;
  try {
    problem.main_variables = parse_variable_list(arguments.text("main"), problem);
  } catch (const std::invalid_argument& error) {
    arguments.reject("main", error.what());
  }
}

void warn_of_unused_objective(const Problem& problem) {
  if (problem.objective) warn(problem.name + ": the objective is ignored; 'minimize' uses it");
}

EncodingChoice parse_encoding(std::string_view name) {
  for (const std::string& part : split(name, '+')) {
    if (find_encoding(part) != nullptr) continue;
    const std::string message = unknown_name("encoding", part, encoding_names());
    throw std::invalid_argument(message.ends_with('?') ? message
                                                       : message + "; see 'satmems list'");
  }
  return choose_encoding(name);
}

EncodingChoice read_encoding(const Arguments& arguments) {
  try {
    return parse_encoding(arguments.text("encoding"));
  } catch (const std::invalid_argument& error) {
    arguments.reject("encoding", error.what());
  }
}

Ordering read_ordering(const Arguments& arguments) {
  return {find_order(arguments.choice("order")).value(), arguments.count("order-seed")};
}

std::vector<std::string> encoding_names() {
  return names_of_rows(catalogue());
}

std::vector<std::string> order_names() {
  return {"row", "spiral", "random"};
}

std::vector<std::string> format_names() {
  return names_of_rows(formats());
}

}  // namespace satmems::cli
