// Adding two unary numbers, as the totalizers do: digit i of one and digit j of the other together
// show that the sum is at least i+j. Digit 0 is always true, so it is left out of the clauses.
#pragma once

#include <algorithm>

#include "encoders/support/sizes.hpp"

namespace satmems::encoders {

/// The pairs (i, j) with 0 <= i <= left and 0 <= j <= right.
struct DigitPairs {
  int left;
  int right;

  /// Calls visit(i, j) for each pair with this sum, by rising i.
  template <class Visitor>
  void with_sum(int sum, Visitor visit) const {
    for (int i = std::max(0, sum - right); i <= std::min(left, sum); ++i) visit(i, sum - i);
  }

  /// The size of one clause for each pair with a sum from `lowest` to `highest`, holding the two
  /// digits and `further` other literals.
  Size clause_size(int lowest, int highest, int further) const;
};

}  // namespace satmems::encoders
