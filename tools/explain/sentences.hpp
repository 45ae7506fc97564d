// The words of the narration.
#pragma once

#include <string>

#include "tools/explain/step.hpp"
#include "tools/explain/subject.hpp"

namespace satmems::explain {

/// "rivest.sat: 4 variables, 8 clauses; seed 0".
std::string describe_subject(const Subject& subject);
/// Where `detail` hides steps, the line that carries their cost sums them up.
std::string describe_step(const Step& step, const Names& names, Detail detail);
std::string describe_pass_over(int literal, PassedOver why, const Names& names);
std::string describe_closing(const Outcome& outcome);
std::string describe_counts(const Outcome& outcome);

}  // namespace satmems::explain
