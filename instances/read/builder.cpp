// What the readers share: the problem so far, the warnings, and the limits.
#include "instances/read/builder.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "satmems/limits.hpp"

namespace satmems::instances {

int ProblemBuilder::checked_literal(std::int64_t literal) const {
  if (std::abs(literal) <= limits::variables) return static_cast<int>(literal);
  scanner_.fail("variable " + std::to_string(std::abs(literal)) + " is past the limit of " +
                counted(limits::variables, "variable"));
}

void ProblemBuilder::count_literals(std::size_t count) {
  literal_count_ += count;
  if (literal_count_ <= limits::literals) return;
  scanner_.fail("the problem is past the limit of " + counted(limits::literals, "literal"));
}

void ProblemBuilder::add_clause(std::span<const int> literals) {
  count_literals(literals.size());
  problem().clauses.add(literals);
}

void ProblemBuilder::add_constraint(Constraint constraint) {
  if (constraint.relation == Relation::at_least && constraint.bound == 1) {
    add_clause(constraint.literals);
    return;
  }
  if (constraint.literals.size() > limits::constraint_length) {
    scanner_.fail("the constraint is past the limit of " +
                  counted(limits::constraint_length, "literal"));
  }
  count_literals(constraint.literals.size());
  problem().add(std::move(constraint));
}

std::vector<int>& ProblemBuilder::main_variables() {
  std::optional<std::vector<int>>& listed = problem().main_variables;
  return listed ? *listed : listed.emplace();
}

void ProblemBuilder::read_comment() {
  const std::string_view first = scanner_.take_word();
  const bool is_show = first == "p" && scanner_.take_word() == "show";
  // "ind" may also begin a sentence.
  const bool is_ind = first == "ind" && is_integer(scanner_.peek_word());
  if (!is_show && !is_ind) {
    scanner_.take_rest_of_line();
    return;
  }
  std::vector<int>& listed = main_variables();
  for (auto word = scanner_.take_word(); !word.empty(); word = scanner_.take_word()) {
    const std::int64_t variable = scanner_.integer(word, "a main variable");
    if (variable < 0) scanner_.fail_expecting("a main variable, without a sign", word);
    if (variable > 0) listed.push_back(checked_literal(variable));
  }
}

void ProblemBuilder::warn_at(const Scanner& place, const std::string& message) {
  result_.warnings.push_back(place.locate(message));
}

ReadResult ProblemBuilder::finish(Format format) {
  if (std::optional<std::vector<int>>& listed = problem().main_variables) {
    std::sort(listed->begin(), listed->end());
    listed->erase(std::unique(listed->begin(), listed->end()), listed->end());
    if (!listed->empty()) problem().declare_variables(listed->back());
  }
  result_.format = format;
  return std::move(result_);
}

}  // namespace satmems::instances
