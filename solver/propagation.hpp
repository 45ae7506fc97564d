// Unit propagation: whenever all literals of a clause but one are false, that one must be true.
#pragma once

#include <optional>
#include <vector>

#include "satmems/solver.hpp"
#include "solver/clause_store.hpp"
#include "solver/implications.hpp"
#include "solver/list_passes.hpp"
#include "solver/restarts.hpp"
#include "solver/trail.hpp"
#include "solver/watches.hpp"

namespace satmems::cdcl {

/// An ordinary run stops at a conflict. A *full run* notes it and goes on until every variable has
/// a value. That gives every clause a value too, which purging needs, and every variable a phase.
enum class RunKind { ordinary, full };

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

  template <class Passes>
  void propagate_with();
  template <class Passes>
  Flow visit_watchers(Lit falsified);
  template <class Passes>
  Flow visit_batch(std::span<ClauseRef> batch, Lit falsified);
  Flow treat(ClauseRef& entry, std::uint32_t known_false);
  std::uint32_t scan_removing_level_0(ClauseRef c, std::uint32_t known_false);
  void unswap(std::span<const ClauseRef> batch, BatchSet swapped);

  Flow close_under_binaries(Lit start);
  Flow follow_implications(Lit antecedent);
  void force(Lit l, Reason reason);
  Flow note_conflict(Lit l, Reason reason);

  CodePath path_;
  std::size_t head_ = 0;
  bool conflicts_wait_ = false;
  std::optional<Conflict> conflict_;
  std::vector<Lit> removed_;

  const Implications& implications_;
  ClauseStore& clauses_;
  Watches& watches_;
  Trail& trail_;
  Agility& agility_;
  Mems& mems_;
  Events& events_;
};

}  // namespace satmems::cdcl
