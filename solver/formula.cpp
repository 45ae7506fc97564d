#include "solver/formula.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <stdexcept>

namespace satmems::cdcl {
namespace {

std::size_t magnitude(int dimacs) {
  return static_cast<std::size_t>(std::abs(std::int64_t{dimacs}));
}

}  // namespace

Lit Names::intern(int dimacs) {
  const std::size_t name = magnitude(dimacs);
  if (name < dense_limit_ && name >= dense_.size()) dense_.resize(name + 1);
  Var& v = name < dense_limit_ ? dense_[name] : sparse_[name];
  if (v == Var::none) {
    if (dimacs == std::numeric_limits<int>::min()) {
      throw std::invalid_argument("the literal -2147483648 has no complement");
    }
    names_.push_back(std::abs(dimacs));
    v = Var{size()};
  }
  return literal(v, dimacs < 0);
}

Lit Names::find(int dimacs) const {
  const std::size_t name = magnitude(dimacs);
  Var v = name < dense_.size() ? dense_[name] : Var::none;
  if (const auto entry = sparse_.find(name); entry != sparse_.end()) v = entry->second;
  return v == Var::none ? Lit::none : literal(v, dimacs < 0);
}

Formula::Formula(std::span<const int> clauses) : names_(2 * clauses.size()) {
  // Below this, a literal's code and one more bit fit in a Reason.
  constexpr std::size_t max_cells = (std::size_t{1} << 30) - 1;
  if (clauses.size() > max_cells) {
    throw std::length_error("the solver takes fewer than 2^30 literals and clauses in all");
  }
  if (!clauses.empty() && clauses.back() != 0) {
    throw std::invalid_argument("the last clause does not end in 0");
  }
  std::vector<bool> in_clause(2 * clauses.size() + 2);  // by literal
  for (auto begin = clauses.begin(); begin != clauses.end();) {
    const auto end = std::find(begin, clauses.end(), 0);
    read_clause({begin, end}, in_clause);
    begin = end + 1;
  }
  size_.variables = names_.size();
  size_.literals = literals_.size();
}

void Formula::read_clause(std::span<const int> clause, std::vector<bool>& in_clause) {
  bool tautology = false;
  for (const int dimacs : clause) {
    const Lit l = names_.intern(dimacs);
    tautology = in_clause[code(~l)];
    if (tautology) break;
    if (!in_clause[code(l)]) literals_.push_back(l);
    in_clause[code(l)] = true;
  }
  for (const Lit l : std::span(literals_).subspan(starts_.back())) in_clause[code(l)] = false;

  if (tautology) {
    literals_.resize(starts_.back());
  } else {
    ++size_.clauses;
  }
  dropped_.push_back(tautology);
  starts_.push_back(static_cast<std::uint32_t>(literals_.size()));
}

void Formula::forget_clauses() {
  literals_ = std::vector<Lit>();
  starts_ = std::vector<std::uint32_t>();
  dropped_ = std::vector<bool>();
}

}  // namespace satmems::cdcl
