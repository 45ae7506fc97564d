// The ways of showing a summary, which `compare` and `report` share.
#include "tools/report/output.hpp"

#include <ostream>

#include "tools/cli/output.hpp"
#include "tools/report/data.hpp"
#include "tools/report/figures/gallery.hpp"
#include "tools/report/page.hpp"
#include "tools/report/terminal.hpp"

namespace satmems::report {
namespace {

std::string text_of(const Summary& summary, const OutputOptions& options) {
  const Detail detail = options.each_run ? Detail::runs : Detail::cells;
  if (options.format == TextFormat::json) return summary_json(summary, detail);
  if (options.format == TextFormat::csv) return summary_csv(summary, detail);
  return options.each_run ? runs_text(summary) : summary_text(summary);
}

}  // namespace

cli::OptionGroup output_options() {
  return {"Output",
          {cli::json_option(),
           {"csv", "", "print CSV, with a line for each problem and contestant"},
           {"runs", "", "list the runs, each with the command that repeats it"},
           {"html", "FILE", "also write one self-contained page with the tables and figures"},
           {"figures", "DIR", "also save each figure as SVG and PDF, with its data and script"}}};
}

OutputOptions read_output_options(const cli::Arguments& arguments) {
  OutputOptions options;
  if (arguments.has("json") && arguments.has("csv")) {
    arguments.reject("csv", "cannot be given with --json");
  }
  if (arguments.has("json")) options.format = TextFormat::json;
  if (arguments.has("csv")) options.format = TextFormat::csv;
  options.each_run = arguments.has("runs");
  if (arguments.has("figures")) {
    options.figures = arguments.text("figures");
    std::error_code error;
    std::filesystem::create_directories(*options.figures, error);
    if (error) {
      arguments.reject("figures",
                       "cannot make " + options.figures->string() + ": " + error.message());
    }
  }
  if (arguments.has("html")) {
    options.html = arguments.text("html");
    if (options.html == "-")
      arguments.reject("html", "needs a file: the table has standard output");
    const cli::OutputFile trial(*options.html);
  }
  return options;
}

void write_report(const Summary& summary, const OutputOptions& options) {
  cli::out() << text_of(summary, options) << std::flush;
  if (!options.html && !options.figures) return;
  std::vector<Exhibit> exhibits = choose_figures(summary);
  draw_figures(exhibits);
  if (options.html) cli::write_file(*options.html, summary_page(summary, exhibits));
  if (options.figures) save_figures(exhibits, *options.figures);
}

}  // namespace satmems::report
