// The stored clauses: input clauses of three or more literals, then the learned clauses.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/clause.hpp"
#include "solver/formula.hpp"

namespace satmems::cdcl {

/// What is known of a clause besides its literals. Propagation needs none of it.
struct ClauseInfo {
  ClauseRef ref = ClauseRef::none;
  std::uint32_t size = 0;
  /// Literals that were taken out. sat13 leaves their cells in place and pays to step over them.
  std::uint32_t dead_cells = 0;
  float activity = 0;  ///< how often it has taken part in conflicts lately; learned clauses only
};

class ClauseStore {
 public:
  /// A scan may read this many cells at once. Since the store holds nothing but literals, reading
  /// past the end of a clause is harmless.
  static constexpr std::size_t scan_width = 16;
  /// Clauses begin on blocks of this many cells. A clause of three literals fills one block.
  static constexpr std::size_t alignment = 4;

  ClauseStore(const Formula& formula, float damping, Mems& mems);

  /// `literals` are c[0], c[1], ...; all input clauses must come before the first learned one.
  ClauseRef add_input(std::span<const Lit> literals);
  ClauseRef add_learned(std::span<const Lit> literals);
  void remove_last_learned();

  Lit* cells(ClauseRef c) { return cells_.data() + code(c); }
  Clause operator[](ClauseRef c) { return {cells(c), info(c).size}; }
  Clause operator[](const ClauseInfo& c) { return {cells(c.ref), c.size}; }
  std::span<ClauseInfo> inputs() { return std::span(infos_).first(input_count_); }
  std::span<ClauseInfo> learned() { return std::span(infos_).subspan(input_count_); }

  /// Takes the last `count` literals out of a clause.
  void drop_last(ClauseRef c, std::uint32_t count);

  /// Raises the activity of a learned clause; does nothing to an input clause.
  void bump(ClauseRef c);
  /// Makes later bumps count for more than earlier ones.
  void age() { increment_ *= growth_; }

  /// Compaction. Forgets all learned clauses, returning their records, but leaves their literals
  /// readable. Adding some of them back in order overwrites only those that have been passed.
  std::vector<ClauseInfo> take_learned();

  /// We keep track of where sat13 would put each clause in its own array of 32-bit cells, because
  /// it reports the highest address used, and because addresses leak into its activities.
  static constexpr std::uint64_t sat13_learned_header = 5;
  std::uint64_t first_learned_address() const { return first_learned_address_; }
  std::uint64_t next_address() const { return next_address_; }
  std::uint64_t highest_address() const { return highest_address_; }

 private:
  static constexpr std::uint64_t sat13_input_header = 3;

  ClauseRef add(std::span<const Lit> literals);
  std::uint32_t index(ClauseRef c) const { return index_by_block_[code(c) / alignment]; }
  ClauseInfo& info(ClauseRef c) { return infos_[index(c)]; }
  void rescale();

  std::vector<Lit> cells_;
  std::size_t used_cells_ = alignment;  // no clause is at ClauseRef::none
  std::vector<ClauseInfo> infos_;       // in order of address
  std::vector<std::uint32_t> index_by_block_;
  std::size_t input_count_ = 0;

  float increment_ = 1;
  float growth_;

  std::uint64_t first_learned_address_ = sat13_learned_header;
  std::uint64_t next_address_;
  std::uint64_t highest_address_ = 0;
  Mems& mems_;
};

}  // namespace satmems::cdcl
