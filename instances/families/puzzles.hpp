// Puzzles made of clauses and at-most-one constraints.
#pragma once

#include "satmems/problem.hpp"

namespace satmems::instances {

/// Every pigeon gets a hole, and no hole gets two. "p2h3" puts pigeon 2 in hole 3.
Problem pigeon_problem(int pigeons, int holes);

/// Every row gets a queen, and no two attack each other. "r2c3" is row 2, column 3.
Problem queens_problem(int rows, int columns);

/// Two copies of each digit d = 1..n fill 2n slots, with d slots between them. "d2s3" puts the
/// first 2 in slot 3.
Problem langford_problem(int n);

}  // namespace satmems::instances
