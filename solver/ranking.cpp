#include "solver/ranking.hpp"

#include <algorithm>
#include <bit>
#include <span>

#include "solver/exact_arithmetic.hpp"

namespace satmems::cdcl {
namespace {

namespace cost {
constexpr Mems clear_level = 1;  // sat13 has room for as many levels as variables
constexpr Mems open_clause = 4;
constexpr Mems rank_reason = 2;
constexpr Mems test_literal = 2;  // read it, and its value
constexpr Mems read_level_mark = 1;
constexpr Mems write_level_mark = 1;
constexpr Mems write_range = 1;
constexpr Mems read_histogram = 1;
constexpr Mems write_histogram = 1;
constexpr Mems clear_two_bins = 1;  // two 32-bit counts share a word

constexpr Mems read_range = 1;
constexpr Mems step_to_next_clause = 2;
constexpr Mems settle_tie = 3;
constexpr Mems read_key = 1;
constexpr Mems write_key = 1;
}  // namespace cost

/// Orders clauses by activity, then by age. Activities are not negative, so their bit patterns are
/// in the same order as their values.
struct Key {
  std::uint32_t activity_bits;
  std::size_t index;
  auto operator<=>(const Key&) const = default;
};

/// Puts `key` into a min-heap, at `hole` or below it.
void sink(std::span<Key> heap, std::size_t hole, Key key, Mems& mems) {
  for (std::size_t child = 2 * hole + 1; child < heap.size(); child = 2 * hole + 1) {
    if (child + 1 < heap.size()) {
      mems += 2 * cost::read_key;  // sat13 charges nothing for an only child
      child += heap[child + 1] < heap[child];
    }
    if (key <= heap[child]) break;
    mems += cost::write_key;
    heap[hole] = heap[child];
    hole = child;
  }
  mems += cost::write_key;
  heap[hole] = key;
}

}  // namespace

Ranking::Ranking(const Parameters& parameters, ClauseStore& clauses, const Trail& trail, Mems& mems)
    : unsatisfied_weight_(parameters.range_weight),
      heap_capacity_(parameters.first_purge / 2),
      clauses_(clauses),
      trail_(trail),
      mems_(mems) {}

void Ranking::rank() {
  mems_ += cost::clear_level * trail_.variable_count();
  level_uses_.assign(trail_.level() + 1, {});
  ranges_.clear();
  lowest_ = max_range + 1;
  highest_ = 0;
  reasons_ = 0;
  for (const ClauseRef c : clauses_.learned()) ranges_.push_back(rank_clause(c));
}

Ranking::Range Ranking::rank_clause(ClauseRef c) {
  mems_ += cost::open_clause + clauses_.info(c).dead_cells;
  const Clause clause = clauses_[c];
  const Var first = var(clause[0]);
  if (!trail_.is_true(clause[0]) || trail_.reason_of(first) != Reason::by_clause(c)) {
    return rank_by_levels(clause);
  }
  mems_ += cost::rank_reason;
  if (trail_.level_of(first) == 0) return satisfied_for_good;
  ++reasons_;
  return 0;
}

Ranking::Range Ranking::rank_by_levels(Clause clause) {
  const std::size_t this_clause = ranges_.size() + 1;
  std::uint32_t levels = 0;
  std::uint32_t satisfied_levels = 0;
  for (std::uint32_t k = clause.size(); k-- > 0;) {
    mems_ += cost::test_literal;
    const bool is_true = trail_.is_true(clause[k]);
    const Level level = trail_.level_of(var(clause[k]));
    if (level == 0) {
      if (!is_true) continue;
      mems_ += cost::write_range;
      return satisfied_for_good;
    }
    LevelUse& use = level_uses_[level];
    const bool first_on_level = use.met_by != this_clause;
    const bool first_true_on_level = is_true && use.satisfied_by != this_clause;
    mems_ +=
        cost::read_level_mark + cost::write_level_mark * (first_on_level + first_true_on_level);
    use.met_by = this_clause;
    if (is_true) use.satisfied_by = this_clause;
    levels += first_on_level;
    satisfied_levels += first_true_on_level;
  }

  const float weighted = static_cast<float>(satisfied_levels) +
                         unsatisfied_weight_ * static_cast<float>(levels - satisfied_levels);
  const auto range = static_cast<Range>(std::min<float>(16 * weighted, max_range));
  mems_ += cost::write_range + cost::read_histogram + cost::write_histogram;
  ++histogram_[range];
  lowest_ = std::min(lowest_, range);
  highest_ = std::max(highest_, range);
  return range;
}

void Ranking::choose_threshold() {
  const std::size_t budget = ranges_.size() / 2;
  mems_ += cost::read_histogram;
  threshold_ = lowest_;
  std::size_t kept = reasons_ + histogram_[threshold_];
  while (kept < budget && threshold_ < highest_) {
    mems_ += cost::read_histogram;
    kept += histogram_[++threshold_];
  }
  if (kept > budget) demote_least_active(kept - budget);

  for (int pair = lowest_ / 2; pair <= highest_ / 2; ++pair) mems_ += cost::clear_two_bins;
  histogram_.fill(0);
}

/// Moves `surplus` of the clauses at the threshold to just above it. A min-heap holds the ones that
/// are safe so far; each further clause either is demoted or pushes out the least active of them.
void Ranking::demote_least_active(std::size_t surplus) {
  // The reasons alone fill the budget, or the heap has no room. sat13 reads outside its arrays.
  if (histogram_[threshold_] <= surplus || heap_capacity_ == 0) return;
  const std::uint64_t heap_size =
      std::min<std::uint64_t>(histogram_[threshold_] - surplus, heap_capacity_);

  const auto info_of = [&](std::size_t index) { return clauses_.info(clauses_.learned()[index]); };
  const auto key_of = [&](std::size_t index) {
    return Key{std::bit_cast<std::uint32_t>(info_of(index).activity), index};
  };
  std::vector<Key> heap;
  std::size_t index = 0;
  for (; heap.size() < heap_size; ++index) {
    mems_ += cost::read_range + cost::step_to_next_clause + info_of(index).dead_cells;
    if (ranges_[index] == threshold_) heap.push_back(key_of(index));
  }
  for (std::size_t position = heap.size() / 2; position-- > 0;) {
    mems_ += cost::read_key;
    sink(heap, position, heap[position], mems_);
  }

  for (;; ++index) {
    mems_ += cost::read_range;
    if (ranges_[index] == threshold_) {
      mems_ += cost::settle_tie;
      const Key key = key_of(index);
      ++ranges_[std::min(key, heap.front()).index];
      if (--surplus == 0) return;
      if (key > heap.front()) sink(heap, 0, key, mems_);
    }
    mems_ += cost::step_to_next_clause + info_of(index).dead_cells;
  }
}

}  // namespace satmems::cdcl
