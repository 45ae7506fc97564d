// Unit propagation and plain backtracking, which judge the encoders without the project's solver.
#include "tests/encoders/small_solver.hpp"

#include <algorithm>

namespace satmems::test {

SmallSolver::SmallSolver(const Cnf& cnf)
    : variable_count_(cnf.variable_count()),
      clauses_(clauses_of(cnf)),
      clauses_with_(2 * variable_count_ + 1),
      truth_(2 * variable_count_ + 1) {
  for (std::size_t i = 0; i < clauses_.size(); ++i) {
    for (const int literal : clauses_[i]) clauses_with_[index(literal)].push_back(i);
    const auto is_positive = [](int literal) { return literal > 0; };
    if (clauses_[i].size() < 2) short_clauses_.push_back(clauses_[i]);
    if (std::count_if(clauses_[i].begin(), clauses_[i].end(), is_positive) > 1)
      choice_clauses_.push_back(clauses_[i]);
  }
}

bool SmallSolver::assume(const std::vector<int>& literals) {
  undo(0);
  for (const int literal : literals) {
    if (!set(literal)) return false;
  }
  for (const std::vector<int>& clause : short_clauses_) {
    if (!visit(clause)) return false;
  }
  return propagate(0);
}

// After propagation, making every open variable false can fail only a clause that offers a choice
// of positive literals. So it is enough to branch on those.
bool SmallSolver::find_model() {
  const auto failing =
      std::find_if(choice_clauses_.begin(), choice_clauses_.end(),
                   [this](const auto& clause) { return needs_a_true_variable(clause); });
  if (failing == choice_clauses_.end()) return true;
  const std::size_t size = trail_.size();
  for (const int literal : *failing) {
    if (set(literal) && propagate(size) && find_model()) return true;
    undo(size);
  }
  return false;
}

bool SmallSolver::needs_a_true_variable(const std::vector<int>& clause) const {
  return std::none_of(clause.begin(), clause.end(), [this](int literal) {
    return literal > 0 ? is_true(literal) : !is_true(-literal);
  });
}

bool SmallSolver::set(int literal) {
  if (!is_open(literal)) return is_true(literal);
  truth_[index(literal)] = 1;
  trail_.push_back(literal);
  return true;
}

bool SmallSolver::propagate(std::size_t from) {
  for (; from < trail_.size(); ++from) {
    for (const std::size_t clause : clauses_with_[index(-trail_[from])]) {
      if (!visit(clauses_[clause])) return false;
    }
  }
  return true;
}

bool SmallSolver::visit(const std::vector<int>& clause) {
  int open = 0;
  for (const int literal : clause) {
    if (is_true(-literal)) continue;
    if (is_true(literal) || (open != 0 && open != literal)) return true;
    open = literal;
  }
  return open != 0 && set(open);
}

void SmallSolver::undo(std::size_t size) {
  for (; trail_.size() > size; trail_.pop_back()) truth_[index(trail_.back())] = 0;
}

std::uint64_t SmallSolver::search(int variable, std::uint64_t most) {
  while (variable <= variable_count_ && !is_open(variable)) ++variable;
  if (variable > variable_count_) return 1;
  const std::size_t size = trail_.size();
  std::uint64_t models = 0;
  for (const int literal : {-variable, variable}) {
    set(literal);
    if (propagate(size)) models += search(variable + 1, most - models);
    if (models == most) break;
    undo(size);
  }
  return models;
}

}  // namespace satmems::test
