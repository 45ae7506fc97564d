#include "tools/study/request.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "tools/study/options.hpp"
#include "tools/study/plan.hpp"

namespace satmems::study {
namespace {

std::vector<cli::Option> rows_but_plan(const std::vector<cli::OptionGroup>& groups) {
  std::vector<cli::Option> rows;
  for (const cli::OptionGroup& group : groups) {
    rows.insert(rows.end(), group.options.begin(), group.options.end());
  }
  std::erase_if(rows, [](const cli::Option& row) { return row.name == "plan"; });
  return rows;
}

/// Removes --plan and its value, which cli::parse_arguments would read as a plan without groups.
std::optional<std::string> take_plan_name(std::vector<std::string>& words) {
  constexpr std::string_view joined = "--plan=";
  const auto word = std::ranges::find_if(words, [&](const std::string& one) {
    return one == "--" || one == "--plan" || one.starts_with(joined);
  });
  if (word == words.end() || *word == "--") return std::nullopt;
  const bool is_joined = word->starts_with(joined);
  if (!is_joined && word + 1 == words.end()) throw std::invalid_argument("--plan needs a FILE");
  std::string name = is_joined ? word->substr(joined.size()) : word[1];
  words.erase(word, word + (is_joined ? 1 : 2));
  return name;
}

PlanSection read_command_line(cli::Command command, std::vector<std::string> words) {
  PlanSection given;
  while (const std::optional<std::string> name = take_plan_name(words)) {
    if (!given.values.empty()) throw std::invalid_argument("--plan is given more than once");
    given.values["plan"] = {{*name, "--plan"}};
  }
  // With a plan there may be no problem here, so the parser is given one to spare.
  const int spare_operands = given.values.empty() ? 0 : 1;
  words.insert(words.begin(), spare_operands, "plan");
  command.operands = cli::Operands::one_or_more;
  const cli::Arguments parsed = cli::parse_arguments(command, words);
  given.problems.assign(parsed.operands().begin() + spare_operands, parsed.operands().end());
  for (const cli::Option& row : cli::options_of(command)) {
    for (const std::string& text : parsed.texts(row.name)) {
      given.values[row.name].push_back({text, "--" + row.name});
    }
  }
  return given;
}

/// Each option comes from the first section that sets it, and so do the problems.
cli::Arguments overlay(const std::vector<cli::Option>& table, std::vector<PlanSection> sections) {
  PlanSection all;
  for (PlanSection& section : sections) {
    all.values.merge(section.values);
    if (all.problems.empty()) all.problems = section.problems;
  }
  for (const cli::Option& row : table) {
    const auto found = all.values.find(row.name);
    const bool is_set_switch = row.value.empty() && found != all.values.end();
    if (is_set_switch && found->second.back().text == "false") all.values.erase(found);
  }
  return {table, all.values, all.problems};
}

}  // namespace

Request read_request(cli::Command command, std::vector<std::string> words) {
  const std::vector<cli::Option> table = cli::options_of(command);
  const PlanSection given = read_command_line(std::move(command), std::move(words));
  const cli::Arguments command_line = overlay(table, {given});
  if (!command_line.has("plan")) return {command_line, command_line, {command_line}};

  Plan plan = read_plan(command_line.text("plan"),
                        {rows_but_plan(design_options()), rows_but_plan(whole_study_options())});
  if (plan.groups.empty()) plan.groups.push_back({.origin = plan.common.origin});
  Request request{command_line, overlay(table, {given, plan.common}), {}};
  for (const PlanSection& group : plan.groups) {
    request.groups.push_back(overlay(table, {given, group, plan.common}));
    if (request.groups.back().operands().empty()) {
      throw std::invalid_argument(group.origin + " has no problems; add a line 'problems = ...'");
    }
  }
  return request;
}

}  // namespace satmems::study
