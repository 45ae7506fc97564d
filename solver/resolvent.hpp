// The clause that is being learned, and the marks on variables and levels that go with it.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/literal.hpp"

namespace satmems::cdcl {

enum class Mark : std::uint8_t {
  none,
  seen,       ///< it is in the clause being learned, or has been resolved away
  redundant,  ///< its value follows from those of the seen variables
  poisoned,   ///< its value could not be shown to follow
};

/// What analysis leaves for minimisation and storing. The clause so far is the asserting literal
/// and those old literals whose variables are still marked seen.
struct Resolvent {
  explicit Resolvent(std::uint32_t n) : marks(n), old_on_level(n + 1) {}

  bool is_seen(Lit l) const { return marks[var(l)] == Mark::seen; }

  /// The only literal from the conflict's level. After the backjump, the clause forces it.
  Lit asserting = Lit::none;
  /// The literals from lower levels, in the order in which analysis met them.
  std::span<const Lit> old;
  /// The highest level among those: the level to jump back to.
  Level jump_level = 0;

  ByVar<Mark> marks;
  std::vector<std::uint32_t> old_on_level;
};

}  // namespace satmems::cdcl
