// The binary input clauses, as implications: (a or b) says that ~a implies b and ~b implies a.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/formula.hpp"

namespace satmems::cdcl {

/// These clauses never change, so they need no watches, and all the lists lie in one array.
class Implications {
 public:
  /// Each list runs from the formula's last clause to its first, as sat13 loads them.
  explicit Implications(const Formula& formula);
  Implications(const Implications&) = delete;
  Implications& operator=(const Implications&) = delete;

  std::span<const Lit> of(Lit l) const {
    return {starts_[code(l)], starts_[std::size_t{code(l)} + 1]};
  }
  std::size_t clause_count() const { return implied_.size() / 2; }
  std::size_t nonempty_lists() const;

 private:
  std::vector<const Lit*> starts_;  // of each literal's list in implied_
  std::vector<Lit> implied_;
};

}  // namespace satmems::cdcl
