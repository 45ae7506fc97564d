// Gathers the auxiliaries that have a place in a counter.
#include "tools/explain/counters.hpp"

namespace satmems::explain {
namespace {

std::vector<int> complements_of(std::vector<int> literals) {
  for (int& literal : literals) literal = -literal;
  return literals;
}

}  // namespace

/// "At least" is encoded as "at most" of the complements. An equality may take two counters: the
/// first for its literals and the second, which starts again at s(1,1), for their complements.
std::vector<CounterTable> counter_tables(const Legend& legend) {
  std::vector<CounterTable> tables;
  for (const EncodedConstraint& encoded : legend.constraints) {
    const Constraint& constraint = encoded.constraint;
    bool counts_complements = constraint.relation == Relation::at_least;
    for (int offset = 0; offset < encoded.auxiliary_count; ++offset) {
      const int variable = encoded.first_auxiliary + offset;
      const auto found = legend.glossary.auxiliaries.find(variable);
      if (found == legend.glossary.auxiliaries.end() || !found->second.cell) continue;
      const auto [j, k] = *found->second.cell;
      if (tables.empty() || (j == 1 && k == 1)) {
        tables.push_back(
            {counts_complements ? complements_of(constraint.literals) : constraint.literals, {}});
        counts_complements = true;
      }
      tables.back().entries.push_back({variable, k, j + k - 1});
    }
  }
  return tables;
}

}  // namespace satmems::explain
