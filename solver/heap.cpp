#include "solver/heap.hpp"

namespace satmems::cdcl {
namespace {

namespace cost {
constexpr Mems look_at_entry = 2;  // which variable is there, and its activity
constexpr Mems place_entry = 2;    // write the entry, and the variable's position
constexpr Mems begin_insert = 1;   // read the variable's activity
constexpr Mems begin_pop = 1;      // mark the root as out of the heap
}  // namespace cost

}  // namespace

void Heap::append(Var v) {
  positions_[v] = size();
  entries_.push_back(v);
}

void Heap::insert(Var v) {
  mems_ += cost::begin_insert;
  append(v);
  if (!rise(v, activity_[v])) mems_ += cost::place_entry;
}

bool Heap::rise(Var v, double activity) {
  std::uint32_t hole = positions_[v];
  Mems steps = 0;
  for (; hole != 0; ++steps) {
    const std::uint32_t parent = (hole - 1) / 2;
    if (!(activity_[entries_[parent]] < activity)) break;
    place(entries_[parent], hole);
    hole = parent;
  }
  place(v, hole);
  const bool moved = steps > 0;
  const bool was_stopped = hole != 0;
  mems_ += cost::look_at_entry * (steps + was_stopped) + cost::place_entry * (steps + moved);
  return moved;
}

Var Heap::pop() {
  mems_ += cost::begin_pop;
  const Var top = root();
  const Var last = entries_.back();
  positions_[top] = absent;
  entries_.pop_back();
  if (!entries_.empty()) sink_from_root(last);
  return top;
}

void Heap::sink_from_root(Var v) {
  mems_ += cost::look_at_entry;
  std::uint32_t hole = 0;
  for (std::uint32_t child = 1; child < size(); child = 2 * hole + 1) {
    mems_ += cost::look_at_entry;
    if (child + 1 < size()) {
      mems_ += cost::look_at_entry;
      child += activity_[entries_[child + 1]] > activity_[entries_[child]];
    }
    if (activity_[v] >= activity_[entries_[child]]) break;
    mems_ += cost::place_entry;
    place(entries_[child], hole);
    hole = child;
  }
  mems_ += cost::place_entry;
  place(v, hole);
}

}  // namespace satmems::cdcl
