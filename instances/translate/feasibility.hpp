// Whether a choice of encodings applies to a problem, and fits within the limits.
#pragma once

#include "satmems/translate.hpp"

namespace satmems::instances {

/// Throws InputError if why_refused() has a reason, and adds what would work instead.
void require_feasible(const Problem& problem, const EncodingChoice& choice);

}  // namespace satmems::instances
