// Keeps users' text as text in a page, a spreadsheet and a plot script.
#pragma once

#include <string>
#include <string_view>

namespace satmems::report {

/// For an element's content or a quoted attribute.
std::string html_text(std::string_view text);

/// A field of a CSV file. One that a spreadsheet would take for a formula gets a ' in front.
std::string csv_field(std::string_view text);

/// A string literal, with its quotes.
std::string gnuplot_string(std::string_view text);

}  // namespace satmems::report
