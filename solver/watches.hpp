// Two watched literals: for each literal, the stored clauses to visit when it becomes false.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>

#include "solver/clause.hpp"

namespace satmems::cdcl {

/// sat13 keeps linked lists, where a clause joins at the front and visits begin at the front. We
/// keep arrays in the same order, so *the front of a list is the end of its array*.
///
/// Most lists of a large formula are very short. Those lie in the WatchList itself, which spares a
/// trip to memory; std::vector cannot do that.
class alignas(32) WatchList {
 public:
  WatchList() = default;
  WatchList(const WatchList&) = delete;
  WatchList& operator=(const WatchList&) = delete;

  std::span<ClauseRef> clauses() const { return {clauses_, size_}; }

  void join(ClauseRef c) {
    if (size_ == capacity_) grow();
    clauses_[size_++] = c;
  }
  /// Keeps the first `size` entries of the array.
  void truncate(std::size_t size) { size_ = static_cast<std::uint32_t>(size); }
  void clear();

 private:
  static constexpr std::uint32_t few = 2;

  [[gnu::cold]] void grow();

  std::array<ClauseRef, few> few_{};
  std::unique_ptr<ClauseRef[]> many_;
  ClauseRef* clauses_ = few_.data();  // in one of those two
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ = few;
};

/// A clause can force a literal only when all its others are false, so it is enough to watch two
/// literals that are not false, and to look at the clause only when one of them becomes so.
class Watches {
 public:
  Watches(std::uint32_t n, Mems& mems) : lists_(n), mems_(mems) {}

  WatchList& operator[](Lit l) { return lists_[l]; }
  void join_both(Clause clause, ClauseRef c) {
    lists_[clause[0]].join(c);
    lists_[clause[1]].join(c);
  }

  /// Takes a clause out of one list, paying for the walk from the front that finds it.
  void unlink(Lit l, ClauseRef c);
  void clear();

 private:
  ByLit<WatchList> lists_;
  Mems& mems_;
};

}  // namespace satmems::cdcl
