// The branch-free loops that propagation runs over a watch list, in portable C++.
// watch_passes_avx512.hpp has the same three in vector instructions.
//
// Much of a CDCL solver's time goes on branches that the processor cannot predict: is the false
// watch first, is the other one true, is this literal false? These loops turn each such question
// into arithmetic, which also lets the processor fetch many clauses from memory at once.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>

#include "solver/trail.hpp"

namespace satmems::cdcl {

/// Given that `one` is `a` or `b`, the other.
constexpr Lit other_of(Lit a, Lit b, Lit one) {
  return Lit{code(a) ^ code(b) ^ code(one)};
}

/// What sift() has found out about a stretch of a watch list.
struct Sifted {
  static constexpr std::size_t max_stretch = 256;
  /// Each clause's c[0] before it was sifted, so that sifting can be undone.
  std::array<Lit, max_stretch> first_before;
  /// The places in the stretch, ascending, of the clauses whose other watch is not true.
  std::array<std::uint32_t, max_stretch> unsatisfied;
};

struct SiftCounts {
  std::size_t swapped = 0;
  std::size_t unsatisfied = 0;
};

class PortablePasses {
 public:
  explicit PortablePasses(const Trail& trail) : values_(trail.values()) {}

  /// Makes `falsified` the c[1] of every clause in the stretch, and sees whether its c[0] is true.
  SiftCounts sift(std::span<const ClauseRef> stretch, Lit falsified, ClauseHead* heads,
                  Sifted& sifted) const {
    SiftCounts counts;
    for (std::size_t place = 0; place < stretch.size(); ++place) {
      auto& [first, second] = heads[code(stretch[place])].watched;
      const Lit other = other_of(first, second, falsified);
      sifted.first_before[place] = first;
      counts.swapped += first == falsified;
      sifted.unsatisfied[counts.unsatisfied] = static_cast<std::uint32_t>(place);
      counts.unsatisfied += values_[code(other)] < Value::is_true;
      first = other;
      second = falsified;
    }
    return counts;
  }

  /// How many literals from `first` on are false above level 0. The values of four are packed into
  /// one word; Value::is_false is 0, so the lowest set bit tells where to stop.
  std::size_t count_false(const Lit* first) const {
    constexpr std::size_t width = 4;
    constexpr unsigned value_bits = 3;
    for (std::size_t passed = 0;; passed += width) {
      unsigned packed = 0;
      for (std::size_t k = width; k-- > 0;) {
        packed = (packed << value_bits) + static_cast<unsigned>(values_[code(first[passed + k])]);
      }
      if (packed != 0) [[likely]] {
        return passed + static_cast<unsigned>(std::countr_zero(packed)) / value_bits;
      }
    }
  }

  /// Removes each ClauseRef::none, keeping the order, and returns the number of clauses left.
  static std::size_t close_gaps(std::span<ClauseRef> list) {
    std::size_t kept = 0;
    for (const ClauseRef c : list) {
      list[kept] = c;
      kept += c != ClauseRef::none;
    }
    return kept;
  }

 private:
  const Value* values_;
};

}  // namespace satmems::cdcl
