// The passes that propagation makes over a watch list, in portable C++. list_passes_avx512.hpp has
// the same three in vector instructions.
//
// Most of a CDCL solver's time goes on branches that the processor cannot predict: is the false
// watch first, is the other one true, is this literal false? These loops have no such branches.
#pragma once

#include <bit>
#include <cstdint>
#include <span>

#include "solver/clause.hpp"

namespace satmems::cdcl {

/// A list is visited in batches, so that a set of a batch's clauses fits in one word: bit k stands
/// for batch[k]. The front of a list is the end of its array, so visits go from the top bit down.
using BatchSet = std::uint64_t;
inline constexpr std::size_t batch_size = 64;

struct Sifted {
  BatchSet swapped = 0;      ///< the clauses whose watches changed places
  BatchSet unsatisfied = 0;  ///< those whose other watch is not true
};

struct PortablePasses {
  /// Makes `falsified` the c[1] of every clause in the batch, and sees whether its c[0] is true.
  static Sifted sift(std::span<const ClauseRef> batch, Lit falsified, Lit* store,
                     const Value* values) {
    Sifted sifted;
    for (auto c = batch.rbegin(); c != batch.rend(); ++c) {
      Lit* const watched = store + code(*c);
      const Lit other{code(watched[0]) ^ code(watched[1]) ^ code(falsified)};
      sifted.swapped = 2 * sifted.swapped + (watched[0] == falsified);
      sifted.unsatisfied = 2 * sifted.unsatisfied + (values[code(other)] != Value::is_true);
      watched[0] = other;
      watched[1] = falsified;
    }
    return sifted;
  }

  /// How many literals from `first` on are false above level 0. The values of several are packed
  /// into one word, two bits each; Value::is_false is 0, so the lowest set bit is where to stop.
  static std::uint32_t count_false(const Lit* first, const Value* values) {
    constexpr std::uint32_t width = 8;
    for (std::uint32_t passed = 0;; passed += width) {
      std::uint32_t packed = 0;
      for (std::uint32_t k = width; k-- > 0;) {
        packed = 4 * packed + static_cast<std::uint32_t>(values[code(first[passed + k])]);
      }
      if (packed != 0) return passed + std::countr_zero(packed) / 2;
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
};

}  // namespace satmems::cdcl
