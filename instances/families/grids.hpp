// The grid families: select few points, so that every shape has a selected corner.
#pragma once

#include "satmems/problem.hpp"

namespace satmems::instances {

/// The shapes that must be met. Squares lie on a square grid, and triangles on a triangular one.
enum class Shapes {
  upright_squares,
  all_squares,
  upward_triangles,
  upward_and_downward_triangles,
  all_triangles,
};

/// A clause for each shape, in lexicographic order, and no constraint.
Problem grid_problem(Shapes shapes, int size);

}  // namespace satmems::instances
