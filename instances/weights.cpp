// A bound on a weighted sum, restated as a cardinality constraint.
#include <algorithm>
#include <numeric>

#include "instances/words.hpp"
#include "satmems/limits.hpp"
#include "satmems/problem.hpp"

namespace satmems {
namespace {

std::uint64_t magnitude(std::int64_t number) {
  const auto bits = static_cast<std::uint64_t>(number);
  return number < 0 ? -bits : bits;
}

// Rounds towards the side on which the relation keeps its meaning for whole sums. A quotient far
// beyond any sum that a constraint can reach is cut down, so that adding to it cannot overflow.
std::int64_t divide_bound(std::int64_t bound, std::uint64_t divisor, Relation relation) {
  constexpr std::uint64_t out_of_reach = std::uint64_t{1} << 62;
  const bool inexact = magnitude(bound) % divisor != 0;
  const bool away_from_zero = inexact && (relation == Relation::at_least) == (bound > 0);
  const std::uint64_t quotient = magnitude(bound) / divisor + (away_from_zero ? 1 : 0);
  return static_cast<std::int64_t>(std::min(quotient, out_of_reach)) * (bound < 0 ? -1 : 1);
}

void check_copies(std::span<const Term> terms, std::uint64_t divisor) {
  std::uint64_t copies = 0;
  for (const Term& term : terms) {
    if (term.weight != 0) copies += magnitude(term.weight) / divisor - 1;
    if (copies <= limits::weight_copies) continue;
    throw InputError(
        "the weights are too large: a weight counts as that many copies of its "
        "literal, and the limit is " +
        instances::with_commas(limits::weight_copies) + " extra copies");
  }
}

}  // namespace

Constraint weighted_constraint(std::span<const Term> terms, Relation relation, std::int64_t bound) {
  std::uint64_t divisor = 0;
  for (const Term& term : terms) divisor = std::gcd(divisor, magnitude(term.weight));
  if (divisor == 0) return {{}, relation, bound};
  if (relation == Relation::exactly && magnitude(bound) % divisor != 0) {
    return {{}, Relation::at_least, 1};  // which is false
  }
  check_copies(terms, divisor);

  Constraint constraint{{}, relation, divide_bound(bound, divisor, relation)};
  for (const auto& [weight, literal] : terms) {
    const std::uint64_t copies = magnitude(weight) / divisor;
    // -c x = c ~x - c, and the constant moves to the right side.
    if (weight < 0) constraint.bound += static_cast<std::int64_t>(copies);
    constraint.literals.insert(constraint.literals.end(), copies, weight < 0 ? -literal : literal);
  }
  return constraint;
}

}  // namespace satmems
