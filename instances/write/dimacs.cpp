// Writes DIMACS and its two extensions, KNF and CNF+.
#include <algorithm>

#include "instances/words.hpp"
#include "instances/write/writers.hpp"

namespace satmems::instances {
namespace {

// KNF has only "at least", and at most r of n literals is at least n - r of their negations.
void write_knf_constraint(TextWriter& out, const Constraint& constraint) {
  const auto write_line = [&](std::int64_t at_least, int sign) {
    out << "k " << std::max<std::int64_t>(at_least, 0);
    for (const int literal : constraint.literals) out << " " << sign * literal;
    out << " 0\n";
  };
  const std::int64_t n = std::ssize(constraint.literals);
  const auto bound = std::clamp<std::int64_t>(constraint.bound, -1, n + 1);
  if (constraint.relation != Relation::at_least) write_line(n - bound, -1);
  if (constraint.relation != Relation::at_most) write_line(bound, 1);
}

void write_cnf_plus_constraint(TextWriter& out, const Constraint& constraint) {
  for (const int literal : constraint.literals) out << literal << " ";
  out << symbol_of(constraint.relation) << " " << constraint.bound << "\n";
}

std::size_t count_equalities(const Problem& problem) {
  return std::count_if(problem.constraints.begin(), problem.constraints.end(),
                       [](const Constraint& c) { return c.relation == Relation::exactly; });
}

}  // namespace

void write_clauses(TextWriter& out, const Cnf& cnf) {
  for (const int cell : cnf.dimacs()) out << cell << (cell == 0 ? "\n" : " ");
}

void write_dimacs(TextWriter& out, const Problem& problem, Format format, Warnings& warnings) {
  const std::size_t split = format == Format::knf ? count_equalities(problem) : 0;
  if (split > 0) {
    warnings.emplace_back(
        "knf has no equality, so each is written as two bounds; the solutions are the same, but "
        "the mems may not be");
  }
  out << "p " << (format == Format::dimacs ? "cnf" : info_of(format).name) << " "
      << problem.variable_count() << " "
      << problem.clauses.clause_count() + problem.constraints.size() + split << "\n";
  write_variable_comments(out, problem, "c");
  write_clauses(out, problem.clauses);
  for (const Constraint& constraint : problem.constraints) {
    if (format == Format::knf) {
      write_knf_constraint(out, constraint);
    } else {
      write_cnf_plus_constraint(out, constraint);
    }
  }
}

}  // namespace satmems::instances
