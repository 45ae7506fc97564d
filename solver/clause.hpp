// One stored clause, and how its literals lie in memory.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "solver/literal.hpp"

namespace satmems::cdcl {

/// Where a clause begins in the ClauseStore. Always even.
enum class ClauseRef : std::uint32_t { none = 0 };

constexpr std::uint32_t code(ClauseRef c) {
  return static_cast<std::uint32_t>(c);
}

/// A view of the literals c[0], c[1], ..., c[size - 1]. The first two are watched; the others are
/// the *body*. Nearly every loop of the algorithm goes through the body from the last literal to
/// c[2], so that is the order in which it is stored:
///
///     c[0]  c[1]  c[size - 1] ... c[3]  c[2]  Lit::none
///
/// The closing Lit::none is never false, so it stops a scan without a test for the end.
class Clause {
 public:
  Clause(Lit* cells, std::uint32_t size) : cells_(cells), size_(size) {}

  std::uint32_t size() const { return size_; }
  Lit& operator[](std::uint32_t k) const { return k < 2 ? cells_[k] : cells_[size_ + 1 - k]; }
  /// c[size - 1] down to c[2].
  std::span<Lit> body() const { return {cells_ + 2, size_ - 2}; }

  /// Calls visit(c[k]) for k = size - 1 down to 1. If the clause is a reason, these are the false
  /// literals that force c[0].
  template <class Visitor>
  void for_each_but_first(Visitor visit) const {
    for (const Lit l : body()) visit(l);
    visit(cells_[1]);
  }

 private:
  Lit* cells_;
  std::uint32_t size_;
};

/// Why a literal is on the trail: for no reason (a decision or a unit), because of a binary input
/// clause, or because of a stored clause, which then has that literal as its c[0].
class Reason {
 public:
  constexpr Reason() = default;
  constexpr explicit Reason(ClauseRef clause) : bits_(code(clause)) {}
  /// The true literal that implies this one.
  constexpr explicit Reason(Lit antecedent) : bits_(2 * code(antecedent) + 1) {}

  bool is_none() const { return bits_ == 0; }
  bool is_binary() const { return (bits_ & 1) != 0; }
  Lit antecedent() const { return Lit{bits_ >> 1}; }
  ClauseRef clause() const { return ClauseRef{bits_}; }
  bool operator==(const Reason&) const = default;

 private:
  std::uint32_t bits_ = 0;
};

/// A clause whose literals are all false: `reason` would force `literal`, which is false already.
struct Conflict {
  Lit literal = Lit::none;
  Reason reason;
  Level level = 0;
};

}  // namespace satmems::cdcl
