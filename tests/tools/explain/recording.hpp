// Traces of runs, kept in memory, and a check that a trace tells a true story.
#pragma once

#include <array>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "tools/explain/trace.hpp"

namespace satmems::test {

/// The trail and clauses, in a form that can be compared.
struct Board {
  std::vector<int> trail;
  std::map<int, int> level_of_true_literal;
  std::map<ClauseId, std::set<int>> clauses;
  std::map<ClauseId, std::set<int>> watches;

  bool operator==(const Board&) const = default;
};

struct Recording {
  Board opening;
  std::uint64_t opening_conflicts = 0;
  MemsByPhase opening_mems{};
  std::vector<explain::Step> steps;
  explain::Outcome outcome;

  std::size_t count(explain::StepKind kind) const;
};

/// An instance of tests/data/sat13, and sat13's letters, such as "s7 j40".
Problem reference_instance(const std::string& name);
SolveOptions options_from_letters(const std::string& letters);

Recording record(const Problem& problem, const SolveOptions& options,
                 const explain::Selection& selection);

/// Applies the first `step_count` steps of a recording at Detail::watches to its opening. Throws
/// std::runtime_error at a step that the rules of CDCL do not allow there.
Board replay(const Recording& recording, std::size_t step_count);

/// Whether the opening's mems and the steps' costs give every running total, and each phase's.
bool costs_add_up(const Recording& recording);

}  // namespace satmems::test
