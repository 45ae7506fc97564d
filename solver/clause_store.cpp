#include "solver/clause_store.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>

#include "solver/exact_arithmetic.hpp"

namespace satmems::cdcl {
namespace {

namespace cost {
constexpr Mems bump_clause = 2;      // read and write its activity
constexpr Mems rescale_clause = 3;   // read its activity, and find the next clause
constexpr Mems rescale_nonzero = 1;  // write its activity
}  // namespace cost

}  // namespace

ClauseStore::ClauseStore(const Formula& formula, float damping, Mems& mems)
    : growth_(static_cast<float>(1.0 / damping)), mems_(mems) {
  for (std::size_t index = 0; index < formula.input_clauses(); ++index) {
    const std::size_t size = formula.clause(index).size();
    if (size > 2) first_learned_address_ += size + sat13_input_header;
  }
  next_address_ = first_learned_address_;
}

ClauseRef ClauseStore::add(std::span<const Lit> literals) {
  const std::size_t begin = used_cells_;
  const std::size_t blocks = literals.size() / alignment + 1;  // with room for the closing cell
  used_cells_ += blocks * alignment;
  // The vector instructions that fetch clauses take signed 32-bit offsets.
  if (used_cells_ > std::numeric_limits<std::int32_t>::max()) {
    throw std::length_error("the solver's clauses have outgrown 8 GiB");
  }
  if (cells_.size() < used_cells_ + scan_width) {
    cells_.resize(used_cells_ + scan_width);
    index_by_block_.resize(used_cells_ / alignment);
  }

  const ClauseRef c{static_cast<std::uint32_t>(begin)};
  Lit* const body = std::copy_n(literals.begin(), 2, cells(c));
  *std::reverse_copy(literals.begin() + 2, literals.end(), body) = Lit::none;
  index_by_block_[begin / alignment] = static_cast<std::uint32_t>(infos_.size());
  infos_.push_back({.ref = c, .size = static_cast<std::uint32_t>(literals.size())});
  return c;
}

ClauseRef ClauseStore::add_input(std::span<const Lit> literals) {
  ++input_count_;
  return add(literals);
}

ClauseRef ClauseStore::add_learned(std::span<const Lit> literals) {
  next_address_ += literals.size() + sat13_learned_header;
  highest_address_ = std::max(highest_address_, next_address_);
  return add(literals);
}

void ClauseStore::remove_last_learned() {
  const ClauseInfo& last = infos_.back();
  next_address_ -= last.size + last.dead_cells + sat13_learned_header;
  used_cells_ = code(last.ref);
  infos_.pop_back();
}

std::vector<ClauseInfo> ClauseStore::take_learned() {
  std::vector<ClauseInfo> taken(learned().begin(), learned().end());
  if (!taken.empty()) used_cells_ = code(taken.front().ref);
  infos_.resize(input_count_);
  next_address_ = first_learned_address_;
  return taken;
}

void ClauseStore::drop_last(ClauseRef c, std::uint32_t count) {
  const std::span<Lit> body = (*this)[c].body();
  *std::copy(body.begin() + count, body.end(), body.begin()) = Lit::none;
  info(c).size -= count;
  info(c).dead_cells += count;
}

void ClauseStore::bump(ClauseRef c) {
  constexpr double too_active = 1e20;
  if (index(c) < input_count_) return;
  mems_ += cost::bump_clause;
  info(c).activity += increment_;
  if (info(c).activity >= too_active) rescale();
}

void ClauseStore::rescale() {
  const auto scaled = [](float activity) { return static_cast<float>(activity * 1e-20); };
  for (ClauseInfo& clause : learned()) {
    mems_ += cost::rescale_clause + clause.dead_cells;
    if (clause.activity == 0) continue;
    mems_ += cost::rescale_nonzero;
    clause.activity = std::max(scaled(clause.activity), std::numeric_limits<float>::min());
  }
  increment_ = scaled(increment_);
}

}  // namespace satmems::cdcl
