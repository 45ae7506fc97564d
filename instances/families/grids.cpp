// The shapes of the grid families.
#include "instances/families/grids.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>

namespace satmems::instances {
namespace {

struct Point {
  int row;
  int position;
};

// The variables at a shape's corners, ascending. A triangle leaves the last one 0.
using Corners = std::array<int, 4>;

class ShapeList {
 public:
  explicit ShapeList(Grid grid) : grid_(grid) {}

  /// Does nothing if a corner is off the grid.
  void add(std::initializer_list<Point> points) {
    Corners corners{};
    auto* end = corners.begin();
    for (const auto& [row, position] : points) {
      if (row < 0 || row >= grid_.size || position < 0 || position >= grid_.row_length(row)) return;
      const int variable = grid_.variable(row, position);
      *end = variable;
      std::rotate(std::upper_bound(corners.begin(), end, variable), end, end + 1);
      ++end;
    }
    shapes_.push_back(corners);
  }

  Cnf sorted_clauses() {
    std::sort(shapes_.begin(), shapes_.end());
    Cnf clauses(grid_.point_count());
    for (const Corners& corners : shapes_) {
      clauses.add(std::span(corners).first(corners.back() == 0 ? 3 : 4));
    }
    return clauses;
  }

 private:
  Grid grid_;
  std::vector<Corners> shapes_;
};

// Adds the shapes that have a side from (i,j) going `a` rows down. Going round a tilted shape,
// exactly one side has a >= 1 and b >= 0, so no shape is added twice.
void add_shapes_at(ShapeList& list, Shapes shapes, int size, int i, int j, int a) {
  switch (shapes) {
    case Shapes::upright_squares: list.add({{i, j}, {i, j + a}, {i + a, j}, {i + a, j + a}}); break;
    case Shapes::all_squares:
      for (int b = 0; b < size; ++b) {
        list.add({{i, j}, {i + a, j + b}, {i + a - b, j + a + b}, {i - b, j + a}});
      }
      break;
    case Shapes::upward_triangles: list.add({{i, j}, {i + a, j}, {i + a, j + a}}); break;
    case Shapes::upward_and_downward_triangles:
      list.add({{i, j}, {i + a, j}, {i + a, j + a}});
      list.add({{i, j}, {i, j + a}, {i + a, j + a}});
      break;
    case Shapes::all_triangles:
      for (int b = 0; b < size; ++b) list.add({{i, j}, {i + a, j + b}, {i + b, j + b - a}});
      break;
  }
}

}  // namespace

Problem grid_problem(Shapes shapes, int size) {
  const bool squares = shapes == Shapes::upright_squares || shapes == Shapes::all_squares;
  const Grid grid{squares ? GridShape::square : GridShape::triangle, size};
  ShapeList list(grid);
  for (int i = 0; i < size; ++i) {
    for (int j = 0; j < grid.row_length(i); ++j) {
      for (int a = 1; i + a < size; ++a) add_shapes_at(list, shapes, size, i, j, a);
    }
  }
  return {.clauses = list.sorted_clauses(), .grid = grid};
}

}  // namespace satmems::instances
