// The pairwise sorting network of Parberry, which Codish and Zazon-Ivry brought to SAT.
//
// It compares neighbours first, then sorts the winners and the losers apart. Each winner then
// outranks the loser in the same place, so the merge needs no first layer.
#include <string>
#include <vector>

#include "encoders/networks/network_clauses.hpp"

namespace satmems::encoders {
namespace {

Wires merge(Network& network, const Wires& winners, const Wires& losers, const std::string& subject,
            MergePart part) {
  if (winners.size() + losers.size() <= 2) return joined(winners, losers);
  const Wires odd = merge(network, odd_places(winners), odd_places(losers), subject, part.odd());
  const Wires even =
      merge(network, even_places(winners), even_places(losers), subject, part.even());
  Wires merged = interleave(network, odd, even);
  network.note_sorted(merged, subject, part);
  return merged;
}

/// `path` names the gates between the literals and `in`: "OR-AND" for the ANDs of pairs of ORs.
Wires sort(Network& network, const Wires& in, const std::string& path) {
  if (in.size() <= 1) return in;
  const bool describing = network.describer().wanted();
  std::string subject = network.subject(0, network.input_count());
  if (!path.empty()) subject = "the " + path + " pairings of " + subject;

  Wires winners;
  Wires losers;
  for (int i = 0; i + 1 < length_of(in); i += 2) {
    const Comparator pair = network.compare(in[i], in[i + 1]);
    winners.push_back(pair.either);
    losers.push_back(pair.both);
    if (!describing) continue;
    network.note_sorted({pair.either, pair.both},
                        path.empty() ? network.subject(i, 2)
                                     : "pair " + std::to_string(i / 2 + 1) + " among " + subject);
  }
  if (in.size() % 2 == 1) winners.push_back(in.back());

  const auto path_through = [&](const char* gate) {
    return describing ? path + (path.empty() ? "" : "-") + gate : std::string();
  };
  winners = sort(network, winners, path_through("OR"));
  losers = sort(network, losers, path_through("AND"));
  return merge(network, winners, losers, subject, {});
}

Wires build_pairsort(Network& network, int /*bound*/) {
  return sort(network, network.inputs(), "");
}

Count in_pairsort(int m, MergeCounter& merges, Memo<int, Count>& sorts) {
  if (m <= 1) return 0;
  return sorts(m, [&] {
    return m / 2 + in_pairsort(m - m / 2, merges, sorts) + in_pairsort(m / 2, merges, sorts) +
           merges.in_merge(m);
  });
}

Count count_pairsort(int n, int /*bound*/) {
  MergeCounter merges(0, 1);
  Memo<int, Count> sorts;
  return in_pairsort(n, merges, sorts);
}

}  // namespace

std::vector<Encoding> pairsort_encodings() {
  return network_variants({build_pairsort, count_pairsort},
                          {.name = "pairsort",
                           .arc_consistent = true,
                           .summary = "pairwise sorting network, with output r+1 set false",
                           .source = "Codish, Zazon-Ivry 2010",
                           .growth = "n log^2 n"});
}

}  // namespace satmems::encoders
