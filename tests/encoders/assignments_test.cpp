// Every encoding in the catalogue admits just the right assignments.
#include <string>
#include <vector>

#include "tests/encoders/exhaustive.hpp"
#include "tests/encoders/formulas.hpp"
#include "tests/support/catch.hpp"

namespace satmems::test {
namespace {

void check_whole_catalogue(const std::vector<int>& literals) {
  for (const Encoding& encoding : catalogue())
    CHECK(wrong_assignment(encoding, literals) == no_counterexample);
}

}  // namespace

TEST_CASE("every encoding is right for every bound on up to 6 variables") {
  for (int n = 0; n <= 6; ++n) check_whole_catalogue(first_variables(n));
}

TEST_CASE("every encoding is right for every bound on 7 to 9 variables", "[slow]") {
  for (int n = 7; n <= 9; ++n) check_whole_catalogue(first_variables(n));
}

TEST_CASE("every encoding is right on negated, repeated and complementary literals", "[slow]") {
  const std::vector<std::vector<int>> patterns{{3, -1, 7, -2, 5, 4, -8, 6, -9},
                                               {1, 1, 1, 1, 1, 1, 1, 1, 1},
                                               {1, 2, 1, 3, -4, 2, -4, 1, 5},
                                               {1, -1, 2, 3, -2, 2, 4, -3, -1}};
  for (const std::vector<int>& pattern : patterns) {
    for (int n = 1; n <= 9; ++n) check_whole_catalogue({pattern.begin(), pattern.begin() + n});
  }
}

TEST_CASE("every encoding draws the line at the bound on longer lists", "[slow]") {
  // These reach several levels of groups, tables and blocks.
  for (const Encoding& encoding : catalogue()) {
    // Refuting pigeon-hooker is the pigeonhole problem, which takes any solver exponential time.
    if (encoding.name == "pigeon-hooker") continue;
    for (const int n : {13, 17, 26, 53}) {
      for (const int bound : {1, 2, 3, 4, 7, 8, n - 4, n - 1}) {
        if (why_not_applicable(encoding, Relation::at_most, n, bound)) continue;
        if (size_of(encoding, Relation::at_most, n, bound).clauses > 20000) continue;
        CHECK(wrong_sample(encoding, n, bound, 10) == no_counterexample);
      }
    }
  }
}

TEST_CASE("the brute-force check notices a bound that is off by one") {
  for (const int error : {-1, 1}) {
    const Encoding faulty{
        .name = "faulty", .at_most = [&](Cnf& cnf, auto literals, int bound, auto) {
          encode(cnf, encoding_named("seq"), literals, Relation::at_most, bound + error);
        }};
    CHECK_THAT(wrong_assignment(faulty, first_variables(4)),
               ContainsSubstring(error > 0 ? "admits" : "refuses"));
  }
}

TEST_CASE("the literals determine the auxiliaries in the encodings that define them") {
  for (const std::string name :
       {"seq-full", "seq-exact", "tree-exact", "sort-twoway", "sort-full", "sort-exact",
        "pairsort-twoway", "pairsort-full", "pairsort-exact", "commander", "bdd"}) {
    const Encoding& encoding = encoding_named(name);
    for (int n = 2; n <= 8; ++n) {
      for (int bound = 1; bound < n; ++bound) {
        INFO(name << ", " << bound << " of " << n);
        const Cnf cnf = encoded(encoding, own_relation(encoding), n, bound);
        CHECK(assignment_with_several_models(cnf, n) == no_counterexample);
      }
    }
  }
  const Cnf tree = encoded(encoding_named("tree-full"), Relation::at_most, 10, 4);
  CHECK_FALSE(assignment_with_several_models(tree, 10).empty());
}

}  // namespace satmems::test
