// The subtractive random number generator of the Stanford GraphBase, which sat13 uses.
#pragma once

#include <array>
#include <cstdint>

#include "solver/literal.hpp"

namespace satmems::cdcl {

/// Yields 31-bit numbers by the recurrence a(k) = a(k - 55) - a(k - 24), 55 at a time.
class GraphBaseGenerator {
 public:
  explicit GraphBaseGenerator(std::int32_t seed);
  std::uint32_t next();

 private:
  static constexpr std::size_t long_lag = 55;
  static constexpr std::size_t short_lag = 24;
  void refill();

  std::array<std::uint32_t, long_lag> table_{};
  std::size_t unused_ = 0;  // numbers are handed out from the top of the table down
};

/// A probability, as the number of 31-bit values that count as "yes".
class Probability {
 public:
  explicit Probability(float probability);
  std::uint32_t threshold() const { return threshold_; }

 private:
  std::uint32_t threshold_;
};

/// The solver's source of randomness, which charges for every draw.
class Random {
 public:
  Random(std::int32_t seed, Mems& mems);

  /// Uniform on 0..bound-1.
  std::uint32_t below(std::uint32_t bound);
  /// A probability of zero draws nothing.
  bool chance(Probability probability);

 private:
  std::uint32_t draw();

  GraphBaseGenerator generator_;
  Mems& mems_;
};

}  // namespace satmems::cdcl
