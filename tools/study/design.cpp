#include "tools/study/design.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <map>
#include <numeric>
#include <set>
#include <tuple>

#include "satmems/families.hpp"
#include "satmems/translate.hpp"
#include "tools/cli/output.hpp"
#include "tools/cli/problem_options.hpp"
#include "tools/cli/solver_options.hpp"
#include "tools/cli/text.hpp"
#include "tools/study/evidence.hpp"
#include "tools/study/outside_solver.hpp"
#include "tools/study/problem_source.hpp"

namespace satmems::study {
namespace {

using Names = std::vector<std::string>;

constexpr std::uint64_t most_repeats = 100'000;
/// Problems past this many literals in all are let go, and read again when they are needed.
constexpr std::uint64_t most_kept_literals = 16'000'000;
constexpr std::string_view every_encoding = "all";

void add_once(Names& names, const std::string& name) {
  if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
}

std::vector<std::int32_t> read_seeds(const cli::Arguments& group) {
  std::vector<std::int32_t> seeds(group.count("repeats", 1, most_repeats));
  const std::int64_t first = group.integer("seed");
  if (first + std::ssize(seeds) - 1 > std::numeric_limits<std::int32_t>::max()) {
    group.reject("seed", "the last seed would not fit in 32 bits");
  }
  std::iota(seeds.begin(), seeds.end(), first);
  return seeds;
}

Names read_encodings(const cli::Arguments& group) {
  Names names = group.list("encodings");
  try {
    for (const std::string& name : names) {
      if (name != every_encoding) cli::parse_encoding(name);
    }
  } catch (const std::invalid_argument& error) {
    group.reject("encodings", error.what());
  }
  return names;
}

/// The ways of solving each CNF, as settings that lack a problem and an encoding: our solver under
/// each branching, then each outside solver.
std::vector<RunRecord> read_solvers(const cli::Arguments& group) {
  std::vector<RunRecord> solvers;
  for (const std::string& branch : group.choices("branch")) {
    RunRecord& ours = solvers.emplace_back();
    ours.contestant.branch = branch;
    ours.parameters = cli::read_parameters(group);
    ours.parameters.seed = 0;
  }
  const std::optional<double> max_seconds = group.positive("max-seconds");
  for (const std::string& command : group.texts("solver")) {
    try {
      check_solver_command(command);
    } catch (const std::invalid_argument& error) {
      group.reject("solver", error.what());
    }
    RunRecord& outside = solvers.emplace_back();
    outside.contestant.solver = command;
    outside.max_seconds = max_seconds;
  }
  return solvers;
}

Names problem_names(const cli::Arguments& group) {
  Names names;
  for (const std::string& operand : group.operands()) {
    const Names sizes = cli::names_built_in(operand) ? expand_sizes(operand) : Names{operand};
    names.insert(names.end(), sizes.begin(), sizes.end());
  }
  return names;
}

/// The encodings of the catalogue that apply and fit. A note names the others, with the reason.
Names usable_encodings(const Problem& problem) {
  Names usable;
  std::map<std::string, Names> left_out;
  for (const Encoding& encoding : catalogue()) {
    std::optional<Refusal> refusal = why_refused(problem, encoding);
    if (refusal && refusal->reason.starts_with(encoding.name + ' ')) {
      refusal->reason.replace(0, encoding.name.size(), "it");  // so that like reasons share a note
    }
    (refusal ? left_out[refusal->reason] : usable).push_back(encoding.name);
  }
  for (const auto& [reason, names] : left_out) {
    cli::note(fmt::format("{}: leaving out {}: {}", problem.name, cli::join(names, ", "), reason));
  }
  if (usable.empty()) throw InputError(problem.name + ": no encoding applies and fits");
  return usable;
}

Names encodings_for(const Problem& problem, const Names& asked) {
  Names names;
  for (const std::string& name : asked) {
    const Names meant = name == every_encoding ? usable_encodings(problem) : Names{name};
    for (const std::string& one : meant) add_once(names, one);
  }
  return names;
}

/// An upper limit on the literals of the CNF. Throws, as to_cnf() does, if it cannot be made.
std::uint64_t checked_literals(const Problem& problem, const Recipe& recipe) {
  const EncodingChoice choice = choose_encoding(recipe.encoding);
  const Ordering ordering{find_order(recipe.order).value(), recipe.order_seed};
  const bool is_refused =
      why_refused(problem, choice) || (ordering.order == Order::spiral && !problem.grid);
  return is_refused ? to_cnf(problem, choice, ordering).literal_count()  // throws, with advice
                    : estimate_size(problem, choice).literals;
}

class Designer {
 public:
  void add_group(const cli::Arguments& group) {
    const Names encodings = read_encodings(group);
    const Names orders = group.choices("orders");
    const std::uint64_t order_seed = group.count("order-seed");
    const std::vector<RunRecord> solvers = read_solvers(group);
    const std::vector<std::int32_t> seeds = read_seeds(group);
    for (const std::string& name : problem_names(group)) {
      const std::size_t index = add_problem(name, group);
      ProblemSource& source = *study_.problems[index].source;
      const std::shared_ptr<const Problem> problem = source.get();
      for (const std::string& encoding : encodings_for(*problem, encodings)) {
        for (const std::string& order : orders) {
          const std::size_t recipe =
              add_recipe(*problem, {index, encoding, order, order == "random" ? order_seed : 1});
          for (const RunRecord& solver : solvers) add_cell({recipe, solver, seeds}, group);
        }
      }
    }
  }

