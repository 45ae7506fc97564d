// The pigeonhole forms: each of q = n-r pigeons needs a hole of its own, and only a false literal
// is a hole. Pigeons k and holes j count from 1.
#include <string>
#include <vector>

#include "encoders/counters/sequential.hpp"
#include "encoders/support/clauses.hpp"
#include "encoders/support/describer.hpp"

namespace satmems::encoders {
namespace {

std::string pigeon_in_hole(const Describer& describer, int k, int j) {
  return "pigeon " + std::to_string(k) + " sits at " + describer.name(j - 1) + ", which is false";
}

/// z(k,j) puts pigeon k in hole j.
void hooker(Cnf& cnf, Literals literals, int bound, Glossary* glossary) {
  const int n = length_of(literals);
  const int q = n - bound;
  const int base = take_variables(cnf, saturating_product(q, n));
  const auto z = [&](int k, int j) { return base + (k - 1) * n + (j - 1); };
  const Describer describer(glossary, literals);

  for (int k = 1; k <= q; ++k) {
    for (int j = 1; j <= n; ++j) {
      cnf.add({-z(k, j), -literals[j - 1]});
      if (describer.wanted()) describer.define(z(k, j), pigeon_in_hole(describer, k, j));
    }
  }
  std::vector<int> somewhere(n);
  for (int k = 1; k <= q; ++k) {
    for (int j = 1; j <= n; ++j) somewhere[j - 1] = z(k, j);
    cnf.add(somewhere);
  }
  for (int j = 1; j <= n; ++j) {
    for (int k = 1; k <= q; ++k) {
      for (int other = k + 1; other <= q; ++other) cnf.add({-z(k, j), -z(other, j)});
    }
  }
}

Size hooker_size(int n, int bound) {
  const Count q = n - bound;
  return auxiliaries(q * n) + clauses(q * n, 2) + clauses(q, n) + n * clauses(binomial(q, 2), 2);
}

/// f(k,j) puts pigeon k in hole j. The pigeons keep their order, so pigeon k has only the holes
/// k…k+r to choose from.
void ordered(Cnf& cnf, Literals literals, int r, Glossary* glossary) {
  const int q = length_of(literals) - r;
  const int base = take_variables(cnf, saturating_product(q, r + 1));
  const auto f = [&](int k, int j) { return base + (k - 1) * (r + 1) + (j - k); };
  const Describer describer(glossary, literals);

  std::vector<int> clause;
  const auto add_holes_from = [&](int k, int first) {
    for (int j = first; j <= k + r; ++j) clause.push_back(f(k, j));
    cnf.add(clause);
    clause.clear();
  };
  for (int k = 1; k <= q; ++k) {
    for (int j = k; j <= k + r; ++j) {
      cnf.add({-f(k, j), -literals[j - 1]});
      if (describer.wanted()) describer.define(f(k, j), pigeon_in_hole(describer, k, j));
    }
  }
  for (int k = 1; k <= q; ++k) add_holes_from(k, k);
  for (int k = 1; k < q; ++k) {
    for (int j = k + 1; j <= k + r; ++j) {
      clause.push_back(-f(k, j));
      add_holes_from(k + 1, j + 1);
    }
  }
}

Size ordered_size(int n, int bound) {
  const Count r = bound;
  const Count q = n - bound;
  const Size next_pigeon_is_later{.clauses = r, .literals = r + binomial(r + 1, 2)};
  return q * (auxiliaries(r + 1) + clauses(r + 1, 2) + clauses(1, r + 1)) +
         (q - 1) * next_pigeon_is_later;
}

/// g(k,j) says that pigeon k sits beyond hole j. This is s(k, j-k+1) of the sequential counter,
/// and the clauses are the counter's in another order.
void transition(Cnf& cnf, Literals literals, int r, Glossary* glossary) {
  const int q = length_of(literals) - r;
  const int base = take_variables(cnf, saturating_product(q, r));
  const auto g = [&](int k, int j) {
    return j < k || j >= k + r ? absent : base + (j - k) * q + (k - 1);
  };

  for (int k = 1; k < q; ++k) {
    for (int j = k; j < k + r; ++j) cnf.add({-g(k, j), g(k + 1, j + 1)});
  }
  for (int k = 1; k <= q; ++k) {
    for (int j = k - 1; j < k + r; ++j) add_present(cnf, {-g(k, j), g(k, j + 1), -literals[j]});
  }

  const Describer describer(glossary, literals);
  if (!describer.wanted()) return;
  for (int k = 1; k <= q; ++k) {
    for (int j = k; j < k + r; ++j) {
      describer.define(g(k, j), at_least(j - k + 1, describer.range(0, j)),
                       CounterCell{k, j - k + 1});
    }
  }
}

}  // namespace

std::vector<Encoding> pigeonhole_encodings() {
  return {{.name = "pigeon-hooker",
           .at_most = hooker,
           .at_most_size = hooker_size,
           .summary = "n-r pigeons, each at a false literal of its own",
           .source = "Hooker; Warners",
           .growth = "n (n-r)^2"},
          {.name = "pigeon-ordered",
           .at_most = ordered,
           .at_most_size = ordered_size,
           .arc_consistent = true,
           .summary = "pigeons that keep their order",
           .source = "Jabbour et al. 2013",
           .growth = "r (n-r)"},
          {.name = "pigeon-transition",
           .at_most = transition,
           .at_most_size = plain_counter_size,
           .arc_consistent = true,
           .summary = "ordered pigeons in unary: the clauses of seq in another order",
           .source = "Wynn 2018",
           .growth = "r (n-r)"}};
}

}  // namespace satmems::encoders
