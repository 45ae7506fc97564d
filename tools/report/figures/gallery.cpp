// All the figures of a summary: choosing them, drawing them and saving them.
#include "tools/report/figures/gallery.hpp"

#include <set>
#include <stdexcept>

#include "tools/cli/output.hpp"
#include "tools/cli/process.hpp"
#include "tools/cli/text.hpp"
#include "tools/report/figures/gnuplot.hpp"
#include "tools/report/figures/kinds.hpp"

namespace satmems::report {
namespace {

/// The picture comes through a pipe, because gnuplot would not tell us if a disk were full. It is
/// empty after Ctrl-C.
std::string run_gnuplot(const Figure& figure, Picture picture) {
  const cli::ProcessResult result = cli::run_process({"gnuplot", "--default-settings"},
                                                     {.input = script_for_pipe(figure, picture)});
  if (result.ending == cli::Ending::cancelled) return "";
  if (result.exit_code != 0 || result.out.empty()) {
    throw std::runtime_error("gnuplot (5.4 or later is needed) could not draw " + figure.name +
                             ": " + std::string(cli::trim(result.err)));
  }
  return result.out;
}

}  // namespace

std::vector<Exhibit> choose_figures(const Summary& summary) {
  std::vector<Exhibit> exhibits;
  std::set<std::string> names;
  const auto add = [&](std::vector<Figure> figures, const Comparison* subject) {
    for (Figure& figure : figures) {
      if (figure.is_empty()) continue;
      const std::string stem = file_stem(figure.name);
      figure.name = stem;
      for (int copy = 2; !names.insert(figure.name).second; ++copy) {
        figure.name = stem + "-" + std::to_string(copy);
      }
      exhibits.push_back({std::move(figure), subject});
    }
  };
  for (const auto kind : {size_figures, ratio_figures, scatter_figures, time_figures}) {
    add(kind(summary), nullptr);
  }
  for (const Comparison& comparison : summary.comparisons) {
    add(problem_figures(comparison), &comparison);
  }
  return exhibits;
}

void draw_figures(std::vector<Exhibit>& exhibits) {
  if (!cli::find_program("gnuplot")) {
    cli::warn(
        "the figures need gnuplot, which is not installed (on Debian or Ubuntu: apt install "
        "gnuplot-nox); the rest is written without them");
    return;
  }
  for (Exhibit& exhibit : exhibits) {
    exhibit.svg = run_gnuplot(exhibit.figure, Picture::svg);
    if (!exhibit.svg.empty()) continue;
    cli::warn("interrupted, so not every figure is drawn");
    return;
  }
}

void save_figures(const std::vector<Exhibit>& exhibits, const std::filesystem::path& directory) {
  for (const auto& [figure, subject, svg] : exhibits) {
    cli::write_file(directory / (figure.name + ".csv"), figure_data(figure));
    cli::write_file(directory / (figure.name + ".gp"), script_for_files(figure));
    if (svg.empty()) continue;
    cli::write_file(directory / (figure.name + ".svg"), svg);
    const std::string pdf = run_gnuplot(figure, Picture::pdf);
    if (!pdf.empty()) cli::write_file(directory / (figure.name + ".pdf"), pdf);
  }
}

}  // namespace satmems::report
