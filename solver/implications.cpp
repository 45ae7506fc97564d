#include "solver/implications.hpp"

#include <numeric>

namespace satmems::cdcl {

Implications::Implications(const Formula& formula) {
  const auto for_each_implication = [&](auto visit) {
    for (std::size_t index = 0; index < formula.input_clauses(); ++index) {
      const std::span<const Lit> clause = formula.clause(index);
      if (clause.size() != 2) continue;
      visit(~clause[0], clause[1]);
      visit(~clause[1], clause[0]);
    }
  };
  // A counting sort: find where each list ends, then fill it backwards.
  std::vector<std::uint32_t> offsets(2 * formula.size().variables + 3);
  for_each_implication([&](Lit from, Lit /*to*/) { ++offsets[code(from)]; });
  std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
  implied_.resize(offsets.back());
  for_each_implication([&](Lit from, Lit to) { implied_[--offsets[code(from)]] = to; });
  starts_.reserve(offsets.size());
  for (const std::uint32_t offset : offsets) starts_.push_back(implied_.data() + offset);
}

std::size_t Implications::nonempty_lists() const {
  std::size_t count = 0;
  for (std::size_t l = 0; l + 1 < starts_.size(); ++l) count += starts_[l] != starts_[l + 1];
  return count;
}

}  // namespace satmems::cdcl
