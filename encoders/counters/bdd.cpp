// The decision diagram of Eén and Sörensson, with their six clauses for each if-then-else node.
//
// The node reached after t true and f false literals tests the next literal, and is true when at
// most r-t of those that remain are true. It fails once t > r, and succeeds once f = n-r.
#include <string>
#include <vector>

#include "encoders/support/clauses.hpp"
#include "encoders/support/describer.hpp"

namespace satmems::encoders {
namespace {

/// node = test ? high : low, where an absent `high` is false and an absent `low` is true. The last
/// two clauses are redundant, but decide the node from its children while the test is open.
void if_then_else(Cnf& cnf, int node, int test, int high, int low) {
  if (high != absent) cnf.add({-test, -high, node});
  add_present(cnf, {test, -low, node});
  add_present(cnf, {-test, high, -node});
  if (low != absent) cnf.add({test, low, -node});
  if (high != absent) add_present(cnf, {-high, -low, node});
  if (low != absent) add_present(cnf, {high, low, -node});
}

void bdd(Cnf& cnf, Literals literals, int bound, Glossary* glossary) {
  const int n = length_of(literals);
  const int w = n - bound;
  const int base = take_variables(cnf, saturating_product(bound + 1, w));
  const auto node = [&](int t, int f) { return t > bound || f == w ? absent : base + t * w + f; };
  const Describer describer(glossary, literals);

  for (int t = 0; t <= bound; ++t) {
    for (int f = 0; f < w; ++f) {
      if_then_else(cnf, node(t, f), literals[t + f], node(t + 1, f), node(t, f + 1));
      if (!describer.wanted()) continue;
      describer.define(node(t, f), "at most " + std::to_string(bound - t) + " of " +
                                       describer.range(t + f, n - t - f));
    }
  }
  cnf.add({node(0, 0)});
}

Size bdd_size(int n, int bound) {
  const Count r = bound;
  const Count w = n - bound;
  const Size inner_nodes = r * (w - 1) * clauses(6, 3);
  const Size nodes_with_one_terminal = (r + w - 1) * (clauses(2, 3) + clauses(2, 2));
  const Size last_node_and_root = clauses(2, 2) + clauses(1, 1);
  return auxiliaries((r + 1) * w) + inner_nodes + nodes_with_one_terminal + last_node_and_root;
}

}  // namespace

std::vector<Encoding> bdd_encodings() {
  return {{.name = "bdd",
           .at_most = bdd,
           .at_most_size = bdd_size,
           .arc_consistent = true,
           .summary = "binary decision diagram, as if-then-else gates",
           .source = "Eén, Sörensson 2006",
           .growth = "r (n-r)",
           .pblib_name = "AMK BDD"}};
}

}  // namespace satmems::encoders
