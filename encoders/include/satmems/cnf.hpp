// A list of clauses over DIMACS literals.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>
#include <vector>

namespace satmems {

class Cnf {
 public:
  /// Variables 1..variable_count are taken; new ones are numbered above them.
  explicit Cnf(int variable_count = 0) : variable_count_(variable_count) {}

  /// Takes `count` consecutive new variables and returns the first.
  int new_variables(int count);
  int new_variable() { return new_variables(1); }

  /// Appends a clause, and raises variable_count() to cover its literals.
  void add(std::span<const int> clause);
  void add(std::initializer_list<int> clause) { add(std::span(clause.begin(), clause.size())); }

  /// Makes room for so many more clauses and literals, to spare the copying as the list grows.
  void reserve(std::size_t clauses, std::size_t literals);

  int variable_count() const { return variable_count_; }
  std::size_t clause_count() const { return clause_count_; }
  std::size_t literal_count() const { return cells_.size() - clause_count_; }

  /// All the literals, with a 0 after each clause: the form that solve() takes.
  std::span<const int> dimacs() const { return cells_; }

  /// Calls visit(std::span<const int>) for each clause in order.
  template <class Visitor>
  void for_each_clause(Visitor visit) const {
    for (std::size_t begin = 0, end = 0; end < cells_.size(); ++end) {
      if (cells_[end] != 0) continue;
      visit(dimacs().subspan(begin, end - begin));
      begin = end + 1;
    }
  }

  bool operator==(const Cnf&) const = default;

 private:
  std::vector<int> cells_;
  std::size_t clause_count_ = 0;
  int variable_count_;
};

}  // namespace satmems
