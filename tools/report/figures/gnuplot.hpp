// A figure as a gnuplot script and its data.
#pragma once

#include <string>

#include "tools/report/figures/figure.hpp"

namespace satmems::report {

enum class Picture { svg, pdf };

/// Every point of the figure, as CSV.
std::string figure_data(const Figure& figure);

/// Reads NAME.csv, and writes NAME.svg and NAME.pdf.
std::string script_for_files(const Figure& figure);

/// Holds its own data, and writes the picture on standard output.
std::string script_for_pipe(const Figure& figure, Picture picture);

}  // namespace satmems::report
