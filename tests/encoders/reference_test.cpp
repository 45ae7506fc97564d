// The encodings of Wynn (2018), clause for clause.
//
// reference.tsv has the models for n = 10, r = 4 and the sizes for n = 66, r = 36. The paper
// publishes the models of the seq, tree and sort variants, and the sizes of their plain and exact
// forms. The checksums come from an independent implementation.
#include <algorithm>
#include <string>

#include "tests/encoders/formulas.hpp"
#include "tests/encoders/small_solver.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/files.hpp"
#include "tests/support/paths.hpp"

namespace satmems::test {
namespace {

std::vector<Row> reference_rows() {
  std::vector<Row> rows = read_table(data_file("encoders/reference.tsv"));
  REQUIRE(rows.size() == 23);
  return rows;
}

Cnf in_own_relation(const std::string& name, int n, int bound) {
  const Encoding& encoding = encoding_named(name);
  return encoded(encoding, own_relation(encoding), n, bound);
}

}  // namespace

TEST_CASE("sizes for 36 of 66 are the published ones") {
  for (const Row& row : reference_rows()) {
    INFO(row.at("encoding"));
    const Cnf cnf = in_own_relation(row.at("encoding"), 66, 36);
    CHECK(cnf.variable_count() - 66 == std::stoi(row.at("auxiliaries")));
    CHECK(cnf.clause_count() == std::stoul(row.at("clauses")));
    CHECK(cnf.literal_count() == std::stoul(row.at("literals")));
    CHECK(main_literal_count(cnf, 66) == std::stoul(row.at("main_literals")));
  }
}

TEST_CASE("models of 4 of 10 are as many as published", "[slow]") {
  for (const Row& row : reference_rows()) {
    // The two pigeonhole forms with a variable for each placing have too many to list.
    if (row.at("encoding") == "pigeon-hooker" || row.at("encoding") == "pigeon-ordered") continue;
    INFO(row.at("encoding"));
    SmallSolver solver(in_own_relation(row.at("encoding"), 10, 4));
    REQUIRE(solver.assume({}));
    CHECK(solver.count_models() == std::stoul(row.at("models")));
  }
}

TEST_CASE("checksums pin the clause order and numbering of the paper's encodings") {
  for (const Row& row : reference_rows()) {
    const std::string& name = row.at("encoding");
    INFO(name);
    CHECK(checksum(in_own_relation(name, 9, 3)) == std::stol(row.at("checksum_9_3")));
    CHECK(checksum(in_own_relation(name, 66, 36)) == std::stol(row.at("checksum_66_36")));
  }
}

TEST_CASE("at most 2 of 4, written out") {
  CHECK(clauses_of(in_own_relation("seq", 4, 2)) ==
        Clauses{{-5, 6}, {-7, 8}, {5, -1}, {6, -2}, {-5, 7, -2}, {-6, 8, -3}, {-7, -3}, {-8, -4}});
  CHECK(clauses_of(in_own_relation("tree", 4, 2)) ==
        Clauses{{-5, -8}, {-6, -7}, {-2, 5}, {-1, 5}, {-1, -2, 6}, {-4, 7}, {-3, 7}, {-3, -4, 8}});
  CHECK(
      clauses_of(in_own_relation("sort", 4, 2)) ==
      Clauses{{-6, -8}, {-5, -7, 8}, {-1, 5}, {-2, 5}, {-1, -2, 6}, {-3, 7}, {-4, 7}, {-3, -4, 6}});
}

TEST_CASE("networks simplify as in the paper's drawing") {
  CHECK(measured_size(in_own_relation("sort", 9, 3), 9) == Size{25, 45, 102});
  CHECK(measured_size(in_own_relation("sort-assign", 11, 9), 11) == Size{45, 68, 160});
  CHECK(measured_size(in_own_relation("sort-exact", 11, 9), 11) == Size{37, 120, 275});
}

TEST_CASE("networks have the known numbers of comparators") {
  const auto comparators = [](const std::string& name, int n) {
    return size_of(encoding_named(name), Relation::at_most, n, 1).clauses / 3;
  };
  const std::vector<unsigned> mergesort{1, 3, 5, 10, 12, 17, 19, 28, 33, 39, 41, 50, 55, 61, 63};
  const std::vector<unsigned> pairwise{1, 3, 5, 9, 12, 16, 19, 26, 31, 37, 41, 48, 53, 59, 63};
  for (int n = 2; n <= 16; ++n) {
    CHECK(comparators("sort", n) == mergesort[n - 2]);
    CHECK(comparators("pairsort", n) == pairwise[n - 2]);
  }
  CHECK(comparators("sort", 66) == 590);
  CHECK(comparators("pairsort", 66) == 582);
}

TEST_CASE("pigeon-transition has the clauses of seq") {
  for (int n = 2; n <= 14; ++n) {
    for (int bound = 1; bound < n; ++bound) {
      Clauses pigeons = clauses_of(in_own_relation("pigeon-transition", n, bound));
      Clauses counter = clauses_of(in_own_relation("seq", n, bound));
      std::sort(pigeons.begin(), pigeons.end());
      std::sort(counter.begin(), counter.end());
      CHECK(pigeons == counter);
    }
  }
}

TEST_CASE("tree has at most r(n-2) auxiliaries") {
  for (int n = 2; n <= 40; ++n) {
    for (int bound = 1; bound < n; ++bound) {
      CHECK(in_own_relation("tree", n, bound).variable_count() - n <= bound * (n - 2));
    }
  }
}

}  // namespace satmems::test
