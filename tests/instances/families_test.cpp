// The built-in problems and their names.
#include <algorithm>
#include <bit>

#include "satmems/families.hpp"
#include "satmems/translate.hpp"
#include "tests/instances/problems.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/paths.hpp"

using namespace satmems;
using namespace satmems::test;
using Names = std::vector<std::string>;

namespace {

Problem unbounded_grid(const std::string& family, int size) {
  return grid_to_minimize(family + ":" + std::to_string(size)).value();
}

// For puzzles, whose clauses have no negations and want exactly one true literal: meets the first
// open clause in each way that the at-most-one constraints allow.
int count_placements(const Problem& problem, std::vector<int> chosen = {}) {
  const auto hits = [&](const std::vector<int>& group) {
    return std::count_if(group.begin(), group.end(),
                         [&](int v) { return std::count(chosen.begin(), chosen.end(), v); });
  };
  for (const Constraint& constraint : problem.constraints) {
    if (hits(constraint.literals) > constraint.bound) return 0;
  }
  for (const std::vector<int>& clause : clauses_of(problem.clauses)) {
    if (hits(clause) > 0) continue;
    int count = 0;
    chosen.push_back(0);
    for (const int variable : clause) {
      chosen.back() = variable;
      count += count_placements(problem, chosen);
    }
    return count;
  }
  return 1;
}

}  // namespace

TEST_CASE("each grid family has one clause for each shape, in order") {
  for (int n = 1; n <= 12; ++n) {
    const std::vector<std::pair<std::string, int>> shapes = {
        {"A152125", (n - 1) * n * (2 * n - 1) / 6},
        {"A240443", n * n * (n * n - 1) / 12},
        {"A319158", (n + 1) * n * (n - 1) / 6},
        {"A227116", (n * n - 1) * (2 * n - 1) / 8},
        {"A319159", (n + 2) * (n + 1) * n * (n - 1) / 24}};
    for (const auto& [family, count] : shapes) {
      CAPTURE(family, n);
      const Clauses clauses = clauses_of(unbounded_grid(family, n).clauses);
      CHECK(std::ssize(clauses) == count);
      CHECK(std::adjacent_find(clauses.begin(), clauses.end(), std::greater_equal()) ==
            clauses.end());
    }
  }
}

TEST_CASE("grids are encoded exactly as in the reference instances") {
  const std::vector<std::array<std::string, 3>> references = {
      {"A152125-6-11-seq", "A152125:6:unsat", "seq"},
      {"A152125-7-17-seq", "A152125:7:sat", "seq"},
      {"A227116-8-17-tree", "A227116:8:17", "tree"},
      {"A240443-6-14-tree-full", "a240443:6:UNSAT", "tree-full"},
      {"A319158-8-17-sort", "A319158:8:unsat", "sort"},
      {"A319159-7-15-seq-exact", "A319159:7:unsat", "seq-exact"}};
  for (const auto& [file, name, encoding] : references) {
    CAPTURE(file);
    CHECK(to_cnf(built_in_problem(name), choose_encoding(encoding)) ==
          read_file(data_file("sat13/instances/" + file + ".cnf")).problem.clauses);
  }
}

TEST_CASE("the smallest known minima agree with brute force") {
  for (const FamilyInfo& family : families()) {
    if (family.kind != FamilyKind::grid) continue;
    for (int size = 2;; ++size) {
      const Problem problem = unbounded_grid(std::string(family.name), size);
      if (problem.variable_count() > 16) break;
      int least = problem.variable_count();
      for (const std::uint32_t bits : solutions_of(problem)) {
        least = std::min(least, std::popcount(bits));
      }
      CAPTURE(problem.name);
      CHECK(known_minimum(family.name, size) == least);
    }
  }
  CHECK(known_minimum("A240443", 7) == 22);  // not the 21 of Wynn's table
  CHECK(known_minimum("A319159", 15) == 86);
  CHECK_FALSE(known_minimum("A319159", 16));
  CHECK_FALSE(known_minimum("queens", 4));
}

