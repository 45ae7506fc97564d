// Appending clauses and variables to a Cnf.
#include "satmems/cnf.hpp"

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <limits>
#include <stdexcept>

namespace satmems {

int Cnf::new_variables(int count) {
  if (count < 0) throw std::invalid_argument("cannot take a negative number of variables");
  if (std::max(count, 1) > std::numeric_limits<int>::max() - variable_count_) {
    throw std::length_error("the formula needs more than 2147483647 variables");
  }
  const int first = variable_count_ + 1;
  variable_count_ += count;
  return first;
}

void Cnf::reserve(std::size_t clauses, std::size_t literals) {
  const std::size_t room = cells_.max_size() - cells_.size();
  if (clauses > room || literals > room - clauses) {
    throw std::length_error("the formula needs more clauses than memory can hold");
  }
  const std::size_t needed = cells_.size() + clauses + literals;
  // Growing by at least half keeps many small requests from copying the list each time.
  if (needed > cells_.capacity()) cells_.reserve(std::max(needed, cells_.capacity() / 2 * 3));
}

void Cnf::add(std::span<const int> clause) {
  int highest = variable_count_;
  for (const int literal : clause) {
    if (literal == 0 || literal == std::numeric_limits<int>::min()) {
      throw std::invalid_argument("a literal must be a variable from 1 up, or its negation");
    }
    highest = std::max(highest, std::abs(literal));
  }
  // Growing may move the cells, so a clause that lies among them is copied out first.
  const std::less<> before;
  if (!before(clause.data(), cells_.data()) &&
      before(clause.data(), cells_.data() + cells_.size())) {
    const std::vector<int> copy(clause.begin(), clause.end());
    cells_.insert(cells_.end(), copy.begin(), copy.end());
  } else {
    cells_.insert(cells_.end(), clause.begin(), clause.end());
  }
  cells_.push_back(0);
  ++clause_count_;
  variable_count_ = highest;
}

}  // namespace satmems
