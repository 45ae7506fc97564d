#include "solver/random.hpp"

namespace satmems::cdcl {
namespace {

namespace cost {
constexpr Mems draw = 4;
}  // namespace cost

constexpr std::uint32_t modulus = 1U << 31;

std::uint32_t difference(std::uint32_t a, std::uint32_t b) {
  return (a - b) % modulus;
}

}  // namespace

GraphBaseGenerator::GraphBaseGenerator(std::int32_t seed) {
  constexpr std::size_t stride = 21;  // coprime to 55, so it reaches every entry
  constexpr int warm_up_refills = 5;

  std::uint32_t rotating = static_cast<std::uint32_t>(seed) % modulus;
  std::uint32_t previous = table_.back() = rotating;
  std::uint32_t next = 1;
  for (std::size_t i = stride; i != 0; i = (i + stride) % long_lag) {
    table_[i - 1] = next;
    rotating = (rotating >> 1) | ((rotating & 1) << 30);
    next = difference(difference(previous, next), rotating);
    previous = table_[i - 1];
  }
  for (int i = 0; i < warm_up_refills; ++i) refill();
  --unused_;  // the GraphBase passes over the first number
}

void GraphBaseGenerator::refill() {
  for (std::size_t i = 0; i < long_lag; ++i) {
    table_[i] = difference(table_[i], table_[(i + long_lag - short_lag) % long_lag]);
  }
  unused_ = long_lag;
}

std::uint32_t GraphBaseGenerator::next() {
  if (unused_ == 0) refill();
  return table_[--unused_];
}

Probability::Probability(float probability)
    : threshold_(probability >= 1 ? modulus
                                  : static_cast<std::uint32_t>(double{probability} * modulus)) {}

Random::Random(std::int32_t seed, Mems& mems) : generator_(seed), mems_(mems) {
  // sat13 spends these, uncharged, before it reads its input.
  constexpr int draws_before_the_search = 736;
  for (int i = 0; i < draws_before_the_search; ++i) generator_.next();
}

std::uint32_t Random::draw() {
  mems_ += cost::draw;
  return generator_.next();
}

std::uint32_t Random::below(std::uint32_t bound) {
  const std::uint32_t unbiased_limit = modulus - modulus % bound;
  std::uint32_t value = draw();
  while (value >= unbiased_limit) value = draw();
  return value % bound;
}

bool Random::chance(Probability probability) {
  return probability.threshold() != 0 && draw() < probability.threshold();
}

}  // namespace satmems::cdcl
