#include "tools/study/request.hpp"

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

PlanSection as_section(const cli::Arguments& command_line, const std::vector<cli::Option>& table) {
  PlanSection section{.problems = command_line.operands()};
  for (const cli::Option& row : table) {
    for (const std::string& text : command_line.texts(row.name)) {
      section.values[row.name].push_back({text, "--" + row.name});
    }
  }
  return section;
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

Request read_request(const cli::Arguments& command_line) {
  if (!command_line.has("plan")) return {command_line, command_line, {command_line}};
  const PlanOptions options{rows_but_plan(design_options()), rows_but_plan(whole_study_options())};
  std::vector<cli::Option> table = options.for_any_group;
  table.insert(table.end(), options.for_whole_study.begin(), options.for_whole_study.end());
  const PlanSection given = as_section(command_line, table);

  Plan plan = read_plan(command_line.text("plan"), options);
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
