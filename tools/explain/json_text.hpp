// The parts of an explanation as JSON objects, each on one line. docs/explain.md lists their keys.
#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "tools/explain/step.hpp"
#include "tools/explain/subject.hpp"

namespace satmems::explain {

/// Of the opening's clauses, it lists those in `clauses`.
std::string start_json(const Subject& subject, const Opening& opening,
                       std::span<const ClauseId> clauses);
std::string step_json(const Step& step, const Names& names);
std::string outcome_json(const Outcome& outcome);
/// What the page needs besides the run: the words for phases, and the detail of each kind of step.
std::string page_settings_json(Detail detail, AuxiliaryNames style, std::size_t clauses_left_out);

/// One object with the members of two, neither of which is empty.
std::string merged_json(const std::string& first, const std::string& second);

}  // namespace satmems::explain
