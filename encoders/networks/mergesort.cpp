// The odd-even mergesort network, after Abío and others, as Wynn draws it.
//
// It is built from the outputs backwards: each step is given the wires that it must fill.
#include <string>
#include <vector>

#include "encoders/networks/network_clauses.hpp"

namespace satmems::encoders {
namespace {

/// Sorts two or three wires.
void sort_few(Network& network, const Wires& in, const Wires& out, const std::string& subject) {
  if (in.size() == 2) return network.add({in[0], in[1], out[0], out[1]});
  const Comparator last_two = network.compare(in[1], in[2]);
  const Wire middle = network.new_wires(1).front();
  network.add({in[0], last_two.either, out[0], middle});
  network.add({middle, last_two.both, out[1], out[2]});

  if (!network.describer().wanted()) return;
  if (in[0] < network.input_count()) {
    const std::string pair = network.subject(in[1], 2);
    network.note_sorted({last_two.either, last_two.both}, pair);
    network.note(middle, network.meaning(in[0]) + " and " + at_least(1, pair));
  } else {
    const std::string where = " in a merge of three wires for " + subject;
    network.note(last_two.either, "the second or the third" + where);
    network.note(last_two.both, "the second and the third" + where);
    network.note(middle, "the first and another" + where);
  }
}

/// `back` is as long as `front`, or one longer.
void merge(Network& network, const Wires& front, const Wires& back, const Wires& out,
           const std::string& subject, MergePart part) {
  network.note_sorted(out, subject, part);
  const int m = length_of(out);
  if (m <= 3) return sort_few(network, joined(front, back), out, subject);

  const Wires inner = network.new_wires((m - 1) / 2 * 2);
  for (int i = 0; i < length_of(inner); i += 2) {
    network.add({inner[i], inner[i + 1], out[i + 1], out[i + 2]});
  }
  Wires odd_out = joined({out.front()}, even_places(inner));
  Wires even_out = odd_places(inner);
  if (m % 2 == 0) (front.size() % 2 == 1 ? odd_out : even_out).push_back(out.back());
  merge(network, odd_places(front), odd_places(back), odd_out, subject, part.odd());
  merge(network, even_places(front), even_places(back), even_out, subject, part.even());
}

/// Sorts as many inputs, from `first` on, as `out` has wires.
void sort(Network& network, Wire first, const Wires& out) {
  const int m = length_of(out);
  const std::string subject = network.subject(first, m);
  if (m <= 3) {
    Wires in{first, first + 1, first + 2};
    in.resize(m);
    network.note_sorted(out, subject);
    return sort_few(network, in, out, subject);
  }
  const Wires front = network.new_wires(m / 2);
  const Wires back = network.new_wires(m - m / 2);
  merge(network, front, back, out, subject, {});
  sort(network, first, front);
  sort(network, first + m / 2, back);
}

Wires build_mergesort(Network& network, int /*bound*/) {
  Wires outputs = network.new_wires(network.input_count());
  sort(network, 0, outputs);
  return outputs;
}

Count in_sort(int m, MergeCounter& merges, Memo<int, Count>& sorts) {
  if (m <= 3) return merges.in_merge(m);
  return sorts(m, [&] {
    return merges.in_merge(m) + in_sort(m / 2, merges, sorts) + in_sort(m - m / 2, merges, sorts);
  });
}

Count count_mergesort(int n, int /*bound*/) {
  MergeCounter merges(1, 3);
  Memo<int, Count> sorts;
  return in_sort(n, merges, sorts);
}

}  // namespace

std::vector<Encoding> mergesort_encodings() {
  return network_variants({build_mergesort, count_mergesort},
                          {.name = "sort",
                           .arc_consistent = true,
                           .summary = "odd-even mergesort network, with output r+1 set false",
                           .source = "Abío et al. 2013",
                           .growth = "n log^2 n",
                           .pysat_name = "sortnetwrk"});
}

}  // namespace satmems::encoders
