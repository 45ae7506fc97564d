#include "solver/propagation.hpp"

#include <array>
#include <bit>
#include <utility>

#include "solver/reporter.hpp"

namespace satmems::cdcl {
namespace {

namespace cost {
constexpr Mems read_trail = 1;
constexpr Mems find_implications = 1;
constexpr Mems test_implication = 2;  // read the implied literal, and its value
constexpr Mems force_by_binary = 4;
constexpr Mems open_watch_list = 1;
constexpr Mems close_watch_list = 1;
constexpr Mems visit_clause = 4;  // its watches and link, c[0]'s value, and its size or a new link
constexpr Mems swap_watches = 4;  // the two literals and their two links
constexpr Mems test_literal = 2;  // read it, and its value
constexpr Mems move_watch = 4;
constexpr Mems keep_watch = 1;
constexpr Mems force_by_clause = 5;
constexpr Mems remove_literal = 2;
constexpr Mems fill_its_place = 2;  // with the last literal, unless it was the last
constexpr Mems defer_conflict = 2;
}  // namespace cost

int top_bit(BatchSet set) {
  return std::bit_width(set) - 1;
}

}  // namespace

template <class Events>
Propagator<Events>::Propagator(CodePath path, const Implications& implications,
                               ClauseStore& clauses, Watches& watches, Trail& trail,
                               Agility& agility, Mems& mems, Events& events)
    : path_(path),
      implications_(implications),
      clauses_(clauses),
      watches_(watches),
      trail_(trail),
      agility_(agility),
      mems_(mems),
      events_(events) {}

template <class Events>
[[gnu::flatten]] std::optional<Conflict> Propagator<Events>::propagate(RunKind kind) {
  conflict_.reset();
  conflicts_wait_ = kind == RunKind::full && trail_.level() > 0;
  events_.enter(Phase::watch_lists);
  propagate_with<PortablePasses>();
  return conflict_;
}

template <class Events>
template <class Passes>
void Propagator<Events>::propagate_with() {
  // Literals that are forced here get their binary closure at once. These have not had theirs.
  const std::size_t unclosed_end = trail_.size();
  while (head_ < trail_.size()) {
    mems_ += cost::read_trail;
    const Lit l = trail_[head_++];
    if (head_ <= unclosed_end) {
      mems_ += cost::find_implications;
      if (close_under_binaries(l) == Flow::stop) return;
    }
    if (visit_watchers<Passes>(~l) == Flow::stop) return;
  }
}

template <class Events>
template <class Passes>
auto Propagator<Events>::visit_watchers(Lit falsified) -> Flow {
  mems_ += cost::open_watch_list;
  Watches::List& list = watches_[falsified];
  if (list.empty()) return Flow::go_on;

  Flow flow = Flow::go_on;
  for (std::span unvisited(list); !unvisited.empty() && flow == Flow::go_on;) {
    const std::size_t size = std::min(unvisited.size(), batch_size);
    flow = visit_batch<Passes>(unvisited.last(size), falsified);
    unvisited = unvisited.first(unvisited.size() - size);
  }
  list.resize(Passes::close_gaps(list));
  if (flow == Flow::go_on) mems_ += cost::close_watch_list;
  return flow;
}

template <class Events>
template <class Passes>
auto Propagator<Events>::visit_batch(std::span<ClauseRef> batch, Lit falsified) -> Flow {
  const Sifted sifted =
      Passes::sift(batch, falsified, clauses_.cells(ClauseRef::none), trail_.values());

  std::array<std::uint32_t, batch_size> known_false;
  for (BatchSet rest = sifted.unsatisfied; rest != 0; rest &= rest - 1) {
    const int k = std::countr_zero(rest);
    known_false[k] = Passes::count_false(clauses_.cells(batch[k]) + 2, trail_.values());
  }

  for (BatchSet rest = sifted.unsatisfied; rest != 0;) {
    const int k = top_bit(rest);
    rest ^= BatchSet{1} << k;
    if (treat(batch[k], known_false[k]) == Flow::stop) {
      mems_ += cost::visit_clause * (batch.size() - k) +
               cost::swap_watches * std::popcount(sifted.swapped >> k);
      unswap(batch.first(k), sifted.swapped);
      return Flow::stop;
    }
  }
  mems_ += cost::visit_clause * batch.size() + cost::swap_watches * std::popcount(sifted.swapped);
  return Flow::go_on;
}

template <class Events>
void Propagator<Events>::unswap(std::span<const ClauseRef> batch, BatchSet swapped) {
  for (std::size_t k = 0; k < batch.size(); ++k) {
    Lit* const watched = clauses_.cells(batch[k]);
    if ((swapped >> k & 1) != 0) std::swap(watched[0], watched[1]);
  }
}

template <class Events>
auto Propagator<Events>::treat(ClauseRef& entry, std::uint32_t known_false) -> Flow {
  const ClauseRef c = entry;
  Lit* const cells = clauses_.cells(c);
  if (trail_.is_true(cells[0])) return Flow::go_on;

  Lit* const body = cells + 2;
  if (trail_.is_false(body[known_false])) known_false = scan_removing_level_0(c, known_false);
  mems_ += cost::test_literal * known_false;

  if (Lit& candidate = body[known_false]; candidate != Lit::none) {
    mems_ += cost::test_literal + cost::move_watch;
    events_.watch_moved(c, cells[1], candidate);
    std::swap(cells[1], candidate);
    watches_.join(cells[1], c);
    entry = ClauseRef::none;
    return Flow::go_on;
  }
  mems_ += cost::keep_watch;
  if (trail_.is_false(cells[0])) return note_conflict(cells[0], Reason(c));
  mems_ += cost::force_by_clause;
  force(cells[0], Reason(c));
  return close_under_binaries(cells[0]);
}

template <class Events>
std::uint32_t Propagator<Events>::scan_removing_level_0(ClauseRef c, std::uint32_t known_false) {
  Lit* const body = clauses_.cells(c) + 2;
  std::uint32_t removed = 0;
  std::uint32_t k = known_false;
  for (; trail_.is_false(body[k]); ++k) {
    if (trail_.value(body[k]) != Value::false_at_level_0 || trail_.level() == 0) continue;
    mems_ += cost::test_literal + cost::remove_literal + (k == removed ? 0 : cost::fill_its_place);
    std::swap(body[k], body[removed++]);
  }
  if (removed > 0) {
    removed_.assign(body, body + removed);
    clauses_.drop_last(c, removed);
    events_.shortened(c, removed_, Shortening::false_at_level_0);
  }
  return k - removed;
}

template <class Events>
auto Propagator<Events>::close_under_binaries(Lit start) -> Flow {
  events_.enter(Phase::binary_propagation);
  std::size_t next = trail_.size();
  Flow flow = follow_implications(start);
  while (flow == Flow::go_on && next < trail_.size()) {
    mems_ += cost::read_trail + cost::find_implications;
    flow = follow_implications(trail_[next++]);
  }
  events_.enter(Phase::watch_lists);
  return flow;
}

template <class Events>
auto Propagator<Events>::follow_implications(Lit antecedent) -> Flow {
  for (const Lit implied : implications_.of(antecedent)) {
    mems_ += cost::test_implication;
    if (trail_.is_free(implied)) {
      mems_ += cost::force_by_binary;
      force(implied, Reason(antecedent));
    } else if (trail_.is_false(implied) &&
               note_conflict(implied, Reason(antecedent)) == Flow::stop) {
      return Flow::stop;
    }
  }
  return Flow::go_on;
}

template <class Events>
void Propagator<Events>::force(Lit l, Reason reason) {
  agility_.record(trail_.changes_phase(l));
  trail_.assign(l, reason);
  events_.forced(l);
}

template <class Events>
auto Propagator<Events>::note_conflict(Lit l, Reason reason) -> Flow {
  if (!conflict_) {
    conflict_ = {l, reason, trail_.level()};
    if (conflicts_wait_) mems_ += cost::defer_conflict;
    events_.conflict(*conflict_, conflicts_wait_);
  }
  return conflicts_wait_ ? Flow::go_on : Flow::stop;
}

template class Propagator<Silent>;
template class Propagator<Reporter>;

}  // namespace satmems::cdcl
