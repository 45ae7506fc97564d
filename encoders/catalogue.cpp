// The catalogue. `list`, `--encodings all` and the exhaustive tests all follow from it.
#include <algorithm>
#include <iterator>
#include <vector>

#include "satmems/encoders.hpp"

namespace satmems {
namespace encoders {

// Each of these is defined in the file of its encoding, and returns its rows.
std::vector<Encoding> sequential_encodings();
std::vector<Encoding> tree_encodings();
std::vector<Encoding> mergesort_encodings();
std::vector<Encoding> pairsort_encodings();
std::vector<Encoding> pigeonhole_encodings();

namespace {

std::vector<Encoding> all_encodings() {
  std::vector<Encoding> all;
  for (const auto rows : {sequential_encodings, tree_encodings, mergesort_encodings,
                          pairsort_encodings, pigeonhole_encodings}) {
    std::ranges::move(rows(), std::back_inserter(all));
  }
  return all;
}

}  // namespace
}  // namespace encoders

std::span<const Encoding> catalogue() {
  static const std::vector<Encoding> rows = encoders::all_encodings();
  return rows;
}

const Encoding* find_encoding(std::string_view name) {
  for (const Encoding& encoding : catalogue()) {
    if (encoding.name == name) return &encoding;
  }
  return nullptr;
}

}  // namespace satmems
