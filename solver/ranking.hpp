// Which learned clauses a purge should keep: about half, those of the smallest range.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "satmems/solver.hpp"
#include "solver/clause_store.hpp"
#include "solver/trail.hpp"

namespace satmems::cdcl {

/// A clause's *range* is Knuth's refinement of "glue". With every variable assigned, let its
/// literals lie on q levels, p of which hold a true one. The range is 16 (p + a (q - p)), where a
/// is a parameter. A clause that ties few levels together is likely to force literals again.
class Ranking {
 public:
  Ranking(const Parameters& parameters, ClauseStore& clauses, const Trail& trail, Mems& mems);

  /// Gives every learned clause its range. Every variable must have a value.
  void rank();
  /// Chooses the greatest range to keep. Ties at that range are broken by activity.
  void choose_threshold();

  /// Both take an index among the learned clauses. Those learned since rank() are not ranked.
  bool is_ranked(std::size_t index) const { return index < ranges_.size(); }
  bool is_rejected(std::size_t index) const { return ranges_[index] > threshold_; }

 private:
  using Range = std::uint16_t;
  static constexpr Range max_range = 255;
  static constexpr Range satisfied_for_good = max_range + 2;  // above any threshold

  Range rank_clause(ClauseRef c);
  Range rank_by_levels(Clause clause);
  void demote_least_active(std::size_t surplus);

  float unsatisfied_weight_;
  std::uint64_t heap_capacity_;

  std::vector<Range> ranges_;
  // Of the clauses that are neither reasons nor satisfied for good.
  std::array<std::size_t, max_range + 2> histogram_{};
  Range lowest_ = 0;
  Range highest_ = 0;
  std::size_t reasons_ = 0;  // above level 0; they have range 0, and so are kept
  Range threshold_ = 0;

  // For each level, the last clause (counted from 1) that had a literal, or a true one, on it.
  struct LevelUse {
    std::size_t met_by = 0;
    std::size_t satisfied_by = 0;
  };
  std::vector<LevelUse> level_uses_;

  ClauseStore& clauses_;
  const Trail& trail_;
  Mems& mems_;
};

}  // namespace satmems::cdcl
