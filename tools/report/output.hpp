// The ways of showing a summary, which `compare` and `report` share.
#pragma once

#include <filesystem>
#include <optional>

#include "tools/cli/arguments.hpp"
#include "tools/report/summary.hpp"

namespace satmems::report {

enum class TextFormat { table, json, csv };

struct OutputOptions {
  TextFormat format = TextFormat::table;
  bool each_run = false;  ///< list the runs, each with the command that repeats it
  std::optional<std::filesystem::path> html;
  std::optional<std::filesystem::path> figures;
};

/// "Output": --json, --csv, --runs, --html and --figures.
cli::OptionGroup output_options();

/// Throws if the page or the figures could not be written, so call it before any long work.
OutputOptions read_output_options(const cli::Arguments& arguments);

/// Prints the summary on standard output, and writes the page and the figures if they are wanted.
void write_report(const Summary& summary, const OutputOptions& options);

}  // namespace satmems::report
