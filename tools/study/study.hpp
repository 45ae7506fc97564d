// The runs that a study asks for.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "tools/study/record.hpp"

namespace satmems::study {

class ProblemSource;

struct StudyProblem {
  std::vector<std::string> names;  ///< all that the user gave it: one content is one problem
  std::shared_ptr<ProblemSource> source = {};
};

/// How to make one CNF. Contestants that differ only in branching or solver share it.
struct Recipe {
  std::size_t problem = 0;
  std::string encoding = {};
  std::string order = {};
  std::uint64_t order_seed = 1;
  std::uint64_t literals = 0;  ///< at most
};

/// All the seeds of one problem and contestant.
struct Cell {
  std::size_t recipe = 0;
  RunRecord settings = {};               ///< with the cap, but without a seed or a result
  std::vector<std::int32_t> seeds = {};  ///< ascending
};

struct RunId {
  std::size_t cell = 0;
  std::size_t repeat = 0;  ///< an index of the cell's seeds

  // NOLINTNEXTLINE(modernize-use-nullptr): it mistakes the 0 that the compiler compares with
  auto operator<=>(const RunId&) const = default;
};

enum class Measure { counts, counts_and_profile };

struct Study {
  std::vector<StudyProblem> problems;
  std::vector<Recipe> recipes;
  std::vector<Cell> cells;
  Measure measure = Measure::counts;

  std::size_t problem_of(std::size_t cell) const { return recipes[cells[cell].recipe].problem; }
  std::size_t run_count() const;
  /// The run's record as it is before the run.
  RunRecord settings_of(RunId run) const;
};

struct Shard {
  std::size_t number = 1;  ///< from 1
  std::size_t count = 1;
};

/// The runs are dealt out like cards, cell by cell and seed by seed. So shards differ by at most
/// one run, and each gets its share of every dear cell. `position` counts runs in that order.
inline std::size_t shard_at(std::size_t position, std::size_t count) {
  return position % count + 1;
}
Study shard_of(Study study, Shard shard);

}  // namespace satmems::study
