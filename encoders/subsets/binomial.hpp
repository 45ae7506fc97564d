// The binomial encoding, which several others use for their small groups.
#pragma once

#include "encoders/support/clauses.hpp"

namespace satmems::encoders {

/// Forbids each set of bound+1 literals, in lexicographic order. The bound may be n or more.
void forbid_subsets(Cnf& cnf, Literals literals, int bound);
Size forbidden_subsets_size(int n, int bound);

}  // namespace satmems::encoders
