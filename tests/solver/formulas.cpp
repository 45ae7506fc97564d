#include "tests/solver/formulas.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "satmems/formats.hpp"
#include "tests/support/paths.hpp"

namespace satmems::test {
namespace {

// The standard's distributions differ between libraries; its generator does not.
int roll(std::mt19937& random, int sides) {
  return static_cast<int>(random() % static_cast<unsigned>(sides));
}

}  // namespace

Problem reference_instance(const std::string& name) {
  return read_file(data_file("sat13/instances") / name).problem;
}

Cnf random_formula(std::mt19937& random, int variables) {
  constexpr std::array sizes{2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 4, 5, 9};
  Cnf cnf(variables);
  const int clauses = variables * (38 + roll(random, 14)) / 10;
  for (int k = 0; k < clauses; ++k) {
    std::vector<int> clause(roll(random, 300) == 0 ? 1 : sizes.at(roll(random, sizes.size())));
    for (int& literal : clause) literal = (1 + roll(random, variables)) * (2 * roll(random, 2) - 1);
    cnf.add(clause);
  }
  return cnf;
}

SolveOptions random_options(std::mt19937& random, int variables) {
  SolveOptions options;
  Parameters& parameters = options.parameters;
  parameters.seed = roll(random, 1000);
  parameters.first_purge = roll(random, 30);
  parameters.purge_growth = 1 + roll(random, 4);
  parameters.warm_ups = roll(random, 3);
  parameters.trivial_slack = roll(random, 2) == 0 ? 1 : 10;
  parameters.restart_agility = roll(random, 2) == 0 ? 1.0F : 0.05F;
  parameters.range_weight = static_cast<float>(roll(random, 3)) / 2;
  if (roll(random, 3) == 0) {
    options.branching = Branching::main;
    options.main_variables.emplace();
    for (int v = 1; v <= variables; v += 1 + roll(random, 3)) options.main_variables->push_back(v);
  }
  return options;
}

bool satisfies(std::span<const int> model, const Cnf& cnf) {
  const std::set<int> is_true(model.begin(), model.end());
  bool all = std::ranges::none_of(model, [&](int literal) { return is_true.contains(-literal); });
  cnf.for_each_clause([&](std::span<const int> clause) {
    all = all && std::ranges::any_of(clause, [&](int literal) {
            return is_true.contains(literal) || std::ranges::count(clause, -literal) > 0;
          });
  });
  return all;
}

std::vector<unsigned> solutions_by_brute_force(const Cnf& cnf, int counted) {
  std::set<unsigned> solutions;
  for (unsigned bits = 0; bits < 1U << cnf.variable_count(); ++bits) {
    const auto holds = [&](int l) { return ((bits >> (std::abs(l) - 1) & 1) != 0) == (l > 0); };
    bool all = true;
    cnf.for_each_clause([&](auto clause) { all = all && std::ranges::any_of(clause, holds); });
    if (all) solutions.insert(bits % (1U << counted));
  }
  return {solutions.begin(), solutions.end()};
}

}  // namespace satmems::test
