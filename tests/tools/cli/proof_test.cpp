// solve --proof. The solver's own tests check proofs under every kind of parameter.
#include <sstream>

#include "satmems/families.hpp"
#include "satmems/proof.hpp"
#include "satmems/solver.hpp"
#include "satmems/translate.hpp"
#include "tests/tools/cli/checks.hpp"

namespace satmems::test {

TEST_CASE("solve writes the proof of the problem's CNF, and changes no count") {
  const Cnf cnf = to_cnf(built_in_problem("A152125:5:unsat"), choose_encoding("tree"));
  const ProofFormat format = GENERATE(ProofFormat::text, ProofFormat::binary);
  std::ostringstream expected;
  DratWriter writer(expected, format);
  SolveOptions options;
  options.observer = &writer;
  solve(cnf.dimacs(), options);

  const ScratchDir folder;
  const std::string file = folder.path() / "proof";
  Words words{"solve", "A152125:5:unsat", "--encoding", "tree", "--proof", file};
  if (format == ProofFormat::binary) words.emplace_back("--binary-proof");
  if (GENERATE(false, true)) words.emplace_back("--profile");
  CHECK(json_of(words)["search_mems"] == solve(cnf.dimacs()).counts.search_mems);
  CHECK(expected.str().size() > 1000);
  CHECK((read_text(file) == expected.str()));
}

TEST_CASE("a proof that cannot be written is an error, with no answer") {
  const ScratchDir folder;
  const std::string problem = folder.write("p.cnf", "1 0\n");
  check_refused({"solve", "pigeons:6", "--binary-proof"}, "needs --proof");
  check_refused({"solve", "pigeons:6", "--proof", "-"}, "name a file");
  check_refused({"solve", problem, "--proof", problem}, "overwrite the problem");
  check_refused({"solve", "pigeons:6", "--proof", folder.path()}, "Is a directory");
  check_refused({"solve", "pigeons:6", "--proof", folder.path() / "no/p"}, "No such file");
  check_refused({"solve", "pigeons:3", "--proof", "/dev/full"}, "No space left");
}

TEST_CASE("a proof that fills the disk leaves the earlier file as it was") {
  const ScratchDir folder;
  const std::string file = folder.write("proof", "earlier");
  const auto run = run_script(R"(ulimit -f 1; exec "$0" solve pigeons:7 --proof "$1")", {file});
  check_error(run, "cannot write to " + file);
  CHECK(run.out.empty());
  CHECK(read_text(file) == "earlier");
  CHECK(std::distance(std::filesystem::directory_iterator(folder.path()), {}) == 1);
}

}  // namespace satmems::test
