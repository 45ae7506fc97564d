// Sinz's parallel counter: a tree of adders counts in binary, and the total is compared with r.
//
// The adders only force their outputs true. The total may thus come out too high but never too
// low, which is all that an upper bound needs.
#include <bit>
#include <string>
#include <vector>

#include "encoders/support/clauses.hpp"
#include "encoders/support/describer.hpp"

namespace satmems::encoders {
namespace {

using Bits = std::vector<int>;  ///< least significant first

struct AdderOutputs {
  int sum;
  int carry;
};

AdderOutputs half_adder(Cnf& cnf, int a, int b) {
  const int sum = cnf.new_variable();
  const int carry = cnf.new_variable();
  cnf.add({a, -b, sum});
  cnf.add({-a, b, sum});
  cnf.add({-a, -b, carry});
  return {sum, carry};
}

AdderOutputs full_adder(Cnf& cnf, int a, int b, int c) {
  const int sum = cnf.new_variable();
  const int carry = cnf.new_variable();
  cnf.add({a, b, -c, sum});
  cnf.add({a, -b, c, sum});
  cnf.add({-a, b, c, sum});
  cnf.add({-a, -b, -c, sum});
  cnf.add({-a, -b, carry});
  cnf.add({-a, -c, carry});
  cnf.add({-b, -c, carry});
  return {sum, carry};
}

int bits_in(int number) {
  return static_cast<int>(std::bit_width(static_cast<unsigned>(number)));
}

/// The first part has 2^m - 1 literals, which just fill m bits.
int first_part(int count) {
  return (1 << (bits_in(count) - 1)) - 1;
}

/// Counts two parts and adds them, with the last literal as the carry into the lowest bit.
Bits count_in_binary(Cnf& cnf, Literals literals, int first, int count,
                     const Describer& describer) {
  if (count == 0) return {};
  const int split = first_part(count);
  const Bits long_part = count_in_binary(cnf, literals, first, split, describer);
  const Bits short_part =
      count_in_binary(cnf, literals, first + split, count - split - 1, describer);

  Bits total;
  int carry = literals[first + count - 1];
  for (std::size_t i = 0; i < long_part.size(); ++i) {
    const AdderOutputs outputs = i < short_part.size()
                                     ? full_adder(cnf, long_part[i], short_part[i], carry)
                                     : half_adder(cnf, long_part[i], carry);
    total.push_back(outputs.sum);
    carry = outputs.carry;
    if (!describer.wanted()) continue;
    const std::string where = "s bit in the count of " + describer.range(first, count);
    const char* role = i + 1 == long_part.size() ? "the " : "the carry into the ";
    describer.define(outputs.sum, "the " + std::to_string(1 << i) + where);
    describer.define(outputs.carry, role + std::to_string(2 << i) + where);
  }
  total.push_back(carry);
  return total;
}

bool has_bit(int number, int i) {
  return ((number >> i) & 1) == 1;
}

/// A total is too high if it has a bit that the bound lacks, and all the bound's higher bits.
void parallel(Cnf& cnf, Literals literals, int bound, Glossary* glossary) {
  const Bits total =
      count_in_binary(cnf, literals, 0, length_of(literals), Describer(glossary, literals));
  for (int i = 0; i < length_of(total); ++i) {
    if (has_bit(bound, i)) continue;
    std::vector<int> clause{-total[i]};
    for (int j = i + 1; j < length_of(total); ++j) {
      if (has_bit(bound, j)) clause.push_back(-total[j]);
    }
    cnf.add(clause);
  }
}

Size parallel_size(int n, int bound) {
  // Each full adder leaves one wire fewer. Half adders occur only where the second part is short.
  Size size = (n - bits_in(n)) * (auxiliaries(2) + clauses(4, 4) + clauses(3, 3));
  for (int count = n; count > 0;) {
    const int rest = count - first_part(count) - 1;
    size += (bits_in(count) - 1 - bits_in(rest)) * (auxiliaries(2) + clauses(3, 3));
    count = rest;
  }
  for (int i = 0; i < bits_in(n); ++i) {
    if (!has_bit(bound, i))
      size += clauses(1, 1 + std::popcount(static_cast<unsigned>(bound) >> i));
  }
  return size;
}

}  // namespace

std::vector<Encoding> parallel_encodings() {
  return {{.name = "parallel",
           .at_most = parallel,
           .at_most_size = parallel_size,
           .summary = "parallel counter: adders count in binary",
           .source = "Sinz 2005",
           .growth = "n"}};
}

}  // namespace satmems::encoders
