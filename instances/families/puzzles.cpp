// Puzzles made of clauses and at-most-one constraints.
#include "instances/families/puzzles.hpp"

namespace satmems::instances {
namespace {

// Lists of variables, such as the squares of each column.
using Groups = std::vector<std::vector<int>>;

int new_variable(Problem& problem, char first, int i, char second, int j) {
  problem.names.push_back(first + std::to_string(i) + second + std::to_string(j));
  return problem.clauses.new_variable();
}

void at_least_one_of_each(Problem& problem, const Groups& groups) {
  for (const std::vector<int>& group : groups) problem.clauses.add(group);
}

void at_most_one_of_each(Problem& problem, const Groups& groups) {
  for (const std::vector<int>& group : groups) {
    if (group.size() > 1) problem.add({group, Relation::at_most, 1});
  }
}

}  // namespace

Problem pigeon_problem(int pigeons, int holes) {
  Problem problem;
  Groups by_pigeon(pigeons);
  Groups by_hole(holes);
  for (int pigeon = 0; pigeon < pigeons; ++pigeon) {
    for (int hole = 0; hole < holes; ++hole) {
      const int variable = new_variable(problem, 'p', pigeon + 1, 'h', hole + 1);
      by_pigeon[pigeon].push_back(variable);
      by_hole[hole].push_back(variable);
    }
  }
  at_least_one_of_each(problem, by_pigeon);
  at_most_one_of_each(problem, by_hole);
  return problem;
}

Problem queens_problem(int rows, int columns) {
  Problem problem;
  Groups by_row(rows);
  Groups by_column(columns);
  Groups by_sum(rows + columns - 1);
  Groups by_difference(rows + columns - 1);
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      const int variable = new_variable(problem, 'r', row + 1, 'c', column + 1);
      by_row[row].push_back(variable);
      by_column[column].push_back(variable);
      by_sum[row + column].push_back(variable);
      by_difference[row - column + columns - 1].push_back(variable);
    }
  }
  at_least_one_of_each(problem, by_row);
  for (const Groups* lines : {&by_row, &by_column, &by_sum, &by_difference}) {
    at_most_one_of_each(problem, *lines);
  }
  return problem;
}

Problem langford_problem(int n) {
  const int slots = 2 * n;
  Problem problem;
  Groups by_digit(n);
  Groups by_slot(slots);
  for (int digit = 1; digit <= n; ++digit) {
    for (int slot = 0; slot + digit + 1 < slots; ++slot) {
      const int variable = new_variable(problem, 'd', digit, 's', slot + 1);
      by_digit[digit - 1].push_back(variable);
      by_slot[slot].push_back(variable);
      by_slot[slot + digit + 1].push_back(variable);
    }
  }
  for (const Groups* groups : {&by_digit, &by_slot}) {
    at_least_one_of_each(problem, *groups);
    at_most_one_of_each(problem, *groups);
  }
  return problem;
}

}  // namespace satmems::instances