TEST_CASE("a grid without a bound is one to minimize") {
  const Problem problem = unbounded_grid("A319158", 2);
  CHECK(problem.constraints.empty());
  CHECK(problem.objective == Objective{Goal::minimize, {{1, 1}, {1, 2}, {1, 3}}});
  for (const char* other : {"A319158:2:1", "queens:4", "file.opb"}) {
    CHECK_FALSE(grid_to_minimize(other));
  }
}

TEST_CASE("bare constraints have their binomial counts") {
  CHECK(solutions_of(built_in_problem("atmost:10:4")).size() == 386);
  CHECK(solutions_of(built_in_problem("atleast:10:4")).size() == 848);
  CHECK(solutions_of(built_in_problem("exactly:10:4")).size() == 210);
  CHECK(solutions_of(built_in_problem("atmost:3:-1")).empty());
}

TEST_CASE("the puzzles have their known numbers of solutions") {
  const std::vector<std::pair<std::string, int>> counts = {
      {"pigeons:4", 0},  {"pigeons:4:unsat", 0}, {"pigeons:4:sat", 24}, {"queens:1", 1},
      {"queens:3", 0},   {"queens:5", 10},       {"queens:6:sat", 4},   {"queens:5:unsat", 0},
      {"langford:1", 0}, {"langford:3", 2},      {"langford:4:sat", 2}, {"langford:5:unsat", 0}};
  for (const auto& [name, count] : counts) {
    CAPTURE(name);
    CHECK(count_placements(built_in_problem(name)) == count);
  }
  CHECK(built_in_problem("pigeons:1").names == Names{"p1h1", "p2h1"});
  CHECK(built_in_problem("queens:2").names == Names{"r1c1", "r1c2", "r2c1", "r2c2"});
  CHECK(built_in_problem("langford:2").names == Names{"d1s1", "d1s2", "d2s1"});
}

TEST_CASE("a range of sizes is expanded") {
  CHECK(expand_sizes("A227116:5-6:unsat") == Names{"A227116:5:unsat", "A227116:6:unsat"});
  CHECK(expand_sizes("atmost:9-10:-1") == Names{"atmost:9:-1", "atmost:10:-1"});
  CHECK(expand_sizes("pigeons:7-8") == Names{"pigeons:7", "pigeons:8"});
  CHECK(expand_sizes("queens:8") == Names{"queens:8"});
  CHECK(expand_sizes("queens:2-4:sat") == Names{"queens:4:sat"});
  CHECK(expand_sizes("langford:4-7:sat") == Names{"langford:4:sat", "langford:7:sat"});
  CHECK(expand_sizes("langford:4-7:unsat") == Names{"langford:5:unsat", "langford:6:unsat"});
}

TEST_CASE("a faulty name is refused with its reason") {
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"rooks:8", "no such built-in problem"},
      {"queens", "the size is missing"},
      {"queens:eight", "'eight' is not a size"},
      {"queens:0", "from 1 to the limit of 1,000"},
      {"queens:99999999999999999999", "from 1 to the limit"},
      {"queens:8:4", "'4' cannot follow the size"},
      {"queens:3:sat", "does not have that answer"},
      {"langford:4:unsat", "does not have that answer"},
      {"A240443:100000:5", "from 1 to the limit of 64"},
      {"A227116:9", "the bound is missing"},
      {"A227116:16:sat", "known only for sizes 2 to 15"},
      {"A227116:9:22:1", "cannot follow the size"},
      {"A227116:9-5:3", "from the smaller size to the larger"},
      {"atmost:10", "the bound is missing"},
      {"atmost:10:sat", "cannot follow the size"},
      {"atmost:10:99999999999999999999", "too large"},
      {"atmost:2000000000:1", "from 1 to the limit"},
      {"atmost:1-9999999:1", "the range is past the limit"}};
  for (const auto& [name, reason] : faults) {
    CAPTURE(name);
    CHECK_THROWS_WITH(built_in_problem(name), ContainsSubstring(reason));
    CHECK_THROWS_WITH(expand_sizes(name), ContainsSubstring(reason));
  }
  CHECK_THROWS_WITH(built_in_problem("queens:4-5"), ContainsSubstring("give one size"));
  CHECK_THROWS_WITH(expand_sizes("A227116:9-16:sat"), ContainsSubstring("known only"));
  CHECK(is_built_in("Queens:x"));
  CHECK_FALSE(is_built_in("queens.cnf"));
}