  Study finish() { return std::move(study_); }

 private:
  std::size_t add_problem(const std::string& name, const cli::Arguments& group) {
    const auto [reading, is_unread] = readings_.try_emplace(
        {name, group.text("main"), group.text("format"), group.has("ignore-header")});
    if (!is_unread) return reading->second;
    const auto source = std::make_shared<ProblemSource>(name, group);
    const auto [content, is_new] = contents_.try_emplace(source->hash(), study_.problems.size());
    if (is_new) {
      study_.problems.push_back({{}, source});
      literals_read_ += source->get()->clauses.literal_count();
      if (literals_read_ > most_kept_literals) source->let_go();
    }
    add_once(study_.problems[content->second].names, name);
    return reading->second = content->second;
  }

  std::size_t add_recipe(const Problem& problem, Recipe recipe) {
    const auto [found, is_new] = recipes_.try_emplace(
        {recipe.problem, recipe.encoding, recipe.order, recipe.order_seed}, study_.recipes.size());
    if (is_new) {
      recipe.literals = checked_literals(problem, recipe);
      study_.recipes.push_back(std::move(recipe));
    }
    return found->second;
  }

  void add_cell(Cell cell, const cli::Arguments& group) {
    describe_input(cell.settings, study_.recipes[cell.recipe], group);
    const auto [found, is_new] = cells_.try_emplace(run_key(cell.settings), study_.cells.size());
    if (is_new) return study_.cells.push_back(std::move(cell));
    Cell& old = study_.cells[found->second];
    set_cap(old.settings, std::max(cap_of(old.settings), cap_of(cell.settings)));
    std::set<std::int32_t> seeds(old.seeds.begin(), old.seeds.end());
    seeds.insert(cell.seeds.begin(), cell.seeds.end());
    old.seeds.assign(seeds.begin(), seeds.end());
  }

  void describe_input(RunRecord& settings, const Recipe& recipe, const cli::Arguments& group) {
    const StudyProblem& problem = study_.problems[recipe.problem];
    settings.problem = problem.names.front();
    settings.problem_hash = problem.source->hash();
    settings.main = group.text("main");
    settings.format = group.text("format");
    settings.ignore_header = group.has("ignore-header");
    settings.contestant.encoding = recipe.encoding;
    settings.contestant.order = recipe.order;
    settings.order_seed = recipe.order_seed;
  }

  Study study_;
  std::uint64_t literals_read_ = 0;
  // Indices into the study, so that what several groups name is there once.
  std::map<std::tuple<std::string, std::string, std::string, bool>, std::size_t> readings_;
  std::map<std::string, std::size_t> contents_;
  std::map<std::tuple<std::size_t, std::string, std::string, std::uint64_t>, std::size_t> recipes_;
  std::map<std::string, std::size_t> cells_;
};

}  // namespace

Study design_study(std::span<const cli::Arguments> groups) {
  Designer designer;
  for (const cli::Arguments& group : groups) designer.add_group(group);
  return designer.finish();
}

}  // namespace satmems::study
