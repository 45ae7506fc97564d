// Checks that try every assignment. Each returns its first counterexample in words, or "".
#pragma once

#include <string>
#include <vector>

#include "satmems/encoders.hpp"

namespace satmems::test {

/// Comparing with this makes a failed check print the counterexample.
inline const std::string no_counterexample;

/// An assignment of the literals' variables that the clauses admit or refuse wrongly.
std::string wrong_assignment(const Encoding& encoding, const std::vector<int>& literals,
                             Relation relation, int bound);

/// The same for every relation and every bound from -1 to n+1 that the encoding takes.
std::string wrong_assignment(const Encoding& encoding, const std::vector<int>& literals);

/// The same for "at most", among `samples` seeded assignments just within the bound and as many
/// just beyond it. The project's solver judges these.
std::string wrong_sample(const Encoding& encoding, int n, int bound, int samples);

/// A choice of `bound` true variables of 1…n (or, for an equality, n-bound false ones) from which
/// unit propagation does not decide all the others. Setting more variables only helps propagation,
/// so there is none just when the encoding is arc consistent.
std::string missed_propagation(const Encoding& encoding, Relation relation, int n, int bound);

/// An assignment of 1…n that extends to more than one model.
std::string assignment_with_several_models(const Cnf& cnf, int n);

/// A description such as "at least 3 of x1…x7" that is untrue of its variable. Every assignment
/// that meets the bound must have a model in which all such variables say the truth. `checked` is
/// raised by the number of descriptions in that form.
std::string untrue_description(const Encoding& encoding, int n, int bound, int& checked);

}  // namespace satmems::test
