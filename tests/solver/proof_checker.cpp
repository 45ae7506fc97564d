#include "tests/solver/proof_checker.hpp"

#include <algorithm>
#include <cstdlib>
#include <set>
#include <sstream>

namespace satmems::test {
namespace {

using SortedClause = std::vector<int>;

SortedClause sorted_clause(std::vector<int> literals) {
  std::ranges::sort(literals);
  literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
  return literals;
}

/// Assumes that `lemma` is false, and sweeps over all the clauses until one is false too.
bool follows_by_propagation(const SortedClause& lemma, const std::multiset<SortedClause>& clauses,
                            int variables) {
  std::vector<int> true_literal(variables + 1);  // of each variable, or 0
  for (const int literal : lemma) true_literal.at(std::abs(literal)) = -literal;
  for (bool changed = true; changed;) {
    changed = false;
    for (const SortedClause& clause : clauses) {
      int not_false = 0;
      int last = 0;
      for (const int literal : clause) {
        if (true_literal[std::abs(literal)] == -literal) continue;
        last = literal;
        if (++not_false > 1) break;
      }
      if (not_false == 0) return true;
      if (not_false == 1 && true_literal[std::abs(last)] == 0) {
        true_literal[std::abs(last)] = last;
        changed = true;
      }
    }
  }
  return false;
}

}  // namespace

std::vector<ProofStep> parse_text_proof(const std::string& text) {
  std::vector<ProofStep> steps;
  ProofStep step;
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    if (word == "d") {
      step.is_deletion = true;
    } else if (word != "0") {
      step.clause.push_back(std::stoi(word));
    } else {
      steps.push_back(step);
      step = {};
    }
  }
  return steps;
}

std::vector<ProofStep> parse_binary_proof(std::string_view bytes) {
  std::size_t next = 0;
  const auto read_number = [&] {
    int number = 0;
    for (int shift = 0;; shift += 7) {
      const auto byte = static_cast<unsigned char>(bytes.at(next++));
      number += byte % 128 << shift;
      if (byte < 128) return number;
    }
  };
  std::vector<ProofStep> steps;
  while (next < bytes.size()) {
    const char kind = bytes[next++];
    if (kind != 'a' && kind != 'd') throw std::runtime_error("a step begins with neither a nor d");
    ProofStep& step = steps.emplace_back();
    step.is_deletion = kind == 'd';
    while (const int number = read_number()) {
      step.clause.push_back(number % 2 == 0 ? number / 2 : -(number / 2));
    }
  }
  return steps;
}

std::string find_proof_fault(std::span<const int> formula, const std::vector<ProofStep>& proof) {
  std::multiset<SortedClause> clauses;
  std::vector<int> literals;
  int variables = 0;
  for (const int literal : formula) {
    variables = std::max(variables, std::abs(literal));
    if (literal != 0) {
      literals.push_back(literal);
    } else {
      clauses.insert(sorted_clause(literals));
      literals.clear();
    }
  }
  for (std::size_t k = 0; k < proof.size(); ++k) {
    const SortedClause clause = sorted_clause(proof[k].clause);
    if (proof[k].is_deletion) {
      const auto found = clauses.find(clause);
      if (found == clauses.end()) return std::to_string(k + 1) + ": deletes an absent clause";
      clauses.erase(found);
    } else if (!follows_by_propagation(clause, clauses, variables)) {
      return std::to_string(k + 1) + ": does not follow";
    } else if (clause.empty()) {
      return "";
    } else {
      clauses.insert(clause);
    }
  }
  return "no empty clause";
}

}  // namespace satmems::test
