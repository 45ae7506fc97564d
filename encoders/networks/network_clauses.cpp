// From a sorting network and a bound on its outputs to clauses.
#include "encoders/networks/network_clauses.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "encoders/networks/wire_states.hpp"

namespace satmems::encoders {
namespace {

std::vector<WireState> wire_states(const Network& network, const Wires& outputs, int bound,
                                   SetOutputs set_outputs) {
  std::vector<WireState> states(network.wire_count(), WireState::active);
  const int first = set_outputs == SetOutputs::all ? 0 : bound;
  const int end = set_outputs == SetOutputs::one ? bound + 1 : length_of(outputs);
  for (int i = first; i < end; ++i) {
    states[outputs[i]] = i < bound ? WireState::known_true : WireState::known_false;
  }
  deduce_wire_states(network, states);
  return states;
}

class ClauseWriter {
 public:
  ClauseWriter(const Network& network, std::vector<WireState> states, NetworkVariant variant)
      : network_(network),
        states_(std::move(states)),
        variant_(variant),
        joined_to_(network.wire_count()) {
    std::iota(joined_to_.begin(), joined_to_.end(), 0);
    for (const Comparator& comparator : network.comparators()) {
      if (!collapses(comparator)) continue;
      for (const Wire input : {comparator.a, comparator.b}) {
        if (!is_false(input)) joined_to_[input] = comparator.either;
      }
    }
    for (Wire input = 0; input < network.input_count(); ++input) {
      // Sharing a variable with a literal would constrain that literal.
      if (!is_active(input) || joined_to_[input] != input) {
        throw std::logic_error("a sorting network has simplified one of its inputs away");
      }
    }
  }

  void write(Cnf& cnf, Literals literals) {
    const std::vector<int> literal_of = number_wires(cnf, literals);
    for_each_clause([&](std::span<const Term> terms) {
      std::array<int, 3> clause{};
      std::transform(terms.begin(), terms.end(), clause.begin(), [&](Term term) {
        return term.positive ? literal_of[term.wire] : -literal_of[term.wire];
      });
      cnf.add(std::span(clause.data(), terms.size()));
    });
  }

 private:
  struct Term {
    Wire wire;
    bool positive;
  };
  static Term yes(Wire wire) { return {wire, true}; }
  static Term no(Wire wire) { return {wire, false}; }

  bool is_active(Wire wire) const { return states_[wire] == WireState::active; }
  bool is_false(Wire wire) const { return states_[wire] == WireState::known_false; }

  /// A collapsed comparator has no clauses: its inputs that are not false are joined to `either`.
  bool collapses(const Comparator& c) const {
    if (!is_active(c.either)) return false;
    if (is_false(c.a) || is_false(c.b)) return true;
    return variant_.shares_or_gates && states_[c.both] == WireState::irrelevant && is_active(c.a) &&
           is_active(c.b);
  }

  /// The wire furthest along among those joined with this one. Halving keeps the paths short.
  Wire representative(Wire wire) {
    while (joined_to_[wire] != wire) wire = joined_to_[wire] = joined_to_[joined_to_[wire]];
    return wire;
  }

  /// Visits what is left of a clause, unless it is satisfied or holds an irrelevant wire.
  template <class Visitor>
  void simplify(std::initializer_list<Term> terms, Visitor& visit) {
    std::array<Term, 3> left{};
    std::size_t length = 0;
    for (const Term term : terms) {
      const WireState state = states_[term.wire];
      if (state == WireState::active) {
        left[length++] = {representative(term.wire), term.positive};
      } else if (state != (term.positive ? WireState::known_false : WireState::known_true)) {
        return;
      }
    }
    visit(std::span<const Term>(left.data(), length));
  }

  template <class Visitor>
  void for_each_clause(Visitor visit) {
    for (const Comparator& c : network_.comparators()) {
      if (collapses(c)) continue;
      simplify({no(c.a), yes(c.either)}, visit);
      simplify({no(c.b), yes(c.either)}, visit);
      simplify({no(c.a), no(c.b), yes(c.both)}, visit);
      if (variant_.implications == Implications::one_way) continue;
      simplify({yes(c.a), no(c.both)}, visit);
      simplify({yes(c.b), no(c.both)}, visit);
      simplify({yes(c.a), yes(c.b), no(c.either)}, visit);
    }
  }

  /// Gives a variable to each class of joined wires that occurs in a clause, in the order of their
  /// lowest wires. The result is indexed by representative.
  std::vector<int> number_wires(Cnf& cnf, Literals literals) {
    std::vector<bool> occurs(network_.wire_count());
    for_each_clause([&](std::span<const Term> terms) {
      for (const Term term : terms) occurs[term.wire] = true;
    });
    std::vector<int> literal_of(literals.begin(), literals.end());
    literal_of.resize(network_.wire_count(), absent);
    const Describer& describer = network_.describer();
    for (Wire wire = network_.input_count(); wire < network_.wire_count(); ++wire) {
      const Wire chosen = representative(wire);
      if (!occurs[chosen] || literal_of[chosen] != absent) continue;
      literal_of[chosen] = cnf.new_variable();
      if (describer.wanted()) describer.define(literal_of[chosen], network_.meaning(chosen));
    }
    return literal_of;
  }

  const Network& network_;
  std::vector<WireState> states_;
  NetworkVariant variant_;
  Wires joined_to_;
};

}  // namespace

Encoder network_encoder(NetworkDesign design, NetworkVariant variant) {
  return [design, variant](Cnf& cnf, Literals literals, int bound, Glossary* glossary) {
    const int n = length_of(literals);
    const Describer describer(glossary, literals);
    Network network(n, design.comparator_count(n, bound), describer);
    const Wires outputs = design.build(network, bound);
    ClauseWriter(network, wire_states(network, outputs, bound, variant.set_outputs), variant)
        .write(cnf, literals);
  };
}

Sizer network_sizer(NetworkDesign design, NetworkVariant variant) {
  return [design, variant](int n, int bound) {
    const Count comparators = design.comparator_count(n, bound);
    const Count directions = variant.implications == Implications::two_way ? 2 : 1;
    // The n wires that enter no comparator are known or irrelevant, and get no variable.
    return auxiliaries(2 * comparators - n) +
           comparators * directions * (clauses(2, 2) + clauses(1, 3));
  };
}

std::vector<Encoding> network_variants(NetworkDesign design, const Encoding& plain) {
  const auto row = [&](const char* suffix, NetworkVariant variant, const char* difference) {
    return Encoding{.name = plain.name + suffix,
                    .at_most = network_encoder(design, variant),
                    .at_most_size = network_sizer(design, variant),
                    .arc_consistent = true,
                    .summary = plain.name + difference,
                    .source = plain.source,
                    .growth = plain.growth};
  };
  constexpr NetworkVariant least{.shares_or_gates = true};
  Encoding first = plain;
  first.at_most = network_encoder(design, least);
  first.at_most_size = network_sizer(design, least);

  constexpr NetworkVariant full{SetOutputs::beyond_bound, Implications::two_way};
  constexpr NetworkVariant equality{SetOutputs::all, Implications::two_way};
  Encoding exact = row("-exact", full, "-full, with one network for an equality");
  exact.exactly = network_encoder(design, equality);
  exact.exactly_size = network_sizer(design, equality);

  return {first,
          row("-assign", {SetOutputs::beyond_bound}, ", with every output beyond r set false"),
          row("-twoway", {SetOutputs::one, Implications::two_way},
              ", with comparators that imply both ways"),
          row("-full", full, " with both strengthenings"), exact};
}

}  // namespace satmems::encoders
