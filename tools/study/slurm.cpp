#include "tools/study/slurm.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <stdexcept>

#include "tools/cli/output.hpp"
#include "tools/cli/process.hpp"
#include "tools/cli/text.hpp"
#include "tools/study/ranges.hpp"

namespace satmems::study {
namespace {

/// sbatch reads an #SBATCH line itself, by rules of its own: a backslash takes the next character
/// as it is. To the shell the line is a comment, which only a newline could end.
std::string directive_word(const std::string& word) {
  if (cli::printable(word) != word) {
    throw std::invalid_argument("--sbatch: an argument may not hold a control character");
  }
  if (cli::shell_quote(word) == word) return word;
  std::string quoted = "\"";
  for (const char c : word) quoted += c == '"' || c == '\\' ? std::string{'\\', c} : std::string{c};
  return quoted + '"';
}

}  // namespace

std::vector<std::size_t> unfinished_shards(const Board& board, std::size_t shard_count) {
  std::set<std::size_t> shards;
  std::size_t position = 0;
  for (std::size_t cell = 0; cell < board.study().cells.size(); ++cell) {
    for (const RunId run : board.runs_of(cell)) {
      const std::size_t shard = shard_at(position++, shard_count);
      if (!board.is_done(run)) shards.insert(shard);
    }
  }
  return {shards.begin(), shards.end()};
}

std::string batch_script(const ArrayJob& job) {
  std::string script = "#!/bin/sh\n#SBATCH --job-name=satmems\n";
  script += fmt::format("#SBATCH --array={}\n", ranges_text(job.shards));
  if (!job.sbatch_words.empty()) {
    script += "#SBATCH";
    for (const std::string& word : job.sbatch_words) script += ' ' + directive_word(word);
    script += '\n';
  }
  script +=
      fmt::format("cd {} || exit 1\n", cli::shell_quote(std::filesystem::current_path().string()));
  // Where Slurm does not fence a task in, it would otherwise take all the cores of its node.
  const bool has_jobs = std::ranges::any_of(
      job.options, [](const std::string& word) { return word.starts_with("--jobs="); });
  script += fmt::format("exec {} compare --shard=\"$SLURM_ARRAY_TASK_ID/{}\"{} \\\n  {}\n",
                        cli::shell_quote(cli::own_program().string()), job.shard_count,
                        has_jobs ? "" : " --jobs=\"${SLURM_CPUS_ON_NODE:-1}\"",
                        cli::shell_command(job.options));
  return script;
}

std::string submit(const ArrayJob& job, const std::filesystem::path& directory) {
  if (!cli::find_program("sbatch")) {
    throw std::runtime_error("--slurm: sbatch is not on PATH; --print-script shows the job");
  }
  const cli::ProcessResult sbatch =
      cli::run_process({"sbatch"}, {.input = batch_script(job), .directory = directory});
  if (sbatch.exit_code != 0) {
    throw std::runtime_error(fmt::format("sbatch refused the job: {}", cli::trim(sbatch.err)));
  }
  if (!sbatch.err.empty()) cli::warn(cli::trim(sbatch.err));
  return sbatch.out;
}

}  // namespace satmems::study
