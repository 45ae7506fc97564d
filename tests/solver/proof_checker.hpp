// A small checker of clausal proofs. It shares no code with the solver.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace satmems::test {

struct ProofStep {
  bool is_deletion = false;
  std::vector<int> clause;
  bool operator==(const ProofStep&) const = default;
};

std::vector<ProofStep> parse_text_proof(const std::string& text);
std::vector<ProofStep> parse_binary_proof(std::string_view bytes);

/// Returns "" for a refutation, and otherwise the first fault. It is stricter than DRAT: each added
/// clause must follow by unit propagation, and each deleted one must be there and is really
/// deleted.
std::string find_proof_fault(std::span<const int> formula, const std::vector<ProofStep>& proof);

}  // namespace satmems::test
