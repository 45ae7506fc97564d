// The cardinality network of Asín, Nieuwenhuis, Oliveras and Rodríguez-Carbonell.
//
// Let the width be the least power of two above the bound. Blocks of that width are sorted, and
// merged one by one into a list of which only the top `width` wires are kept. The paper pads the
// last block with false; a list that is simply shorter gives the same without the constants.
#include <algorithm>
#include <array>
#include <bit>
#include <string>
#include <vector>

#include "encoders/networks/network_clauses.hpp"

namespace satmems::encoders {
namespace {

Count width_for(int bound) {
  return std::bit_ceil(static_cast<Count>(bound) + 1);
}

/// An odd-even merge that yields only the top width+1 wires: the paper's simplified merge, or its
/// half merge when the two lists together fit the width.
Wires merge_top(Network& network, const Wires& front, const Wires& back, Count width,
                const std::string& subject, MergePart part) {
  if (front.empty() || back.empty()) return joined(front, back);
  Wires merged;
  if (front.size() == 1 && back.size() == 1) {
    const Comparator pair = network.compare(front[0], back[0]);
    merged = {pair.either, pair.both};
  } else {
    const Wires odd =
        merge_top(network, odd_places(front), odd_places(back), width / 2, subject, part.odd());
    const Wires even =
        merge_top(network, even_places(front), even_places(back), width / 2, subject, part.even());
    merged = interleave(network, odd, even, width + 1);
  }
  network.note_sorted(merged, subject, part);
  return merged;
}

/// Where a block of at least two wires is split: at half of its padded width.
int first_half(int count) {
  return static_cast<int>(std::bit_ceil(static_cast<Count>(count)) / 2);
}

Wires sort_block(Network& network, Wire first, int count) {
  if (count == 1) return {first};
  const int half = first_half(count);
  const Wires front = sort_block(network, first, half);
  const Wires back = sort_block(network, first + half, count - half);
  return merge_top(network, front, back, Count{2} * half, network.subject(first, count), {});
}

Wires build_cardnet(Network& network, int bound) {
  const int n = network.input_count();
  const Count width = width_for(bound);
  const auto block = static_cast<int>(std::min<Count>(width, n));
  Wire first = (n - 1) / block * block;
  Wires top = sort_block(network, first, n - first);
  while (first > 0) {
    first -= block;
    top = merge_top(network, sort_block(network, first, block), top, width,
                    network.subject(first, n - first), {});
    top.resize(block);
  }
  return top;
}

class CardnetCounter {
 public:
  Count in_merge(Count front, Count back, Count width) {
    if (front == 0 || back == 0) return 0;
    if (front == 1 && back == 1) return 1;
    return merges_({front, back, width}, [&] {
      return std::min(width, front + back - 1) / 2 +
             in_merge((front + 1) / 2, (back + 1) / 2, width / 2) +
             in_merge(front / 2, back / 2, width / 2);
    });
  }

  Count in_block(int count) {
    if (count == 1) return 0;
    return blocks_(count, [&] {
      const int half = first_half(count);
      return in_block(half) + in_block(count - half) +
             in_merge(half, count - half, Count{2} * half);
    });
  }

 private:
  Memo<std::array<Count, 3>, Count> merges_;
  Memo<int, Count> blocks_;
};

Count count_cardnet(int n, int bound) {
  CardnetCounter counter;
  if (width_for(bound) >= static_cast<Count>(n)) return counter.in_block(n);
  const auto width = static_cast<int>(width_for(bound));
  const int full_blocks = (n - 1) / width;
  const int last = n - full_blocks * width;
  return counter.in_block(last) + full_blocks * counter.in_block(width) +
         counter.in_merge(width, last, width) +
         (full_blocks - 1) * counter.in_merge(width, width, width);
}

}  // namespace

std::vector<Encoding> cardnet_encodings() {
  constexpr NetworkDesign design{build_cardnet, count_cardnet};
  return {{.name = "cardnet",
           .at_most = network_encoder(design, {}),
           .at_most_size = network_sizer(design, {}),
           .arc_consistent = true,
           .summary = "cardinality network: sorts blocks, and keeps only the top of each merge",
           .source = "Asín et al. 2011",
           .growth = "n log^2 r",
           .pysat_name = "cardnetwrk",
           .pblib_name = "AMK CARD"}};
}

}  // namespace satmems::encoders
