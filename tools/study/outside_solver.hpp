// One run of another program that follows the SAT competition's conventions.
#pragma once

#include <atomic>
#include <optional>
#include <string>

#include "tools/study/formula.hpp"
#include "tools/study/record.hpp"

namespace satmems::study {

/// Throws std::invalid_argument if the command is malformed.
void check_solver_command(const std::string& command);
/// Throws std::runtime_error if its program is not on this machine.
void check_solver_is_installed(const std::string& command);

/// Completes `record`. Gives nothing if the run was cancelled. Throws std::runtime_error if the
/// solver fails, gives up before its time, or gives a wrong model.
std::optional<RunRecord> run_outside_solver(RunRecord record, Formula& formula,
                                            const std::atomic<bool>& cancelled);

}  // namespace satmems::study
