#include "tools/study/settings.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "tools/cli/numbers.hpp"
#include "tools/cli/output.hpp"
#include "tools/cli/text.hpp"
#include "tools/study/problem_source.hpp"
#include "tools/study/runner.hpp"
#include "tools/study/words.hpp"

namespace satmems::study {
namespace {

constexpr std::uint64_t most_jobs = 4096;
constexpr std::uint64_t most_shards = 1'000'000;

Shard read_shard(const cli::Arguments& arguments) {
  const std::vector<std::string> parts = cli::split(arguments.text("shard"), '/');
  const Shard shard{cli::parse_count(parts.front()).value_or(0),
                    cli::parse_count(parts.back()).value_or(0)};
  if (parts.size() != 2 || shard.number < 1 || shard.number > shard.count) {
    arguments.reject("shard", fmt::format("'{}' is not I/N with I from 1 to N, such as 2/8",
                                          arguments.text("shard")));
  }
  return shard;
}

std::vector<std::string> read_sbatch_words(const cli::Arguments& arguments) {
  std::vector<std::string> words;
  try {
    for (const std::string& text : arguments.texts("sbatch")) {
      for (const std::string& word : split_words(text)) words.push_back(word);
    }
  } catch (const std::invalid_argument& error) {
    arguments.reject("sbatch", error.what());
  }
  return words;
}

/// A plan may hold `sbatch` or `race-factor` in readiness, so only the command line is held to
/// this.
void check_needs(const Request& request) {
  for (const auto& [option, needed] : {std::pair{"slurm", "out"},
                                       {"no-report", "out"},
                                       {"sbatch", "slurm"},
                                       {"print-script", "slurm"},
                                       {"race-factor", "race"}}) {
    if (request.command_line.has(option) && !request.whole.has(needed)) {
      request.whole.reject(option, fmt::format("this needs --{} as well", needed));
    }
  }
  const auto has_solver = [](const cli::Arguments& group) { return group.has("solver"); };
  if (request.command_line.has("max-seconds") && std::ranges::none_of(request.groups, has_solver)) {
    cli::warn("--max-seconds caps only a --solver; our own runs are capped by --max-mems");
  }
}

void check_can_be_submitted(const Request& request) {
  const cli::Arguments& whole = request.whole;
  if (!whole.has("out")) whole.reject("slurm", "this needs --out as well");
  if (whole.has("shard")) whole.reject("shard", "--slurm makes the shards itself");
  for (const cli::Arguments& group : request.groups) {
    for (const std::string& name : group.operands()) {
      std::error_code ignored;
      if (!can_be_read_again(name) && (name == "-" || std::filesystem::exists(name, ignored))) {
        whole.reject("slurm", fmt::format("the tasks could not read '{}'; save it first", name));
      }
    }
  }
}

Action read_action(const cli::Arguments& whole, std::size_t slurm_shards) {
  if (whole.has("dry-run")) return Action::list_runs;
  if (slurm_shards > 0) return whole.has("print-script") ? Action::print_script : Action::submit;
  return whole.has("no-report") ? Action::run_only : Action::run_and_report;
}

}  // namespace

StudySettings read_settings(const Request& request) {
  const cli::Arguments& whole = request.whole;
  check_needs(request);
  StudySettings settings;
  if (whole.has("profile")) settings.measure = Measure::counts_and_profile;
  settings.jobs = whole.has("jobs") ? whole.count("jobs", 1, most_jobs) : available_cores();
  if (whole.has("out")) settings.out = whole.text("out");
  if (whole.has("shard")) settings.shard = read_shard(whole);
  // A shard is a task of the array, and must not obey its plan's `slurm` by submitting another.
  const bool is_task = request.command_line.has("shard") && !request.command_line.has("slurm");
  if (whole.has("slurm") && !is_task) {
    settings.slurm_shards = whole.count("slurm", 1, most_shards);
    settings.sbatch_words = read_sbatch_words(whole);
    check_can_be_submitted(request);
  }
  if (whole.has("race")) {
    settings.race_factor = whole.real("race-factor");
    if (*settings.race_factor < 1) whole.reject("race-factor", "it must be at least 1");
    if (settings.shard || settings.slurm_shards > 0) {
      whole.reject("race", "a race needs all of a problem's runs, so it cannot be cut into shards");
    }
  }
  settings.action = read_action(whole, settings.slurm_shards);
  return settings;
}

std::vector<std::string> task_words(const Request& request) {
  const cli::Arguments& given = request.command_line;
  std::vector<std::string> words =
      given.option_words({"slurm", "sbatch", "print-script", "no-report"});
  if (given.has("plan")) words.push_back("--plan=" + given.text("plan"));
  words.insert(words.end(), {"--no-report", "--"});
  words.insert(words.end(), given.operands().begin(), given.operands().end());
  return words;
}

}  // namespace satmems::study
