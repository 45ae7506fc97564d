// Arithmetic on sizes that stops at the largest count instead of overflowing.
#include "encoders/support/sizes.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace satmems {

Size& Size::operator+=(const Size& other) {
  using encoders::too_many;
  auxiliaries += std::min(other.auxiliaries, too_many - auxiliaries);
  clauses += std::min(other.clauses, too_many - clauses);
  literals += std::min(other.literals, too_many - literals);
  return *this;
}

namespace encoders {

Count saturating_product(Count a, Count b) {
  return b != 0 && a > too_many / b ? too_many : a * b;
}

Count binomial(Count n, Count k) {
  if (k > n) return 0;
  Count result = 1;
  for (Count i = 1; i <= std::min(k, n - k) && result != too_many; ++i) {
    // result * (n-i+1) / i, dividing first so that only a result too large can saturate.
    const Count common = std::gcd(result, i);
    result = saturating_product(result / common, (n - i + 1) / (i / common));
  }
  return result;
}

int ceiling_root(int n) {
  // The estimate is corrected in integers, so that no clause depends on floating-point rounding.
  auto root = std::max<std::int64_t>(static_cast<std::int64_t>(std::sqrt(n)) - 1, 0);
  while (root * root < n) ++root;
  return static_cast<int>(root);
}

Size operator*(Count copies, const Size& size) {
  return {saturating_product(copies, size.auxiliaries), saturating_product(copies, size.clauses),
          saturating_product(copies, size.literals)};
}

}  // namespace encoders
}  // namespace satmems
