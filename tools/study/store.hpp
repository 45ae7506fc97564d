// Reads the runs that studies have stored in directories (docs/stored-runs.md).
#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "tools/study/record.hpp"

namespace satmems::study {

struct StoredRuns {
  std::vector<RunRecord> records;
  std::vector<std::string> warnings;  ///< one for each torn last line that was passed over
};

/// Every record in the *.jsonl files of `directories`; a file may also be named directly. Throws
/// std::runtime_error, naming the file and line, for a damaged line or a newer format.
StoredRuns read_records(std::span<const std::filesystem::path> directories);

/// The same, but with one record for each run. A run may have been stored several times (under a
/// higher cap, with a profile, by two machines), and what those records know is merged. The order
/// depends only on the runs, never on which writer stored them or when. Also throws if two runs
/// of one problem disagree on SAT or UNSAT.
StoredRuns read_runs(std::span<const std::filesystem::path> directories);

}  // namespace satmems::study
