// How gnuplot draws each mark. Series differ in shape as well as colour, and the colours are those
// of Okabe and Ito, and of Paul Tol for stacked bars, which the colour-blind can tell apart.
#pragma once

#include <cstddef>
#include <string>

#include "tools/report/figures/figure.hpp"

namespace satmems::report {

/// What the marks of one panel have in common.
struct PanelStyle {
  bool has_rows = false;
  double arrow_factor = 1;  ///< from an arrow's tail to its head, along a log axis
  double bar_width = 1;
};

/// The "using" and "with" of a layer whose data have the columns x, y, low and high.
std::string layer_style(const Layer& layer, const PanelStyle& panel);

/// The "with" of an entry in the key.
std::string key_style(std::size_t series, Mark mark);

}  // namespace satmems::report
