// Which wires of a network a bound on its outputs decides, and which it does not care about.
#include "encoders/networks/wire_states.hpp"

namespace satmems::encoders {
namespace {

/// Applies rules to comparators until nothing changes. A wire changes at most once, and only the
/// two comparators at its ends are then looked at again, so the time is linear.
class Deduction {
 public:
  Deduction(const Network& network, std::vector<WireState>& states)
      : comparators_(network.comparators()), states_(states), ends_(states.size()) {
    for (int i = 0; i < comparator_count(); ++i) {
      const Comparator& comparator = comparators_[i];
      ends_[comparator.a].reader = ends_[comparator.b].reader = i;
      ends_[comparator.either].writer = ends_[comparator.both].writer = i;
    }
  }

  void find_known_wires() {
    apply_everywhere([this](const Comparator& c) {
      spread(WireState::known_false, c.a, c.b, c.either, c.both);
      spread(WireState::known_true, c.a, c.b, c.both, c.either);
    });
  }

  void find_irrelevant_wires() {
    for (std::size_t wire = 0; wire < states_.size(); ++wire) {
      const bool is_output = ends_[wire].reader == none;
      if (is_output && states_[wire] == WireState::active) states_[wire] = WireState::irrelevant;
    }
    apply_everywhere([this](const Comparator& c) {
      if (states_[c.either] != WireState::irrelevant) return;
      const bool both_irrelevant = states_[c.both] == WireState::irrelevant;
      if (both_irrelevant || states_[c.b] == WireState::known_false)
        set(c.a, WireState::irrelevant);
      if (both_irrelevant || states_[c.a] == WireState::known_false)
        set(c.b, WireState::irrelevant);
    });
  }

 private:
  static constexpr int none = -1;
  struct Ends {
    int writer = none;
    int reader = none;
  };

  int comparator_count() const { return static_cast<int>(comparators_.size()); }

  /// One output has `value` just when both inputs have it, and the other when at least one has.
  void spread(WireState value, Wire a, Wire b, Wire needs_both, Wire needs_one) {
    if (states_[needs_both] == value) {
      set(a, value);
      set(b, value);
    }
    if (states_[a] == value || states_[b] == value) set(needs_one, value);
    if (states_[a] == value && states_[b] == value) set(needs_both, value);
  }

  void set(Wire wire, WireState state) {
    if (states_[wire] != WireState::active) return;
    states_[wire] = state;
    for (const int comparator : {ends_[wire].writer, ends_[wire].reader}) {
      if (comparator != none) pending_.push_back(comparator);
    }
  }

  template <class Rule>
  void apply_everywhere(Rule rule) {
    for (int start = 0; start < comparator_count(); ++start) {
      pending_.push_back(start);
      while (!pending_.empty()) {
        const int next = pending_.back();
        pending_.pop_back();
        // A later comparator has its turn to come anyway, and in order is kinder to the cache.
        if (next <= start) rule(comparators_[next]);
      }
    }
  }

  const std::vector<Comparator>& comparators_;
  std::vector<WireState>& states_;
  std::vector<Ends> ends_;
  std::vector<int> pending_;
};

}  // namespace

void deduce_wire_states(const Network& network, std::vector<WireState>& states) {
  Deduction deduction(network, states);
  deduction.find_known_wires();
  deduction.find_irrelevant_wires();
}

}  // namespace satmems::encoders
