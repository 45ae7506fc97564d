// The small awkward files of tests/data/inputs, as the readers and encoders see them.
#include "satmems/translate.hpp"
#include "tests/instances/problems.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/files.hpp"
#include "tests/support/paths.hpp"

using namespace satmems;
using namespace satmems::test;

TEST_CASE("every awkward file has its solutions under every encoding") {
  for (Row row : read_table(data_file("inputs/cases.tsv"))) {
    CAPTURE(row["file"]);
    const auto file = data_file("inputs") / row["file"];
    if (row["solutions"] == "error") {
      CHECK_THROWS_AS(read_file(file), InputError);
      continue;
    }
    const ReadResult read = read_file(file);
    CHECK(read.warnings.size() == (row["also"] == "warning" ? 1 : 0));
    const auto solutions = solutions_of(read.problem);
    CHECK(std::to_string(solutions.size()) == row["solutions"]);
    for (const Encoding& encoding : catalogue()) {
      CAPTURE(encoding.name);
      const EncodingChoice choice =
          choose_encoding(encoding.name + (encoding.bounds == Bounds::any ? "" : "+tree"));
      const Cnf cnf = to_cnf(read.problem, choice);
      CHECK(projected_models(cnf, read.problem.variable_count()) == solutions);
    }
  }
}

TEST_CASE("every way of saving the clean file gives the very same clauses") {
  const Cnf clean = read_file(data_file("inputs/clean.cnf")).problem.clauses;
  CHECK(clauses_of(clean) == Clauses{{1, -2}, {2, 3}, {-1, -3}});
  for (const char* name :
       {"crlf-bom.cnf", "utf16.cnf", "no-final-newline.cnf", "spread-out.cnf", "long-comment.cnf",
        "percent-ending.cnf", "surplus-zero.cnf", "no-header.cnf", "last-zero-missing.cnf",
        "clean.cnf.gz", "clean.cnf.xz"}) {
    CAPTURE(name);
    CHECK(read_file(data_file("inputs") / name).problem.clauses == clean);
  }
}

TEST_CASE("the refused files say why") {
  const auto read = [](const char* name) { return read_file(data_file("inputs") / name); };
  CHECK_THROWS_WITH(read("zeros-forgotten.cnf"), ContainsSubstring("clauses end in 0"));
  CHECK_THROWS_WITH(read("cut-off.cnf"), ContainsSubstring("5 clauses, but the file has 3"));
  CHECK_THROWS_WITH(read("stray-word.cnf"), ContainsSubstring("stray-word.cnf:3: "));
  CHECK_THROWS_WITH(read("empty.cnf"), ContainsSubstring("the file is empty"));
  CHECK_THROWS_WITH(read("cut-off.cnf.gz"), ContainsSubstring("archive is cut off"));
  CHECK_THROWS_WITH(read("product.opb"), ContainsSubstring("products of literals are not supp"));
  CHECK_THROWS_WITH(read("."), ContainsSubstring("is a directory"));
  CHECK_THROWS_WITH(read("absent.cnf"), ContainsSubstring("absent.cnf: cannot open: No such file"));
}
