// A network of comparators that sorts true values to the front.
#pragma once

#include <string>
#include <vector>

#include "encoders/support/describer.hpp"
#include "encoders/support/sizes.hpp"

namespace satmems::encoders {

/// Wires 0…n-1 carry the literals. The rest are numbered as they are made, and auxiliary variables
/// follow that order. A wire leaves at most one comparator and enters at most one.
using Wire = int;
using Wires = std::vector<Wire>;

struct Comparator {
  Wire a;
  Wire b;
  Wire either;  ///< a or b
  Wire both;    ///< a and b
};

/// Part of a merge of two sorted lists: the places `first`, `first + step`, … of each.
struct MergePart {
  Count first = 1;
  Count step = 1;

  MergePart odd() const { return {first, 2 * step}; }
  MergePart even() const { return {first + step, 2 * step}; }
};

class Network {
 public:
  /// Throws std::length_error if the wires of so many comparators cannot be numbered.
  Network(int input_count, Count comparator_count, const Describer& describer);

  Wires inputs() const;
  Wires new_wires(int count);
  void add(const Comparator& comparator) { comparators_.push_back(comparator); }
  /// Adds a comparator with two new wires.
  Comparator compare(Wire a, Wire b);

  int input_count() const { return input_count_; }
  int wire_count() const { return wire_count_; }
  const std::vector<Comparator>& comparators() const { return comparators_; }

  /// The words for some of the literals; empty when no descriptions are wanted.
  std::string subject(int first, int count) const;
  /// Notes that `wires` hold `subject` in sorted order, or that part of its last merge. A wire may
  /// come out of several nested merges; it keeps the plainest meaning, that of the outermost.
  void note_sorted(const Wires& wires, const std::string& subject, MergePart part = {});
  void note(Wire wire, std::string meaning);
  const Describer& describer() const { return describer_; }
  const std::string& meaning(Wire wire) const { return meanings_[wire].text; }

 private:
  struct Meaning {
    std::string text;
    Count step = too_many;
  };

  int input_count_;
  int wire_count_;
  std::vector<Comparator> comparators_;
  const Describer& describer_;
  std::vector<Meaning> meanings_;
};

/// The first, third, fifth, … wires, and the second, fourth, ….
Wires odd_places(const Wires& wires);
Wires even_places(const Wires& wires);
Wires joined(Wires front, const Wires& back);

/// The last layer of an odd-even merge: the first of `odd`, then each wire of `even` compared with
/// the next of `odd`, then any wire left over. It stops as soon as it has `wanted` wires.
Wires interleave(Network& network, const Wires& odd, const Wires& even, Count wanted = too_many);

/// Counts the comparators of networks that halve their wires and merge the sorted halves.
class MergeCounter {
 public:
  /// Given those in a merge of two wires and in a merge of three.
  MergeCounter(Count in_two, Count in_three) : in_two_(in_two), in_three_(in_three) {}

  /// The comparators in an odd-even merge of m wires, in halves that differ by at most one.
  Count in_merge(int m);

 private:
  Count in_two_;
  Count in_three_;
  Memo<int, Count> known_;
};

}  // namespace satmems::encoders
