// `satmems compare`: which contestant is cheapest, over many seeds.
#include <fmt/core.h>

#include <memory>

#include "tools/cli/command.hpp"
#include "tools/cli/numbers.hpp"
#include "tools/cli/output.hpp"
#include "tools/cli/signals.hpp"
#include "tools/cli/text.hpp"
#include "tools/report/output.hpp"
#include "tools/study/design.hpp"
#include "tools/study/dry_run.hpp"
#include "tools/study/longest_first.hpp"
#include "tools/study/options.hpp"
#include "tools/study/outside_solver.hpp"
#include "tools/study/race.hpp"
#include "tools/study/runner.hpp"
#include "tools/study/settings.hpp"
#include "tools/study/slurm.hpp"
#include "tools/study/store.hpp"

namespace satmems::cli {
namespace {

using study::Action;

std::vector<study::RunRecord> runs_stored_so_far(const study::StudySettings& settings) {
  std::error_code ignored;
  if (!settings.out || !std::filesystem::is_directory(*settings.out, ignored)) return {};
  study::StoredRuns stored = study::read_records({&*settings.out, 1});
  for (const std::string& warning : stored.warnings) warn(warning);
  return std::move(stored.records);
}

void send_to_slurm(const study::Board& board, const study::Request& request,
                   const study::StudySettings& settings) {
  const study::ArrayJob job{study::task_words(request), settings.slurm_shards,
                            study::unfinished_shards(board, settings.slurm_shards),
                            settings.sbatch_words};
  if (job.shards.empty()) return note("every run is stored already, so there is nothing to submit");
  if (settings.action == Action::print_script) return print(study::batch_script(job));
  study::prepare_directory(*settings.out);
  print(study::submit(job, *settings.out));
  note(fmt::format("{} of {} submitted; when they end, run: satmems report {}", job.shards.size(),
                   counted(job.shard_count, "shard"), shell_quote(settings.out->string())));
}

std::unique_ptr<study::Schedule> choose_schedule(const study::Board& board,
                                                 const study::FormulaCache& formulas,
                                                 const study::StudySettings& settings) {
  if (settings.race_factor) return std::make_unique<study::Race>(board, *settings.race_factor);
  return std::make_unique<study::LongestFirst>(board, formulas);
}

void make_missing_runs(study::Board& board, study::Schedule& schedule,
                       study::FormulaCache& formulas, const study::StudySettings& settings) {
  for (std::size_t cell = 0; cell < board.study().cells.size(); ++cell) {
    const std::string& solver = board.study().cells[cell].settings.contestant.solver;
    if (!solver.empty() && schedule.runs_left(cell) > 0) study::check_solver_is_installed(solver);
  }
  std::optional<study::RecordWriter> writer;
  if (settings.out) writer.emplace(*settings.out);

  catch_interrupts();
  const study::Effort effort =
      study::run_study(board, schedule, formulas, settings.jobs, writer ? &*writer : nullptr);
  if (settings.out || settings.race_factor) {
    note(fmt::format("made {} in {}, for {} search mems", counted(effort.runs, "new run"),
                     duration_text(effort.seconds), with_commas(effort.search_mems)));
  }
  if (interrupted()) {
    note(settings.out ? "interrupted; the same command resumes the study"
                      : "interrupted; with --out DIR, a study can be resumed");
  }
}

/// The results of `part` are held against the plan of the `whole` study, so a shard's are partial.
report::Summary summarise_study(const study::Study& whole, const study::Study& part,
                                const study::Schedule& schedule) {
  std::vector<report::PlannedCell> plan;
  for (std::size_t cell = 0; cell < whole.cells.size(); ++cell) {
    for (const std::string& name : whole.problems[whole.problem_of(cell)].names) {
      plan.push_back({name, whole.cells[cell].settings.contestant, whole.cells[cell].seeds.size()});
    }
  }
  std::vector<study::RunRecord> records;
  for (std::size_t cell = 0; cell < part.cells.size(); ++cell) {
    for (const study::RunRecord& record : schedule.results(cell)) {
      for (const std::string& name : part.problems[part.problem_of(cell)].names) {
        records.emplace_back(record).problem = name;
      }
    }
  }
  return report::summarise(records, plan);
}

int run_compare(const Arguments& arguments) {
  const study::Request request = study::read_request(arguments);
  const study::StudySettings settings = study::read_settings(request);
  report::OutputOptions output;
  if (settings.action == Action::run_and_report) {
    output = report::read_output_options(request.whole);
  }

  study::Study whole = study::design_study(request.groups);
  whole.measure = settings.measure;
  const study::Study part = study::shard_of(whole, settings.shard.value_or(study::Shard{}));
  study::Board board(part, runs_stored_so_far(settings));

  if (settings.action == Action::list_runs) {
    request.whole.has("json") ? study::print_dry_run_json(board)
                              : study::print_dry_run_table(board);
  } else if (settings.slurm_shards > 0) {
    send_to_slurm(board, request, settings);
  } else {
    study::FormulaCache formulas(part);
    const auto schedule = choose_schedule(board, formulas, settings);
    make_missing_runs(board, *schedule, formulas, settings);
    if (settings.action == Action::run_only) return 0;
    if (interrupted() && (output.html || output.figures)) {
      note("the page and the figures are left unwritten, so as to stop at once");
      output.html = output.figures = std::nullopt;
    }
    report::write_report(summarise_study(whole, part, *schedule), output);
  }
  return 0;
}

}  // namespace

Command compare_command() {
  std::vector<OptionGroup> options = study::design_options();
  const std::vector<OptionGroup> others = study::whole_study_options();
  options.insert(options.end() - 1, others.begin(), others.end());  // the solver's parameters last
  return {
      .name = "compare",
      .summary = "find which encoding is cheapest, over many seeds",
      .operand = "PROBLEM",
      .operands = Operands::one_or_more,
      .description =
          "Solves each PROBLEM under each contestant (an encoding, an order and a kind of "
          "branching) with many seeds. Prints each one's size, answer, median search mems, spread "
          "and ratio to the cheapest, and then a verdict.\n\n"
          "A PROBLEM is a file, - for standard input, or a built-in name such as A227116:9:unsat. "
          "A227116:5-9:unsat is a range of sizes.\n\n"
          "Counts are exact, so they never depend on --jobs, on shards or on resuming. Ctrl-C "
          "prints what is finished.",
      .options = options,
      .examples = {{"satmems compare A227116:9:unsat", "three encodings on a grid problem"},
                   {"satmems compare my-problem.knf --encodings all --branch all,main",
                    "every encoding, with and without branching on auxiliaries"},
                   {"satmems compare A227116:8:unsat --encodings all --race",
                    "the same winner for fewer mems"},
                   {"satmems compare A227116:5-9:unsat --out runs --html report.html",
                    "a study that can be resumed, and a page of plots"},
                   {"satmems compare A227116:8:unsat --solver 'cadical --seed={seed} {cnf}'",
                    "see whether CaDiCaL's times agree with the mems"},
                   {"satmems compare --plan my.plan --out runs --slurm 100",
                    "a plan, as a Slurm job array"}},
      .run = run_compare};
}

}  // namespace satmems::cli
