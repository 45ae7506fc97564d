// When to restart: on a Luby schedule, and only if the search has become sluggish.
#pragma once

#include <algorithm>
#include <cstdint>

#include "satmems/solver.hpp"

namespace satmems::cdcl {

/// A moving average of how often a forced literal disagrees with its saved phase (Biere, 2008), as
/// a fraction of 2^32. While it is high, the search is exploring new ground without a restart.
class Agility {
 public:
  void record(bool phase_changed) {
    value_ -= value_ >> memory_bits;
    value_ += static_cast<std::uint32_t>(phase_changed) << (32 - memory_bits);
  }
  std::uint32_t value() const { return value_; }

 private:
  static constexpr int memory_bits = 13;  // it remembers about 2^13 assignments
  std::uint32_t value_ = 0;
};

/// A chance to restart comes after 1, 1, 2, 1, 1, 2, 4, ... learned clauses. Knuth computes that
/// sequence by "reluctant doubling" of a pair (u, v). The longer the wait has been, the more
/// agility is tolerated.
class RestartSchedule {
 public:
  explicit RestartSchedule(float agility_threshold) {
    // Through a signed integer, so that a negative threshold wraps as it does in sat13 on x86-64.
    const double bound = std::clamp(0x1p32 * agility_threshold, -0x1p62, 0x1p62);
    first_bound_ = static_cast<std::uint64_t>(static_cast<std::int64_t>(bound));
  }

  bool is_due(std::uint64_t learned) const { return learned >= due_; }

  /// Schedules the next chance, and says whether to take this one.
  bool take_chance(std::uint64_t learned, Agility agility) {
    const std::uint64_t lowest_bit_of_u = u_ & (0 - u_);
    if (lowest_bit_of_u == v_) {
      ++u_;
      v_ = 1;
      bound_ = first_bound_;
    } else {
      v_ *= 2;
      bound_ += bound_ / 16;
    }
    due_ = learned + v_;
    return agility.value() <= bound_;
  }

 private:
  std::uint64_t u_ = 1;
  std::uint64_t v_ = 1;
  std::uint64_t due_ = 1;
  std::uint64_t first_bound_;
  std::uint64_t bound_ = 0;
};

}  // namespace satmems::cdcl
