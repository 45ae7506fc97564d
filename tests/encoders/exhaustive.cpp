// Checks that try every assignment.
#include "tests/encoders/exhaustive.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <optional>
#include <random>
#include <sstream>

#include "satmems/solver.hpp"
#include "tests/encoders/small_solver.hpp"

namespace satmems::test {
namespace {

/// Bit i-1 of `bits` is the value of variable i.
std::vector<int> assignment(unsigned bits, int n) {
  std::vector<int> literals = first_variables(n);
  for (int& literal : literals) {
    if (((bits >> (literal - 1)) & 1) == 0) literal = -literal;
  }
  return literals;
}

std::string in_words(const std::vector<int>& literals) {
  std::string text = "{";
  for (const int literal : literals) text += ' ' + std::to_string(literal);
  return text + " }";
}

int true_among(const std::vector<int>& literals, const std::vector<int>& values) {
  return static_cast<int>(std::count_if(literals.begin(), literals.end(), [&](int literal) {
    return values[std::abs(literal) - 1] == literal;
  }));
}

bool holds(int count, Relation relation, int bound) {
  return (relation == Relation::at_least || count <= bound) &&
         (relation == Relation::at_most || count >= bound);
}

/// Whether the literals of `values` with this sign force all the others.
bool forces_the_rest(SmallSolver& solver, const std::vector<int>& values, bool positive) {
  std::vector<int> given = values;
  std::erase_if(given, [&](int literal) { return (literal > 0) != positive; });
  return solver.assume(given) && std::all_of(values.begin(), values.end(),
                                             [&](int value) { return solver.is_true(value); });
}

struct CountClaim {
  int variable = 0;
  Relation relation = Relation::at_most;
  int bound = 0;
  std::vector<int> literals;
};

/// Reads "at least 2 of x5…x7, x1", "at most 2 of …" and "none of …".
std::optional<CountClaim> read_claim(int variable, const std::string& meaning) {
  CountClaim claim;
  claim.variable = variable;
  std::istringstream words(meaning);
  std::string word;
  words >> word;
  if (word == "at") {
    words >> word >> claim.bound;
    claim.relation = word == "least" ? Relation::at_least : Relation::at_most;
  } else if (word != "none") {
    return std::nullopt;
  }
  for (words >> word; words >> word;) {
    if (word.front() != 'x') return std::nullopt;
    const int last = std::stoi(word.substr(word.rfind('x') + 1));
    for (int x = std::stoi(word.substr(1)); x <= last; ++x) claim.literals.push_back(x);
  }
  return claim;
}

}  // namespace

std::string wrong_assignment(const Encoding& encoding, const std::vector<int>& literals,
                             Relation relation, int bound) {
  int variables = 0;
  for (const int literal : literals) variables = std::max(variables, std::abs(literal));
  Cnf cnf;
  encode(cnf, encoding, literals, relation, bound);
  SmallSolver solver(cnf);
  for (unsigned bits = 0; bits < 1U << variables; ++bits) {
    const std::vector<int> values = assignment(bits, variables);
    const bool admitted = solver.assume(values) && solver.find_model();
    if (admitted == holds(true_among(literals, values), relation, bound)) continue;
    return encoding.name + (admitted ? " admits " : " refuses ") + in_words(values) +
           " for relation " + std::to_string(static_cast<int>(relation)) + ", bound " +
           std::to_string(bound) + " on " + in_words(literals);
  }
  return "";
}

std::string wrong_assignment(const Encoding& encoding, const std::vector<int>& literals) {
  const int n = static_cast<int>(literals.size());
  for (const Relation relation : {Relation::at_most, Relation::at_least, Relation::exactly}) {
    for (int bound = -1; bound <= n + 1; ++bound) {
      if (why_not_applicable(encoding, relation, n, bound)) continue;
      std::string fault = wrong_assignment(encoding, literals, relation, bound);
      if (!fault.empty()) return fault;
    }
  }
  return "";
}

std::string wrong_sample(const Encoding& encoding, int n, int bound, int samples) {
  const Cnf constraint = encoded(encoding, Relation::at_most, n, bound);
  std::mt19937 random(n * 100 + bound);
  std::vector<int> variables = first_variables(n);
  for (int sample = 0; sample < 2 * samples; ++sample) {
    std::shuffle(variables.begin(), variables.end(), random);
    const int true_count = bound + sample % 2;
    Cnf cnf = constraint;
    for (int i = 0; i < n; ++i) cnf.add({i < true_count ? variables[i] : -variables[i]});
    if (solve(cnf.dimacs()).answer == (true_count == bound ? Answer::sat : Answer::unsat)) continue;
    return encoding.name + " is wrong for at most " + std::to_string(bound) + " of " +
           std::to_string(n) + " on " +
           in_words({variables.begin(), variables.begin() + true_count});
  }
  return "";
}

std::string missed_propagation(const Encoding& encoding, Relation relation, int n, int bound) {
  SmallSolver solver(encoded(encoding, relation, n, bound));
  for (unsigned bits = 0; bits < 1U << n; ++bits) {
    if (std::popcount(bits) != bound) continue;
    const std::vector<int> values = assignment(bits, n);
    if (!forces_the_rest(solver, values, true) ||
        (relation == Relation::exactly && !forces_the_rest(solver, values, false))) {
      return encoding.name + " does not propagate to " + in_words(values);
    }
  }
  return "";
}

std::string assignment_with_several_models(const Cnf& cnf, int n) {
  SmallSolver solver(cnf);
  for (unsigned bits = 0; bits < 1U << n; ++bits) {
    const std::vector<int> values = assignment(bits, n);
    if (solver.assume(values) && solver.count_models(2) == 2) return in_words(values);
  }
  return "";
}

std::string untrue_description(const Encoding& encoding, int n, int bound, int& checked) {
  Glossary glossary;
  SmallSolver solver(encoded(encoding, own_relation(encoding), n, bound, &glossary));
  std::vector<CountClaim> claims;
  for (const auto& [variable, auxiliary] : glossary.auxiliaries) {
    if (auto claim = read_claim(variable, auxiliary.meaning)) claims.push_back(*claim);
  }
  checked += static_cast<int>(claims.size());

  for (unsigned bits = 0; bits < 1U << n; ++bits) {
    if (std::popcount(bits) != bound) continue;
    const std::vector<int> values = assignment(bits, n);
    std::vector<int> stated = values;
    for (const CountClaim& claim : claims) {
      const bool truth = holds(true_among(claim.literals, values), claim.relation, claim.bound);
      stated.push_back(truth ? claim.variable : -claim.variable);
    }
    if (!solver.assume(stated) || !solver.find_model()) {
      return encoding.name + " refuses the stated meanings " + in_words(stated);
    }
  }
  return "";
}

}  // namespace satmems::test
