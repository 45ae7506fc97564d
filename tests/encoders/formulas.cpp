// Making and measuring the formulas that the encoder tests look at.
#include "tests/encoders/formulas.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <stdexcept>

namespace satmems::test {

const Encoding& encoding_named(const std::string& name) {
  const Encoding* encoding = find_encoding(name);
  if (encoding == nullptr) throw std::runtime_error("the catalogue has no " + name);
  return *encoding;
}

std::vector<int> first_variables(int n) {
  std::vector<int> variables(n);
  std::iota(variables.begin(), variables.end(), 1);
  return variables;
}

Cnf encoded(const Encoding& encoding, Relation relation, int n, int bound, Glossary* glossary) {
  Cnf cnf;
  encode(cnf, encoding, first_variables(n), relation, bound, glossary);
  return cnf;
}

Relation own_relation(const Encoding& encoding) {
  return encoding.exactly ? Relation::exactly : Relation::at_most;
}

Clauses clauses_of(const Cnf& cnf) {
  Clauses clauses;
  cnf.for_each_clause([&](auto clause) { clauses.emplace_back(clause.begin(), clause.end()); });
  return clauses;
}

Size measured_size(const Cnf& cnf, int main_variables) {
  return {static_cast<std::uint64_t>(cnf.variable_count() - main_variables), cnf.clause_count(),
          cnf.literal_count()};
}

std::uint64_t main_literal_count(const Cnf& cnf, int main_variables) {
  return std::count_if(cnf.dimacs().begin(), cnf.dimacs().end(), [&](int literal) {
    return literal != 0 && std::abs(literal) <= main_variables;
  });
}

std::int64_t checksum(const Cnf& cnf) {
  std::int64_t sum = 0;
  for (const int cell : cnf.dimacs()) sum = (1000003 * sum + cell + 1000000) % 1000000007;
  return sum;
}

}  // namespace satmems::test
