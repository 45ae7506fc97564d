// One run of our own solver.
#pragma once

#include <atomic>
#include <cstdint>
#include <optional>

#include "tools/study/formula.hpp"
#include "tools/study/record.hpp"

namespace satmems::study {

/// How other threads follow and steer a run that is under way.
struct Reins {
  std::atomic<std::uint64_t> cap = no_limit;  ///< in mems; a race may lower it
  std::atomic<std::uint64_t> mems = 0;        ///< spent so far
  std::atomic<bool> cancelled = false;
};

/// Completes `record`, whose cap is the study's. Gives nothing if the run was cancelled.
std::optional<RunRecord> run_own_solver(RunRecord record, const Formula& formula, Measure measure,
                                        Reins& reins);

}  // namespace satmems::study
