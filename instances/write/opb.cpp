// Writes OPB.
#include <cstdlib>

#include "instances/words.hpp"
#include "instances/write/writers.hpp"

namespace satmems::instances {
namespace {

void write_term(TextWriter& out, Term term) {
  out << (term.weight < 0 ? "" : "+") << term.weight << (term.literal < 0 ? " ~x" : " x")
      << std::abs(term.literal) << " ";
}

}  // namespace

void write_opb(TextWriter& out, const Problem& problem) {
  const auto write_line = [&](std::span<const int> literals, Relation relation,
                              std::int64_t bound) {
    // Other programs want at least one term.
    if (literals.empty() && problem.variable_count() > 0) write_term(out, {0, 1});
    for (const int literal : literals) write_term(out, {1, literal});
    out << symbol_of(relation) << " " << bound << " ;\n";
  };

  out << "* #variable= " << problem.variable_count()
      << " #constraint= " << problem.clauses.clause_count() + problem.constraints.size() << "\n";
  write_variable_comments(out, problem, "*");
  if (problem.objective) {
    out << (problem.objective->goal == Goal::minimize ? "min: " : "max: ");
    for (const Term& term : problem.objective->terms) write_term(out, term);
    out << ";\n";
  }
  problem.clauses.for_each_clause(
      [&](std::span<const int> clause) { write_line(clause, Relation::at_least, 1); });
  for (const auto& [literals, relation, bound] : problem.constraints) {
    write_line(literals, relation, bound);
  }
}

}  // namespace satmems::instances
