#include "solver/analysis.hpp"

#include <algorithm>
#include <array>

#include "solver/reporter.hpp"

namespace satmems::cdcl {
namespace {

namespace cost {
constexpr Mems read_size = 1;
constexpr Mems read_conflict_literal = 1;
constexpr Mems read_reason = 1;
constexpr Mems test_antecedent = 1;      // its mark
constexpr Mems test_reason_literal = 2;  // read it, and its mark
constexpr Mems test_trail_position = 2;  // read the literal, and its mark
constexpr Mems note = 2;                 // read its level, and mark it
constexpr Mems list_as_old = 2;          // append it, and read its level's mark
constexpr Mems mark_level = 1;           // for the first and second old literal of a level

constexpr Mems begin_strengthening = 3;
constexpr Mems test_last_level = 1;
constexpr Mems test_further_level = 2;
constexpr Mems fill_its_place = 1;
constexpr Mems end_strengthening = 5;
}  // namespace cost

}  // namespace

template <class Events>
Analyser<Events>::Analyser(Resolvent& resolvent, ClauseStore& clauses, Watches& watches,
                           const Trail& trail, VariableOrder& order, Counts& counts, Mems& mems,
                           Events& events)
    : noted_(trail.variable_count() + 1),
      old_(trail.variable_count() + 1),
      resolvent_(resolvent),
      clauses_(clauses),
      watches_(watches),
      trail_(trail),
      order_(order),
      counts_(counts),
      mems_(mems),
      events_(events) {}

template <class Events>
void Analyser<Events>::analyse(const Conflict& conflict) {
  events_.enter(Phase::analysis);
  clear_marks();
  begin_with(conflict);

  // sat13 knows each literal's position, so it starts at the conflict's latest one for nothing.
  std::size_t position = trail_.size() - 1;
  while (!resolvent_.is_seen(trail_[position])) --position;
  for (;; --position) {
    mems_ += cost::test_trail_position;
    if (!resolvent_.is_seen(trail_[position])) continue;
    if (new_count_ == 1) break;
    resolve_on(trail_[position]);
  }

  resolvent_.asserting = ~trail_[position];
  resolvent_.old = std::span(old_).first(old_count_);
  count_levels();
  // sat13 bumps each variable as it notes it. Nothing reads the heap in between, so the same bumps
  // in the same order can wait until now.
  order_.bump(std::span(noted_).first(noted_count_));
  events_.reached_first_uip(resolvent_.asserting, resolvent_.old);
}

template <class Events>
void Analyser<Events>::clear_marks() {
  for (const Lit l : std::span(noted_).first(noted_count_)) resolvent_.marks[var(l)] = Mark::none;
  std::fill_n(resolvent_.old_on_level.begin(), resolvent_.jump_level + 1, 0);
  noted_count_ = classified_count_ = old_count_ = new_count_ = 0;
}

template <class Events>
void Analyser<Events>::begin_with(const Conflict& conflict) {
  if (conflict.reason.is_binary()) {
    note(conflict.literal);
    note(~conflict.reason.antecedent());
  } else {
    const Clause clause = clauses_[conflict.reason.clause()];
    clauses_.bump(conflict.reason.clause());
    mems_ += cost::read_size + cost::read_conflict_literal * clause.size();
    clause.for_each_but_first([&](Lit l) { note(l); });
    note(clause[0]);
  }
  classify_noted();
  events_.analysis_began(conflict);
}

template <class Events>
void Analyser<Events>::resolve_on(Lit pivot) {
  --new_count_;
  mems_ += cost::read_reason;
  const Reason reason = trail_.reason_of(var(pivot));
  if (reason.is_binary()) {
    mems_ += cost::test_antecedent;
    note(~reason.antecedent());
    classify_noted();
    events_.resolved(pivot);
    return;
  }
  const Clause clause = clauses_[reason.clause()];
  clauses_.bump(reason.clause());
  mems_ += cost::read_size + cost::test_reason_literal * (clause.size() - 1);
  clause.for_each_but_first([&](Lit l) { note(l); });
  classify_noted();
  events_.resolved(pivot);
  if (new_count_ + old_count_ < clause.size() && new_count_ >= 2) strengthen(reason.clause());
}

/// Adds a literal unless it has been seen. Whether it has is a toss-up, so there is no branch.
template <class Events>
void Analyser<Events>::note(Lit l) {
  noted_[noted_count_] = l;
  noted_count_ += !resolvent_.is_seen(l);
  resolvent_.marks[var(l)] = Mark::seen;
}

/// Sorts the literals that have just been noted into new and old, again without a branch.
template <class Events>
void Analyser<Events>::classify_noted() {
  for (; classified_count_ < noted_count_; ++classified_count_) {
    const Lit l = noted_[classified_count_];
    const bool is_new = trail_.level_of(var(l)) == trail_.level();
    mems_ += cost::note + cost::list_as_old * !is_new;
    old_[old_count_] = l;
    old_count_ += !is_new;
    new_count_ += is_new;
  }
}

/// The resolvent holds every literal of its reason `c` but the pivot c[0]. If it is no larger than
/// that, it *is* c without c[0], and c can be replaced by it ("on-the-fly subsumption"). Another
/// new literal takes over the watch, since the backjump will free it.
template <class Events>
void Analyser<Events>::strengthen(ClauseRef c) {
  const Clause clause = clauses_[c];
  const std::span<Lit> body = clause.body();
  const Lit pivot = clause[0];
  mems_ += cost::begin_strengthening;
  watches_.unlink(pivot, c);

  std::size_t k = 0;
  while (trail_.level_of(var(body[k])) != trail_.level()) ++k;
  mems_ += cost::test_last_level + cost::test_further_level * k;
  if (k > 0) mems_ += cost::fill_its_place;

  mems_ += cost::end_strengthening;
  clause[0] = body[k];
  body[k] = body[0];
  clauses_.drop_last(c, 1);
  watches_.join(clause[0], c);
  ++counts_.subsumptions;
  events_.shortened(c, std::array{pivot}, Shortening::strengthened);
}

template <class Events>
void Analyser<Events>::count_levels() {
  Level highest = 0;
  for (const Lit l : resolvent_.old) {
    const Level level = trail_.level_of(var(l));
    mems_ += cost::mark_level * (resolvent_.old_on_level[level]++ < 2);
    highest = std::max(highest, level);
  }
  resolvent_.jump_level = highest;
}

template class Analyser<Silent>;
template class Analyser<Reporter>;

}  // namespace satmems::cdcl
