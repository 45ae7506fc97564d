// Formulas and options for the solver's tests.
#pragma once

#include <random>
#include <string>
#include <vector>

#include "satmems/problem.hpp"
#include "satmems/solver.hpp"

namespace satmems::test {

/// A file of tests/data/sat13/instances.
Problem reference_instance(const std::string& name);

/// Mostly clauses of three literals, near the threshold of satisfiability, with some of other
/// sizes. Literals may repeat or clash within a clause.
Cnf random_formula(std::mt19937& random, int variables);

/// Settings that make every part of the solver work even on a small formula: frequent purges,
/// warm-ups, trivial clauses, restarts and main-only branching.
SolveOptions random_options(std::mt19937& random, int variables);

bool satisfies(std::span<const int> model, const Cnf& cnf);

/// Every assignment to the variables 1..counted that extends to a model, by trying them all. Bit
/// v - 1 is the value of v. Ascending.
std::vector<unsigned> solutions_by_brute_force(const Cnf& cnf, int counted);

}  // namespace satmems::test
