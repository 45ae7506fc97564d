// The writers, and that what they write reads back the same.
#include <algorithm>
#include <sstream>

#include "satmems/families.hpp"
#include "satmems/translate.hpp"
#include "tests/instances/problems.hpp"
#include "tests/support/catch.hpp"

using namespace satmems;
using namespace satmems::test;

namespace {

constexpr std::uint32_t seeds = 500;

// Without a name, so that the format must be recognised from the content.
Problem read_back(const Problem& problem, Format format) {
  const ReadResult read = read_text(written_as(problem, format).text, "");
  CHECK(read.format == format);
  CHECK(read.warnings.empty());
  return read.problem;
}

}  // namespace

TEST_CASE("each format is written as documented") {
  Problem problem =
      read_text("min: +2 x3 ;\n+1 x1 +1 ~x2 >= 1 ;\n1 x1 1 x2 1 x3 <= 1 ;", "").problem;
  problem.main_variables = {1, 3};
  CHECK(written_as(problem, Format::knf).text ==
        "p knf 3 2\nc p show 1 3 0\n1 -2 0\nk 2 -1 -2 -3 0\n");
  CHECK(written_as(problem, Format::cnf_plus).text ==
        "p cnf+ 3 2\nc p show 1 3 0\n1 -2 0\n1 2 3 <= 1\n");
  CHECK(written_as(problem, Format::opb).text ==
        "* #variable= 3 #constraint= 2\n* p show 1 3 0\nmin: +2 x3 ;\n+1 x1 +1 ~x2 >= 1 ;\n"
        "+1 x1 +1 x2 +1 x3 <= 1 ;\n");
  CHECK_THROWS_AS(written_as(problem, Format::dimacs), std::invalid_argument);
  CHECK_THROWS_AS(written_as(problem, Format::knuth), std::invalid_argument);

  problem.constraints.clear();
  problem.names = {"a", "b"};
  CHECK(written_as(problem, Format::dimacs).text ==
        "p cnf 3 1\nc p show 1 3 0\nc var 1 a\nc var 2 b\n1 -2 0\n");
  CHECK(written_as(problem, Format::knuth).text == "~ p show a 3\na ~b\n");
  std::ostringstream bare;
  write_dimacs(bare, problem.clauses);
  CHECK(bare.str() == "p cnf 3 1\n1 -2 0\n");
}

TEST_CASE("random problems come back from OPB, CNF+ and DIMACS unchanged") {
  for (std::uint32_t seed = 0; seed < seeds; ++seed) {
    CAPTURE(seed);
    Problem problem = random_problem(seed);
    CHECK(read_back(problem, Format::opb) == problem);
    CHECK(written_as(problem, Format::opb).warnings.empty());
    CHECK(written_as(problem, Format::cnf_plus).warnings.size() == (problem.objective ? 1 : 0));
    problem.objective.reset();
    CHECK(read_back(problem, Format::cnf_plus) == problem);
    problem.constraints.clear();
    CHECK(read_back(problem, Format::dimacs) == problem);
  }
}

TEST_CASE("random problems come back from KNF with the same solutions") {
  for (std::uint32_t seed = 0; seed < seeds; ++seed) {
    CAPTURE(seed);
    const Problem problem = random_problem(seed);
    const Problem back = read_back(problem, Format::knf);
    CHECK(back.variable_count() == problem.variable_count());
    CHECK(back.main_variables == problem.main_variables);
    CHECK(solutions_of(back) == solutions_of(problem));
  }
}

TEST_CASE("random formulas come back from Knuth's format, with numbers as names") {
  for (std::uint32_t seed = 0; seed < seeds; ++seed) {
    CAPTURE(seed);
    const Problem problem = encoded_problem(random_problem(seed), choose_encoding("tree"));
    const Problem back = read_back(problem, Format::knuth);
    const auto original = [&](int literal) {
      return std::stoi(back.names.at(std::abs(literal) - 1)) * (literal < 0 ? -1 : 1);
    };

    Clauses expected;
    const int fresh = problem.variable_count() + 1;
    for (const std::vector<int>& clause : clauses_of(problem.clauses)) {
      if (clause.empty()) expected.push_back({fresh});
      expected.push_back(clause.empty() ? std::vector{-fresh} : clause);
    }
    Clauses clauses = clauses_of(back.clauses);
    for (std::vector<int>& clause : clauses)
      std::transform(clause.begin(), clause.end(), clause.begin(), original);
    CHECK(clauses == expected);

    std::vector<int> main = main_variables_of(back);
    std::transform(main.begin(), main.end(), main.begin(), original);
    std::sort(main.begin(), main.end());
    CHECK(main == main_variables_of(problem));
  }
}

TEST_CASE("Knuth's format warns of what it cannot hold") {
  const auto check = [](const std::string& source, const std::string& text, const char* warning) {
    const Written written = written_as(read_text(source, "").problem, Format::knuth);
    CHECK(written.text == text);
    REQUIRE(written.warnings.size() == 1);
    CHECK_THAT(written.warnings[0], ContainsSubstring(warning));
  };
  check("p cnf 1 2\n1 0\n0\n", "~ p show 1\n1\n2\n~2\n", "no empty clause");
  check("p cnf 3 1\nc ind 1 0\n1 0\n", "~ p show 1\n1\n", "loses 2 unused variables");
  check("~~a 1\n", "~ p show 1_ 1\n~1_ 1\n", "'~a' is written as '1_'");
  check("min: +1 x1 ;\n", "~ p show 1\n", "the objective is left out");
}

TEST_CASE("KNF warns that it splits an equality") {
  const Written written = written_as(built_in_problem("exactly:5:2"), Format::knf);
  CHECK(written.text == "p knf 5 2\nk 3 -1 -2 -3 -4 -5 0\nk 2 1 2 3 4 5 0\n");
  CHECK(written.warnings.size() == 1);
}

TEST_CASE("a name cannot break out of its comment") {
  const Problem problem{.clauses = Cnf(1), .names = {"a\n0"}};
  CHECK(written_as(problem, Format::dimacs).text == "p cnf 1 0\nc var 1 'a\\x0a0'\n");
}

TEST_CASE("many main variables are spread over lines that other programs can read") {
  const Problem problem = encoded_problem({.clauses = Cnf(20'001)}, choose_encoding("seq"));
  for (const auto& [format, longest] :
       {std::pair{Format::dimacs, 65'000U}, {Format::knuth, 1000U}}) {
    std::istringstream lines(written_as(problem, format).text);
    for (std::string line; std::getline(lines, line);) CHECK(line.size() < longest);
    CHECK(read_back(problem, format).main_variables == problem.main_variables);
  }
}
