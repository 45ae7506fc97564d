// Unit propagation and plain backtracking, which judge the encoders without the project's solver.
#pragma once

#include <cstdint>
#include <vector>

#include "tests/encoders/formulas.hpp"

namespace satmems::test {

class SmallSolver {
 public:
  explicit SmallSolver(const Cnf& cnf);

  /// Starts afresh, sets these literals and propagates. False on a conflict.
  bool assume(const std::vector<int>& literals);
  bool is_true(int literal) const { return truth_[index(literal)] != 0; }

  /// Whether some model extends the assumptions.
  bool find_model();
  /// How many models extend the assumptions, counting no further than `most`.
  std::uint64_t count_models(std::uint64_t most = UINT64_MAX) { return search(1, most); }

 private:
  std::size_t index(int literal) const { return variable_count_ + literal; }
  bool is_open(int literal) const { return !is_true(literal) && !is_true(-literal); }
  bool set(int literal);
  bool propagate(std::size_t from);
  bool visit(const std::vector<int>& clause);
  bool needs_a_true_variable(const std::vector<int>& clause) const;
  void undo(std::size_t size);
  std::uint64_t search(int variable, std::uint64_t most);

  int variable_count_;
  Clauses clauses_;
  std::vector<std::vector<std::size_t>> clauses_with_;
  Clauses short_clauses_;   ///< empty or unit
  Clauses choice_clauses_;  ///< with two or more positive literals
  std::vector<char> truth_;
  std::vector<int> trail_;
};

}  // namespace satmems::test
