// Compares an encoding of your own with three from the catalogue, by the median mems over 19 seeds.
#include <algorithm>
#include <iostream>
#include <vector>

#include "satmems/families.hpp"
#include "satmems/solver.hpp"
#include "satmems/translate.hpp"

namespace {

/// A counter in which reached[k] says that more than k of the literals so far are true.
void running_total(satmems::Cnf& cnf, std::span<const int> literals, int bound,
                   satmems::Glossary* /*unused*/) {
  int before = 0;  // the first variable of the previous literal's reached[]
  for (const int literal : literals) {
    const int reached = cnf.new_variables(bound);
    cnf.add({-literal, reached});
    if (before != 0) {
      for (int k = 0; k < bound; ++k) cnf.add({-(before + k), reached + k});
      for (int k = 1; k < bound; ++k) cnf.add({-literal, -(before + k - 1), reached + k});
      cnf.add({-literal, -(before + bound - 1)});
    }
    before = reached;
  }
}

void show_median(const satmems::Problem& problem, const satmems::EncodingChoice& encoding) {
  const satmems::Cnf cnf = satmems::to_cnf(problem, encoding);
  std::vector<satmems::Result> runs;
  for (satmems::SolveOptions options; options.parameters.seed < 19; ++options.parameters.seed) {
    runs.push_back(satmems::solve(cnf.dimacs(), options));
  }
  std::sort(runs.begin(), runs.end(), [](const auto& a, const auto& b) {
    return a.counts.search_mems < b.counts.search_mems;
  });
  const satmems::Result& median = runs[runs.size() / 2];
  std::cout << encoding.name() << ": " << to_string(median.answer) << ", "
            << median.counts.search_mems << " mems\n";
}

}  // namespace

int main() {
  const satmems::Problem problem = satmems::built_in_problem("A152125:6:unsat");
  show_median(problem, satmems::Encoding{.name = "running-total", .at_most = running_total});
  for (const char* name : {"seq", "tree", "sort"}) {
    show_median(problem, satmems::choose_encoding(name));
  }
}
