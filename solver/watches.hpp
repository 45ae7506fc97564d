// Two watched literals: for each literal, the stored clauses to visit when it becomes false.
#pragma once

#include <vector>

#include "solver/clause.hpp"

namespace satmems::cdcl {

/// A clause can force a literal only when all its others are false, so it is enough to watch two
/// literals that are not false, and to look at the clause only when one of them becomes so.
///
/// sat13 keeps linked lists, where a clause joins at the front and visits begin at the front. We
/// keep arrays in the same order, so *the front of a list is the end of its array*.
class Watches {
 public:
  using List = std::vector<ClauseRef>;

  Watches(std::uint32_t n, Mems& mems) : lists_(n), mems_(mems) {}

  List& operator[](Lit l) { return lists_[l]; }
  void join(Lit l, ClauseRef c) { lists_[l].push_back(c); }
  void join_both(Clause clause, ClauseRef c) {
    join(clause[0], c);
    join(clause[1], c);
  }

  /// Keeps the first `size` entries of the array.
  static void truncate(List& list, std::size_t size) {
    list.erase(list.begin() + static_cast<std::ptrdiff_t>(size), list.end());
  }

  /// Takes a clause out of one list, paying for the walk from the front that finds it.
  void unlink(Lit l, ClauseRef c);
  void clear();

 private:
  ByLit<List> lists_;
  Mems& mems_;
};

}  // namespace satmems::cdcl
