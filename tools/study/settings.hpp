// How a study is to be carried out: the options that hold for all its groups, read and checked.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tools/study/request.hpp"
#include "tools/study/study.hpp"

namespace satmems::study {

enum class Action { run_and_report, run_only, list_runs, submit, print_script };

struct StudySettings {
  Action action = Action::run_and_report;
  Measure measure = Measure::counts;
  std::size_t jobs = 1;
  std::optional<std::filesystem::path> out;
  std::optional<double> race_factor;  ///< set in a race
  std::optional<Shard> shard;
  std::size_t slurm_shards = 0;
  std::vector<std::string> sbatch_words;
};

StudySettings read_settings(const Request& request);

/// The words after `compare` with which a task of a job array makes the same study's runs.
std::vector<std::string> task_words(const Request& request);

}  // namespace satmems::study
