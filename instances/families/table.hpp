// The table of built-in problems. A new family is one row.
#pragma once

#include <cstdint>
#include <span>

#include "satmems/families.hpp"

namespace satmems::instances {

/// What follows the size in a problem's name: nothing, a bound, "sat" or "unsat".
enum class Variant { plain, bounded, sat, unsat };

struct Member {
  int size = 0;
  Variant variant = Variant::plain;
  std::int64_t bound = 0;  ///< for Variant::bounded
};

struct Family {
  FamilyInfo info;
  /// A grid is built without its constraint.
  Problem (*build)(const Member&);
  /// For a grid: the known minima, from size 2 up.
  std::span<const int> minima{};
  /// For a puzzle: whether the size can have the answer that the variant asks for. Null if all can.
  bool (*exists)(const Member&) = nullptr;
};

std::span<const Family> family_table();

}  // namespace satmems::instances
