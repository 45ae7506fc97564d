// The modulo totalizer of Ogawa and others, and the form that is cut off at the bound.
//
// Each node of a balanced tree holds its count as two unary numbers: the quotient and the remainder
// on division by a modulus p. The clauses only force digits true, so a node may claim too much, as
// by a carry that is not due, but never too little.
#include <algorithm>
#include <string>
#include <vector>

#include "encoders/support/clauses.hpp"
#include "encoders/support/describer.hpp"
#include "encoders/support/unary_sums.hpp"

namespace satmems::encoders {
namespace {

/// How many digits the nodes have.
struct Radix {
  int modulus;
  int highest_quotient;

  int remainders(int leaves) const { return std::min(modulus - 1, leaves); }
  int quotients(int leaves) const { return std::min(highest_quotient, leaves / modulus); }
};

Radix radix_for_all_counts(int n, int /*bound*/) {
  const int modulus = ceiling_root(n);
  return {modulus, n / modulus};
}

Radix radix_up_to_bound(int /*n*/, int bound) {
  const int modulus = ceiling_root(bound + 1);
  return {modulus, bound / modulus};
}

/// A unary number whose digits are consecutive variables, or a single literal.
struct Unary {
  int first = absent;
  int digits = 0;

  /// Digit 0 is true and stands only among the premises; a digit past the end is false and stands
  /// only as a conclusion. So both are left out of their clauses.
  int operator[](int i) const { return i < 1 || i > digits ? absent : first + (i - 1); }
};

struct Tally {
  Unary remainder;
  Unary quotient;
};

class ModuloTree {
 public:
  ModuloTree(Cnf& cnf, Literals literals, Radix radix, Glossary* glossary)
      : cnf_(cnf), literals_(literals), radix_(radix), describer_(glossary, literals) {}

  Tally count(int first, int leaves) {
    if (leaves == 1) return {{literals_[first], 1}, {}};
    const Tally left = count(first, leaves / 2);
    const Tally right = count(first + leaves / 2, leaves - leaves / 2);
    const Tally sum{new_unary(radix_.remainders(leaves)), new_unary(radix_.quotients(leaves))};
    const bool may_carry = left.remainder.digits + right.remainder.digits >= radix_.modulus;
    const int carry = may_carry ? cnf_.new_variable() : absent;
    add_remainders(left.remainder, right.remainder, sum.remainder, carry);
    add_quotients(left.quotient, right.quotient, sum.quotient, carry);
    if (describer_.wanted()) describe(sum, carry, describer_.range(first, leaves));
    return sum;
  }

  void limit(const Tally& total, int bound) {
    const int quotient = bound / radix_.modulus;
    for (int i = quotient + 1; i <= total.quotient.digits; ++i) cnf_.add({-total.quotient[i]});
    for (int j = bound % radix_.modulus + 1; j <= total.remainder.digits; ++j) {
      add_present(cnf_, {-total.quotient[quotient], -total.remainder[j]});
    }
  }

 private:
  Unary new_unary(int digits) { return {cnf_.new_variables(digits), digits}; }

  void add_remainders(Unary left, Unary right, Unary result, int carry) {
    const int p = radix_.modulus;
    for (int sum = 1; sum <= left.digits + right.digits; ++sum) {
      DigitPairs{left.digits, right.digits}.with_sum(sum, [&](int i, int j) {
        if (sum <= p) {
          add_present(cnf_, {-left[i], -right[j], result[sum], carry});
        } else {
          cnf_.add({-left[i], -right[j], carry});
          cnf_.add({-left[i], -right[j], result[sum - p]});
        }
      });
    }
  }

  void add_quotients(Unary left, Unary right, Unary result, int carry) {
    for (int sum = 0; sum <= left.digits + right.digits; ++sum) {
      DigitPairs{left.digits, right.digits}.with_sum(sum, [&](int i, int j) {
        if (sum > 0) add_present(cnf_, {-left[i], -right[j], result[sum]});
        if (carry != absent && sum <= result.digits) {
          add_present(cnf_, {-left[i], -right[j], -carry, result[sum + 1]});
        }
      });
    }
  }

  void describe(const Tally& tally, int carry, const std::string& subject) const {
    const std::string modulo = "modulo " + std::to_string(radix_.modulus) + ", ";
    for (int j = 1; j <= tally.remainder.digits; ++j) {
      describer_.define(tally.remainder[j], modulo + at_least(j, subject));
    }
    for (int i = 1; i <= tally.quotient.digits; ++i) {
      describer_.define(tally.quotient[i], at_least(i * radix_.modulus, subject));
    }
    if (carry != absent) describer_.define(carry, modulo + "a carry in counting " + subject);
  }

  Cnf& cnf_;
  Literals literals_;
  Radix radix_;
  Describer describer_;
};

Size node_size(Radix radix, int leaves) {
  const int p = radix.modulus;
  const DigitPairs low{radix.remainders(leaves / 2), radix.remainders(leaves - leaves / 2)};
  const DigitPairs high{radix.quotients(leaves / 2), radix.quotients(leaves - leaves / 2)};
  const int carries = low.left + low.right >= p ? 1 : 0;
  const int top = radix.quotients(leaves);

  Size size = auxiliaries(radix.remainders(leaves) + top + carries);
  size += low.clause_size(1, p - 1, 1 + carries) + low.clause_size(p, p, 1);
  size += 2 * low.clause_size(p + 1, low.left + low.right, 1);
  size += high.clause_size(1, top, 1) + high.clause_size(top + 1, high.left + high.right, 0);
  return size + carries * (high.clause_size(0, top - 1, 2) + high.clause_size(top, top, 1));
}

Size modulo_tree_size(Radix radix, int leaves, Memo<int, Size>& memo) {
  if (leaves == 1) return {};
  return memo(leaves, [&] {
    return node_size(radix, leaves) + modulo_tree_size(radix, leaves / 2, memo) +
           modulo_tree_size(radix, leaves - leaves / 2, memo);
  });
}

template <Radix (*ChooseRadix)(int n, int bound)>
void modulo_totalizer(Cnf& cnf, Literals literals, int bound, Glossary* glossary) {
  const int n = length_of(literals);
  ModuloTree tree(cnf, literals, ChooseRadix(n, bound), glossary);
  tree.limit(tree.count(0, n), bound);
}

template <Radix (*ChooseRadix)(int n, int bound)>
Size modulo_totalizer_size(int n, int bound) {
  const Radix radix = ChooseRadix(n, bound);
  const int quotient = bound / radix.modulus;
  Memo<int, Size> memo;
  return modulo_tree_size(radix, n, memo) + clauses(radix.quotients(n) - quotient, 1) +
         clauses(radix.remainders(n) - bound % radix.modulus, quotient > 0 ? 2 : 1);
}

}  // namespace

std::vector<Encoding> modulo_totalizer_encodings() {
  return {{.name = "mtotalizer",
           .at_most = modulo_totalizer<radix_for_all_counts>,
           .at_most_size = modulo_totalizer_size<radix_for_all_counts>,
           .summary = "modulo totalizer: counts as a quotient and a remainder",
           .source = "Ogawa et al. 2013",
           .growth = "n sqrt n",
           .pysat_name = "mtotalizer"},
          {.name = "kmtotalizer",
           .at_most = modulo_totalizer<radix_up_to_bound>,
           .at_most_size = modulo_totalizer_size<radix_up_to_bound>,
           .summary = "modulo totalizer that counts only up to the bound",
           .source = "Morgado et al. 2015",
           .growth = "n sqrt r",
           .pysat_name = "kmtotalizer"}};
}

}  // namespace satmems::encoders
