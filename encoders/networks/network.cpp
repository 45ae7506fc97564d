// A network of comparators that sorts true values to the front.
#include "encoders/networks/network.hpp"

#include <numeric>
#include <stdexcept>
#include <utility>

namespace satmems::encoders {
namespace {

Wires every_second(const Wires& wires, std::size_t first) {
  Wires chosen;
  chosen.reserve((wires.size() + 1) / 2);
  for (std::size_t i = first; i < wires.size(); i += 2) chosen.push_back(wires[i]);
  return chosen;
}

}  // namespace

Network::Network(int input_count, Count comparator_count, const Describer& describer)
    : input_count_(input_count), wire_count_(input_count), describer_(describer) {
  const Count wires = input_count + 2 * comparator_count;
  if (wires > static_cast<Count>(std::numeric_limits<Wire>::max())) {
    throw std::length_error("cannot number the wires of " + std::to_string(comparator_count) +
                            " comparators");
  }
  comparators_.reserve(comparator_count);
  if (!describer.wanted()) return;
  meanings_.resize(wires);
  for (Wire wire = 0; wire < input_count; ++wire) meanings_[wire] = {describer.name(wire), 0};
}

Wires Network::inputs() const {
  Wires wires(input_count_);
  std::iota(wires.begin(), wires.end(), 0);
  return wires;
}

Wires Network::new_wires(int count) {
  Wires wires(count);
  std::iota(wires.begin(), wires.end(), wire_count_);
  wire_count_ += count;
  return wires;
}

Comparator Network::compare(Wire a, Wire b) {
  add({a, b, wire_count_, wire_count_ + 1});
  wire_count_ += 2;
  return comparators_.back();
}

std::string Network::subject(int first, int count) const {
  return describer_.wanted() ? describer_.range(first, count) : std::string();
}

void Network::note_sorted(const Wires& wires, const std::string& subject, MergePart part) {
  if (!describer_.wanted()) return;
  const std::string counted = part.step == 1 ? subject
                                             : "places " + std::to_string(part.first) + ", " +
                                                   std::to_string(part.first + part.step) +
                                                   ", … in the two sorted parts of " + subject;
  for (int i = 0; i < length_of(wires); ++i) {
    Meaning& meaning = meanings_[wires[i]];
    if (part.step < meaning.step) meaning = {at_least(i + 1, counted), part.step};
  }
}

void Network::note(Wire wire, std::string meaning) {
  meanings_[wire] = {std::move(meaning), 0};
}

Wires odd_places(const Wires& wires) {
  return every_second(wires, 0);
}

Wires even_places(const Wires& wires) {
  return every_second(wires, 1);
}

Wires joined(Wires front, const Wires& back) {
  front.insert(front.end(), back.begin(), back.end());
  return front;
}

Wires interleave(Network& network, const Wires& odd, const Wires& even, Count wanted) {
  Wires merged;
  merged.reserve(odd.size() + even.size());
  merged.push_back(odd.front());
  for (std::size_t i = 0; merged.size() < wanted; ++i) {
    const bool has_odd = i + 1 < odd.size();
    const bool has_even = i < even.size();
    if (has_odd != has_even) merged.push_back(has_odd ? odd[i + 1] : even[i]);
    if (!has_odd || !has_even) break;
    const Comparator comparator = network.compare(even[i], odd[i + 1]);
    merged.push_back(comparator.either);
    merged.push_back(comparator.both);
  }
  return merged;
}

Count MergeCounter::in_merge(int m) {
  if (m <= 3) return m == 3 ? in_three_ : in_two_;
  return known_(m, [&] {
    const int evens = m / 2 / 2 + (m - m / 2) / 2;
    return (m - 1) / 2 + in_merge(m - evens) + in_merge(evens);
  });
}

}  // namespace satmems::encoders
