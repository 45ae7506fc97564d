// Makes a schedule's runs on several cores, stores each as it ends, and shows the progress.
#pragma once

#include <cstddef>
#include <cstdint>

#include "tools/study/formula.hpp"
#include "tools/study/record_writer.hpp"
#include "tools/study/schedule.hpp"

namespace satmems::study {

/// The work that one call did.
struct Effort {
  std::size_t runs = 0;
  std::uint64_t search_mems = 0;
  std::size_t formulas_built = 0;
  double seconds = 0;  ///< by the clock
};

/// The cores that this process may use, which under taskset or Slurm are not all the machine's.
std::size_t available_cores();

/// Returns when the schedule wants no more runs, or soon after cli::interrupted(). If a run throws,
/// the others are cancelled and this throws the same. `writer` may be null.
Effort run_study(Board& board, Schedule& schedule, FormulaCache& formulas, std::size_t jobs,
                 RecordWriter* writer);

}  // namespace satmems::study
