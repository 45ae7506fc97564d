// States a problem, encodes it, solves it and reads the mems: can 7 points of a ring of 15 touch
// every one of its edges?
#include <iostream>
#include <numeric>
#include <vector>

#include "satmems/encoders.hpp"
#include "satmems/solver.hpp"

int main() {
  constexpr int ring = 15;
  std::vector<int> points(ring);
  std::iota(points.begin(), points.end(), 1);

  satmems::Cnf cnf(ring);
  for (const int point : points) cnf.add({point, point % ring + 1});
  satmems::encode(cnf, *satmems::find_encoding("tree"), points, satmems::Relation::at_most, 7);

  const satmems::Result result = satmems::solve(cnf.dimacs());
  std::cout << to_string(result.answer) << " after " << result.counts.search_mems << " mems\n";
}
