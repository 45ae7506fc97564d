#include "tools/cli/checked_solve.hpp"

#include "tools/cli/solver_options.hpp"

namespace satmems::cli {

SolveOptions read_solve_options(const Arguments& arguments) {
  SolveOptions options;
  options.parameters = read_parameters(arguments);
  if (arguments.accepts("branch")) options.branching = parse_branching(arguments.choice("branch"));
  // Only checked: better to hear of a bad value before a long file is read than after.
  if (arguments.accepts("max-seconds")) arguments.positive("max-seconds");
  return options;
}

std::vector<int> checked_model(const Problem& problem, std::span<const int> true_literals) {
  std::vector<int> model = complete_model(problem, true_literals);
  if (const auto violation = find_violation(problem, model)) {
    throw std::logic_error(problem.name + ": a fault in satmems gave a wrong model: " + *violation);
  }
  return model;
}

Result checked_solve(const Problem& problem, const Cnf& cnf, SolveOptions options) {
  options.main_variables = main_variables_of(problem);
  Result result = solve(cnf.dimacs(), options);
  if (result.answer == Answer::sat) result.model = checked_model(problem, result.model);
  return result;
}

}  // namespace satmems::cli
