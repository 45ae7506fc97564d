// The command that repeats a stored run.
#include "tools/report/repeat.hpp"

#include <vector>

#include "tools/cli/solver_options.hpp"
#include "tools/cli/text.hpp"

namespace satmems::report {
namespace {

/// The words that make `solve` and `encode` build the run's CNF.
std::vector<std::string> words_for_the_cnf(const std::string& command,
                                           const study::RunRecord& run) {
  const bool looks_like_an_option = run.problem.starts_with('-') && run.problem != "-";
  std::vector<std::string> words{"satmems", command,
                                 (looks_like_an_option ? "./" : "") + run.problem};
  if (!run.format.empty()) words.insert(words.end(), {"--format", run.format});
  if (run.ignore_header) words.emplace_back("--ignore-header");
  if (!run.main.empty()) words.insert(words.end(), {"--main", run.main});
  words.insert(words.end(), {"--encoding", run.contestant.encoding});
  if (run.contestant.order != "row") words.insert(words.end(), {"--order", run.contestant.order});
  if (run.contestant.order == "random") {
    words.insert(words.end(), {"--order-seed", std::to_string(run.order_seed)});
  }
  return words;
}

std::string outside_command(const study::RunRecord& run) {
  std::vector<std::string> encode = words_for_the_cnf("encode", run);
  encode.insert(encode.end(), {"-o", "run.cnf"});
  return cli::shell_command(encode) + " && " +
         cli::shell_command(cli::split(run.contestant.solver, ' '));
}

}  // namespace

std::string repeat_command(const study::RunRecord& run) {
  if (!run.contestant.solver.empty()) return outside_command(run);
  std::vector<std::string> words = words_for_the_cnf("solve", run);
  if (run.contestant.branch != "all")
    words.insert(words.end(), {"--branch", run.contestant.branch});
  words.insert(words.end(), {"--seed", std::to_string(run.parameters.seed)});
  Parameters others = run.parameters;
  others.seed = Parameters{}.seed;
  if (run.answer != Answer::unknown) others.max_mems = no_limit;  // the cap played no part
  for (const std::string& word : cli::parameter_words(others)) words.push_back(word);
  return cli::shell_command(words);
}

}  // namespace satmems::report
