// Counting the clauses that add two unary numbers.
#include "encoders/support/unary_sums.hpp"

#include <cstdint>

namespace satmems::encoders {
namespace {

/// How many pairs of integers from 0 up have a sum below `limit`.
Count triangle(std::int64_t limit) {
  return limit <= 0 ? 0 : static_cast<Count>(limit) * static_cast<Count>(limit + 1) / 2;
}

/// The same within a rectangle, by inclusion and exclusion of those beyond each side.
Count pairs_below(std::int64_t limit, std::int64_t left, std::int64_t right) {
  return triangle(limit) - triangle(limit - left - 1) - triangle(limit - right - 1) +
         triangle(limit - left - right - 2);
}

}  // namespace

Size DigitPairs::clause_size(int lowest, int highest, int further) const {
  if (lowest > highest) return {};
  const auto pairs_within = [&](int most_i, int most_j) {
    return pairs_below(std::int64_t{highest} + 1, most_i, most_j) -
           pairs_below(lowest, most_i, most_j);
  };
  const Count pairs = pairs_within(left, right);
  const Count zero_digits = pairs_within(0, right) + pairs_within(left, 0);
  return clauses(pairs, further) + Size{.literals = 2 * pairs - zero_digits};
}

}  // namespace satmems::encoders
