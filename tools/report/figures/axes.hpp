// The range and the ticks of an axis. Choosing them here keeps gnuplot from refusing data that
// have a single value, and gives a log axis ticks even when it spans less than a power of ten.
#pragma once

#include <string>
#include <vector>

#include "tools/report/figures/figure.hpp"

namespace satmems::report {

struct Tick {
  double value = 0;
  std::string label;
};

struct Ruler {
  double from = 0;
  double to = 1;
  std::vector<Tick> ticks = {};
};

/// An axis that has room for all of `values`, of which there must be some.
Ruler ruler_for(const Axis& axis, const std::vector<double>& values);

}  // namespace satmems::report
