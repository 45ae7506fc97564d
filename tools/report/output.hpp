// The ways of showing a summary, which `compare` and `report` share.
#pragma once

#include <filesystem>
#include <optional>

#include "tools/report/summary.hpp"

namespace satmems::report {

enum class TextFormat { table, json, csv };

struct OutputOptions {
  TextFormat format = TextFormat::table;
  bool each_run = false;  ///< list the runs, each with the command that repeats it
  std::optional<std::filesystem::path> html;
  std::optional<std::filesystem::path> figures;
};

/// Prints the summary on standard output, and writes the page and the figures if they are wanted.
void write_report(const Summary& summary, const OutputOptions& options);

}  // namespace satmems::report
