#include "tools/study/dry_run.hpp"

#include <fmt/core.h>

#include <cmath>
#include <limits>
#include <nlohmann/json.hpp>

#include "tools/cli/json.hpp"
#include "tools/cli/numbers.hpp"
#include "tools/cli/output.hpp"
#include "tools/cli/solver_options.hpp"
#include "tools/cli/table.hpp"
#include "tools/cli/text.hpp"
#include "tools/study/ranges.hpp"

namespace satmems::study {
namespace {

/// The runs that are missing, and their cost if each reached its cap.
struct WorstCase {
  std::size_t runs = 0;
  double mems = 0;  ///< infinite if there is no cap
  double seconds = 0;

  WorstCase() = default;
  WorstCase(const Board& board, std::size_t cell) {
    const Cap cap = board.cap_of_cell(cell);
    for (const RunId run : board.runs_of(cell)) {
      if (board.is_done(run)) continue;
      ++runs;
      if (cap.seconds) {
        seconds += *cap.seconds;
      } else if (cap.mems == no_limit) {
        mems = std::numeric_limits<double>::infinity();
      } else {
        mems += static_cast<double>(cap.mems);
      }
    }
  }

  void operator+=(const WorstCase& other) {
    runs += other.runs;
    mems += other.mems;
    seconds += other.seconds;
  }

  std::string text() const {
    std::vector<std::string> parts;
    if (mems > 0) parts.push_back(std::isinf(mems) ? "no limit" : fmt::format("{:.3g} mems", mems));
    if (seconds > 0) parts.push_back(cli::duration_text(seconds) + " of CPU");
    return parts.empty() ? "nothing" : cli::join(parts, " and ");
  }

  /// The JSON library writes an infinity as null.
  cli::Json json() const {
    return {{"runs_to_do", runs}, {"worst_case_mems", mems}, {"worst_case_seconds", seconds}};
  }
};

std::string solver_text(const RunRecord& settings) {
  if (is_outside(settings)) return settings.contestant.solver;
  Parameters parameters = settings.parameters;
  parameters.max_mems = no_limit;
  return "satmems " + cli::join(cli::parameter_words(parameters), " ");
}

}  // namespace

void print_dry_run_table(const Board& board) {
  const Study& study = board.study();
  constexpr cli::Align right = cli::Align::right;
  cli::TextTable table({{"problem"},
                        {"encoding"},
                        {"order"},
                        {"branch"},
                        {"seeds"},
                        {"to do", right},
                        {"worst case", right},
                        {"solver"}});
  WorstCase total;
  for (std::size_t cell = 0; cell < study.cells.size(); ++cell) {
    const WorstCase own(board, cell);
    total += own;
    const RunRecord& settings = study.cells[cell].settings;
    const Contestant& who = settings.contestant;
    table.add_row({settings.problem, who.encoding, who.order,
                   is_outside(settings) ? "" : who.branch, ranges_text(study.cells[cell].seeds),
                   cli::with_commas(own.runs), own.text(),
                   std::string(cli::trim(solver_text(settings)))});
  }
  cli::print(table.render());
  cli::print(fmt::format(
      "\n{} in {}: {} stored, {} to do. Worst case: {}.\n", cli::counted(study.run_count(), "run"),
      cli::counted(study.cells.size(), "cell"), cli::with_commas(study.run_count() - total.runs),
      cli::with_commas(total.runs), total.text()));
}

void print_dry_run_json(const Board& board) {
  const Study& study = board.study();
  cli::Json cells = cli::Json::array();
  WorstCase total;
  for (std::size_t cell = 0; cell < study.cells.size(); ++cell) {
    const WorstCase own(board, cell);
    total += own;
    const RunRecord& settings = study.cells[cell].settings;
    const Contestant& who = settings.contestant;
    cli::Json row{{"problem", settings.problem},
                  {"encoding", who.encoding},
                  {"order", who.order},
                  {"branch", who.branch},
                  {"solver", is_outside(settings) ? cli::Json(who.solver) : cli::Json()},
                  {"seeds", study.cells[cell].seeds}};
    row.update(own.json());
    cells.push_back(row);
  }
  cli::Json object{{"runs", study.run_count()}};
  object.update(total.json());
  object["cells"] = cells;
  cli::print_json(object);
}

}  // namespace satmems::study
