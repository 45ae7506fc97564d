// Arithmetic on sizes that stops at the largest count instead of overflowing.
#pragma once

#include <cstdint>
#include <limits>
#include <map>

#include "satmems/encoders.hpp"

namespace satmems::encoders {

using Count = std::uint64_t;
inline constexpr Count too_many = std::numeric_limits<Count>::max();

Count saturating_product(Count a, Count b);
Count binomial(Count n, Count k);

/// The least integer whose square is at least n.
int ceiling_root(int n);
inline int ceiling_quotient(int n, int divisor) {
  return n / divisor + (n % divisor == 0 ? 0 : 1);
}

inline Size auxiliaries(Count count) {
  return {.auxiliaries = count};
}
inline Size clauses(Count count, Count length) {
  return {.clauses = count, .literals = saturating_product(count, length)};
}
inline Size operator+(Size a, const Size& b) {
  return a += b;
}
Size operator*(Count copies, const Size& size);

/// A recursion that halves its argument meets only a few different arguments at each depth, so
/// remembering the results sizes a structure of any width in about log n steps.
template <class Key, class Value>
class Memo {
 public:
  template <class Compute>
  Value operator()(const Key& key, Compute compute) {
    if (const auto found = known_.find(key); found != known_.end()) return found->second;
    const Value value = compute();
    known_.emplace(key, value);
    return value;
  }

 private:
  std::map<Key, Value> known_;
};

}  // namespace satmems::encoders
