// The ladder encoding of Gent and Nightingale.
//
// The rungs y(1)…y(n) are true up to some point and false from there on, and x(i) is true just
// when that point is i. The paper has n-1 rungs and means "exactly one"; the last rung here lets
// the ladder be true throughout, when no literal is.
#include <vector>

#include "encoders/support/clauses.hpp"
#include "encoders/support/describer.hpp"

namespace satmems::encoders {
namespace {

void ladder(Cnf& cnf, Literals literals, int /*bound*/, Glossary* glossary) {
  const int n = length_of(literals);
  const std::vector<int> rungs = new_variable_list(cnf, n);
  const Describer describer(glossary, literals);

  for (int i = 1; i < n; ++i) cnf.add({-rungs[i], rungs[i - 1]});
  for (int i = 0; i < n; ++i) {
    const int previous = i == 0 ? absent : rungs[i - 1];
    add_present(cnf, {-previous, rungs[i], literals[i]});
    if (previous != absent) cnf.add({-literals[i], previous});
    cnf.add({-literals[i], -rungs[i]});
    if (describer.wanted()) describer.define(rungs[i], "none of " + describer.range(0, i + 1));
  }
}

Size ladder_size(int n, int /*bound*/) {
  return auxiliaries(n) + clauses(2, 2) + (n - 1) * (clauses(3, 2) + clauses(1, 3));
}

}  // namespace

std::vector<Encoding> ladder_encodings() {
  return {{.name = "ladder",
           .at_most = ladder,
           .at_most_size = ladder_size,
           .bounds = Bounds::at_most_one,
           .arc_consistent = true,
           .summary = "a chain of auxiliaries that turns false at the true literal",
           .source = "Gent, Nightingale 2004",
           .growth = "n",
           .pysat_name = "ladder"}};
}

}  // namespace satmems::encoders
