// Unit propagation: whenever all literals of a clause but one are false, that one must be true.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "satmems/solver.hpp"
#include "solver/clause_store.hpp"
#include "solver/code_path.hpp"
#include "solver/implications.hpp"
#include "solver/restarts.hpp"
#include "solver/trail.hpp"
#include "solver/watch_passes.hpp"
#include "solver/watches.hpp"

namespace satmems::cdcl {

/// An ordinary run stops at a conflict. A *full run* notes it and goes on until every variable has
/// a value. That gives every clause a value too, which purging needs, and every variable a phase.
enum class RunKind { ordinary, full };

/// For each literal l that joins the trail, the textbook loop is
///
///     for each clause c on the watch list of ~l:
///       swap the watches if need be, so that c[1] is ~l
///       if c[0] is true:                        leave c as it is
///       else if c has a literal x not false:    swap x with c[1]; move c to the list of x
///       else if c[0] is free:                   force c[0], and all that it implies by binaries
///       else:                                   c is a conflict
///
/// visit_clause() is the `if`. visit_stretch() is the loop, and does the swap and the first test
/// for many clauses at once.
template <class Events>
class Propagator {
 public:
  Propagator(CodePath path, const Implications& implications, ClauseStore& clauses,
             Watches& watches, Trail& trail, Agility& agility, Mems& mems, Events& events);

  /// Forces every literal that the trail implies, and returns the first conflict, if any.
  /// A conflict at level 0 ends propagation even in a full run.
  std::optional<Conflict> propagate(RunKind kind);

  /// The first position on the trail whose watch list has not been started.
  std::size_t head() const { return head_; }
  void skip_to_end_of_trail() { head_ = trail_.size(); }

 private:
  enum class Flow { go_on, stop };
  /// A clause stays on its list, leaves it for another, or is a conflict that stops propagation.
  enum class Visit { stays, leaves, stops };

  /// Where a clause's literals are.
  struct Located {
    Watched* watched;
    Lit* rest;                ///< of the body
    std::size_t known_false;  ///< literals of the body before the rest
  };

  // `passes` is a PortablePasses or an Avx512Passes.
  void propagate_trail(auto& passes);
  Flow visit_watchers(Lit falsified, auto& passes);
  Flow visit_lone_clause(WatchList& watchers, Lit falsified, auto& passes);
  Flow visit_in_stretches(WatchList& watchers, Lit falsified, auto& passes);
  Flow visit_stretch(std::span<ClauseRef> stretch, Lit falsified, auto& passes);
  Visit visit_clause(ClauseRef c, const Located& located, auto& passes);
  void locate_unsatisfied(std::span<const ClauseRef> stretch, std::size_t count, auto& passes);
  Lit* find_new_watch(ClauseRef c, const Located& located, auto& passes);
  void move_watch(ClauseRef c, Lit& watch, Lit& new_watch);
  Flow force_or_conflict(ClauseRef c, Lit first);
  Lit* scan_removing_level_0(ClauseRef c, std::size_t known_false);
  void undo_sifting(std::span<const ClauseRef> unreached, Lit falsified);
  void prefetch_next_list();

  Flow close_under_binaries(Lit start);
  Flow follow_implications(Lit antecedent);
  void force(Lit l, Reason reason);
  Flow note_conflict(Lit l, Reason reason);

  PathChooser path_;
  std::size_t head_ = 0;
  bool conflicts_wait_ = false;
  std::optional<Conflict> conflict_;
  std::vector<Lit> removed_;
  Sifted sifted_{};
  std::array<Located, Sifted::max_stretch> located_{};  // the unsatisfied clauses of sifted_
  ClauseRef* first_gap_ = nullptr;  // in the list being visited, where a clause has left
  ClauseTable table_;               // of clauses_, for this propagation

  const Implications& implications_;
  ClauseStore& clauses_;
  Watches& watches_;
  Trail& trail_;
  Agility& agility_;
  Mems& mems_;
  Events& events_;
};

}  // namespace satmems::cdcl
