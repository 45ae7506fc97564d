// Making and measuring the formulas that the encoder tests look at.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "satmems/encoders.hpp"

namespace satmems::test {

using Clauses = std::vector<std::vector<int>>;

/// Throws if the catalogue has no such name.
const Encoding& encoding_named(const std::string& name);

std::vector<int> first_variables(int n);

/// The constraint on variables 1…n.
Cnf encoded(const Encoding& encoding, Relation relation, int n, int bound,
            Glossary* glossary = nullptr);

/// "Exactly" for an -exact encoding and "at most" for the others, as in the published tables.
Relation own_relation(const Encoding& encoding);

Clauses clauses_of(const Cnf& cnf);
Size measured_size(const Cnf& cnf, int main_variables);
std::uint64_t main_literal_count(const Cnf& cnf, int main_variables);

/// Changes with the order of clauses, the order of literals and the numbering.
std::int64_t checksum(const Cnf& cnf);

}  // namespace satmems::test
