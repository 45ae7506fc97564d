// Watching a run. The engine is compiled twice from one source: once with every event compiled
// out, for plain runs, and once reporting to an Observer. Proofs, traces and profiles are
// Observers.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace satmems {

/// Every search mem belongs to exactly one phase.
enum class Phase {
  binary_propagation,
  watch_lists,
  decisions,  ///< with the heap's pops, and the sweeps over all variables that begin and end a run
  analysis,   ///< with bumps and strengthening
  minimisation,
  storing,       ///< with discarding, and putting the asserting literal on the trail
  backtracking,  ///< with the heap's insertions, whatever the cause
  restarts,
  purging,
};
inline constexpr std::size_t phase_count = 9;
using MemsByPhase = std::array<std::uint64_t, phase_count>;
/// The enumerator's own name, such as "watch_lists".
std::string_view to_string(Phase phase);

/// Input clauses are numbered from 0 in input order, dropped ones included; each stored learned
/// clause takes the next number. Learned units have `no_clause`.
using ClauseId = std::int64_t;
inline constexpr ClauseId no_clause = -1;

/// Valid during the call only. A stored clause (input of 3 or more literals, learned of 2 or more)
/// has its two watched literals first. A reason has the literal that it forces first.
struct ClauseView {
  ClauseId id = no_clause;
  std::span<const int> literals;
};

/// The state of the search, for an observer to look at during any event.
class SearchView {
 public:
  virtual ~SearchView() = default;
  virtual std::uint64_t mems() const = 0;  ///< search mems so far; never decreases
  virtual MemsByPhase mems_by_phase() const = 0;
  virtual int level() const = 0;
  virtual std::vector<int> variables() const = 0;  ///< in order of first appearance
  virtual std::vector<int> trail() const = 0;
  virtual int level_of(int variable) const = 0;  ///< -1 if it has no value
  virtual bool saved_phase(int variable) const = 0;
  virtual double activity(int variable) const = 0;  ///< in units of the next bump
  virtual std::vector<std::vector<int>> learned_clauses() const = 0;
};

enum class Decision { activity, random, dictated };
enum class Deletion { discarded, purged, satisfied };
enum class Shortening { false_at_level_0, strengthened };

/// Override the events that you want. An exception thrown from one ends the run.
class Observer {
 public:
  virtual ~Observer() = default;

  /// Asked once, before the run. If false, the two most frequent events are spared: on_force is
  /// called at level 0 only, and on_watch_moved never.
  virtual bool follows_propagation() const { return true; }

  /// The first event. `search` lives until on_finish returns.
  virtual void on_start(const SearchView& /*search*/) {}
  /// An input clause is loaded; they come last to first. A unit's on_force follows it.
  virtual void on_input(ClauseView /*clause*/) {}

  /// A new level begins. mems() is the count that sat13 shows in its trace.
  virtual void on_decision(int /*literal*/, Decision /*how*/) {}
  /// `literal` has joined the trail. The reason of a unit is that unit.
  virtual void on_force(int /*literal*/, ClauseView /*reason*/) {}
  virtual void on_watch_moved(ClauseId /*clause*/, int /*from*/, int /*to*/) {}
  /// Every literal of `clause` is false. If `deferred`, this is a full run, which goes on and
  /// analyses the conflict when every variable has a value.
  virtual void on_conflict(ClauseView /*clause*/, bool /*deferred*/) {}

  /// Analysis begins from `conflict`.
  virtual void on_analysis(ClauseView /*conflict*/) {}
  /// The clause so far has been resolved with `reason`, on the variable of its first literal.
  virtual void on_resolve(ClauseView /*reason*/) {}
  /// Analysis has reached the first UIP. `clause` has the asserting literal first.
  virtual void on_first_uip(std::span<const int> /*clause*/) {}
  /// Minimisation has taken `literal` out of that clause.
  virtual void on_redundant(int /*literal*/) {}
  /// A clause is learned, asserting literal first. A `trivial` one consists of negated decisions.
  /// Outside a full run, this comes after the backjump and before the on_force.
  virtual void on_learn(ClauseView /*clause*/, int /*jump_level*/, bool /*trivial*/) {}

  /// `clause` has just lost the literals `removed`. At a purge it may become a unit, which is then
  /// forced and no longer stored, or empty.
  virtual void on_shorten(ClauseView /*clause*/, std::span<const int> /*removed*/,
                          Shortening /*why*/) {}
  /// A learned clause is forgotten. A discard comes after the on_learn of the clause that subsumes
  /// it.
  virtual void on_delete(ClauseView /*clause*/, Deletion /*why*/) {}

  /// Every level above `level` has been undone.
  virtual void on_backtrack(int /*level*/) {}
  /// After the restart's on_backtrack, if it had one.
  virtual void on_restart() {}
  /// After the purge's deletions. The numbers are those of stored learned clauses.
  virtual void on_purge(std::size_t /*before*/, std::size_t /*after*/) {}

  /// The empty clause follows by unit propagation: the answer is UNSAT.
  virtual void on_refuted() {}
  /// The last event, whatever the answer.
  virtual void on_finish() {}
};

}  // namespace satmems
