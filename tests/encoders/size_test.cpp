// What size_of() tells before building, against what is then built.
#include <cstdint>
#include <limits>
#include <string>

#include "tests/encoders/formulas.hpp"
#include "tests/support/catch.hpp"

namespace satmems::test {
namespace {

bool is_network(const Encoding& encoding) {
  return encoding.name.find("sort") != std::string::npos || encoding.name == "cardnet";
}

/// Networks count the comparators that simplification will remove; all the others are exact.
void check_size(const Encoding& encoding, Relation relation, int n, int bound) {
  if (why_not_applicable(encoding, relation, n, bound)) return;
  const Size told = size_of(encoding, relation, n, bound);
  if (told.literals > 500000) return;
  const Size built = measured_size(encoded(encoding, relation, n, bound), n);
  const bool covers = told.auxiliaries >= built.auxiliaries && told.clauses >= built.clauses &&
                      told.literals >= built.literals;
  if (is_network(encoding) ? covers : told == built) return;
  FAIL_CHECK(encoding.name << ", " << bound << " of " << n << ": told " << told.auxiliaries << '/'
                           << told.clauses << '/' << told.literals << ", built "
                           << built.auxiliaries << '/' << built.clauses << '/' << built.literals);
}

}  // namespace

TEST_CASE("the size told is the size built, for every relation and bound") {
  for (const Encoding& encoding : catalogue()) {
    for (const Relation relation : {Relation::at_most, Relation::at_least, Relation::exactly}) {
      for (int n = 0; n <= 11; ++n) {
        for (int bound = -1; bound <= n + 1; ++bound) check_size(encoding, relation, n, bound);
      }
    }
  }
}

TEST_CASE("the size told is the size built, on longer lists", "[slow]") {
  for (const Encoding& encoding : catalogue()) {
    for (const int n : {12, 15, 16, 17, 23, 31, 32, 33, 48, 66}) {
      for (int bound = 1; bound < n; ++bound)
        check_size(encoding, own_relation(encoding), n, bound);
    }
    for (const int bound : {1, 2, 3, 7, 8, 30, 500, 997, 999}) {
      check_size(encoding, own_relation(encoding), 1000, bound);
    }
  }
}

TEST_CASE("a network's limit is near its size when the bound is not small") {
  for (const Encoding& encoding : catalogue()) {
    if (!is_network(encoding)) continue;
    INFO(encoding.name);
    const Relation relation = own_relation(encoding);
    CHECK(size_of(encoding, relation, 66, 36).clauses <
          2 * encoded(encoding, relation, 66, 36).clause_count());
  }
}

TEST_CASE("sizes far too large to build are told without overflow") {
  const auto half_of_a_million = [](const std::string& name) {
    return size_of(encoding_named(name), Relation::at_most, 1000000, 500000);
  };
  CHECK(half_of_a_million("seq").auxiliaries == 250000000000);
  CHECK(half_of_a_million("seq").clauses == 500000000000);
  CHECK(half_of_a_million("pairwise") == Size{0, UINT64_MAX, UINT64_MAX});
  CHECK(half_of_a_million("commander").clauses == UINT64_MAX);
  CHECK(half_of_a_million("parallel").clauses < 7000000);
  CHECK(size_of(encoding_named("pairwise"), Relation::at_most, 67, 32).clauses ==
        14226520737620288370U);

  constexpr int most = std::numeric_limits<int>::max();
  for (const Encoding& encoding : catalogue()) {
    for (const int bound : {1, 2, 30, 1000, most / 2, most / 2 + 1, most - 2, most - 1}) {
      if (why_not_applicable(encoding, Relation::exactly, most, bound)) continue;
      INFO(encoding.name << ", " << bound);
      CHECK(size_of(encoding, Relation::exactly, most, bound).literals >= most);
    }
  }
}

TEST_CASE("adding sizes stops at the largest count") {
  Size size{UINT64_MAX - 1, 5, UINT64_MAX};
  size += Size{7, 7, 7};
  CHECK(size == Size{UINT64_MAX, 12, UINT64_MAX});
}

TEST_CASE("at most one of very many literals needs no deep recursion", "[slow]") {
  constexpr int n = 200000;
  for (const Encoding& encoding : catalogue()) {
    const Size told = size_of(encoding, Relation::at_most, n, 1);
    if (told.clauses > std::uint64_t{20} * n) continue;
    INFO(encoding.name);
    const std::size_t built = encoded(encoding, Relation::at_most, n, 1).clause_count();
    CHECK(built >= n);
    CHECK(built <= told.clauses);
  }
}

}  // namespace satmems::test
