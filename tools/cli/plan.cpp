// The lines are split here and not by Boost.Program_options, whose reader gives no line numbers and
// silently cuts a value at a '#', even within a file's name.
#include "tools/cli/plan.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <system_error>

#include "build_settings.hpp"
#include "tools/cli/process.hpp"
#include "tools/cli/suggest.hpp"
#include "tools/cli/text.hpp"

namespace satmems::cli {
namespace {

namespace fs = std::filesystem;

/// By name. The build folder has a link to them; an installed program has them under share/.
std::map<std::string, fs::path> shipped_plan_files() {
  std::map<std::string, fs::path> files;
  for (const char* folder : {plans_from_program, "plans"}) {
    std::error_code missing;
    for (const auto& entry :
         fs::directory_iterator(own_program().parent_path() / folder, missing)) {
      if (entry.path().extension() == ".plan") files[entry.path().stem()] = entry.path();
    }
  }
  return files;
}

/// A comment begins with a '#' at the start of the line or after a blank.
std::string_view without_comment(std::string_view line) {
  if (line.starts_with("\xEF\xBB\xBF")) line.remove_prefix(3);  // a byte-order mark
  if (line.starts_with('#')) return {};
  return trim(line.substr(0, std::min(line.find(" #"), line.find("\t#"))));
}

class PlanReader {
 public:
  PlanReader(fs::path file, const Command& command)
      : file_(std::move(file)), table_(options_of(command)), operand_key_(command.operand) {
    for (char& c : operand_key_) c = static_cast<char>(std::tolower(c));
    std::erase_if(table_,
                  [](const Option& row) { return row.name == "plan" || row.name == "help"; });
  }

  PlanFile read() {
    std::ifstream in(file_);
    for (std::string line; std::getline(in, line);) {
      ++line_number_;
      if (line.find('\0') != std::string::npos) fail("a plan must be UTF-8 text");
      for (const std::string& part : split(line, '\r')) read_line(without_comment(part));
    }
    if (!in.eof()) {
      throw std::system_error(errno, std::generic_category(), "cannot read " + file_.string());
    }
    std::erase_if(plan_.values, [&](const auto& entry) {
      return option_named(entry.first).value.empty() && entry.second.back().text == "false";
    });
    return plan_;
  }

 private:
  void read_line(std::string_view line) {
    if (line.empty()) return;
    const std::size_t equals = line.find('=');
    const std::string name(trim(line.substr(0, equals)));
    const std::string value(equals == std::string::npos ? "" : trim(line.substr(equals + 1)));
    if (name != operand_key_) return add_option(option_named(name), value);
    if (value.empty()) fail(fmt::format("expected '{} = ...'", name));
    std::error_code ignored;
    const fs::path beside = (file_.parent_path() / value).lexically_normal();
    plan_.operands.push_back(fs::exists(beside, ignored) ? beside.string() : value);
  }

  void add_option(const Option& option, const std::string& value) {
    if (option.value.empty() && !value.empty() && value != "true" && value != "false") {
      fail(fmt::format("{} must be true or false, not '{}'", option.name, value));
    }
    if (!option.value.empty() && value.empty()) {
      fail(fmt::format("expected '{} = {}'", option.name, option.value));
    }
    auto& values = plan_.values[option.name];
    if (!values.empty() && !option.repeatable) fail(option.name + " is given twice");
    values.push_back({value, fmt::format("{}:{}: {}", file_.string(), line_number_, option.name)});
  }

  const Option& option_named(const std::string& name) const {
    std::vector<std::string> names{operand_key_};
    for (const Option& row : table_) {
      if (row.name == name) return row;
      names.push_back(row.name);
    }
    fail(unknown_name("setting", name, names));
  }

  [[noreturn]] void fail(const std::string& why) const {
    throw std::invalid_argument(fmt::format("{}:{}: {}", file_.string(), line_number_, why));
  }

  fs::path file_;
  std::vector<Option> table_;
  std::string operand_key_;
  int line_number_ = 0;
  PlanFile plan_;
};

}  // namespace

fs::path locate_plan(const std::string& name) {
  if (fs::exists(name) && !fs::is_directory(name)) return name;
  for (const auto& [stem, file] : shipped_plan_files()) {
    if (name == stem || name == file.filename()) return file;
  }
  throw std::invalid_argument(
      fmt::format("--plan: there is no file '{}', nor is it a shipped plan ({})", name,
                  join(shipped_plans(), ", ")));
}

PlanFile read_plan_file(const std::string& name, const Command& command) {
  return PlanReader(locate_plan(name), command).read();
}

std::vector<std::string> shipped_plans() {
  std::vector<std::string> names;
  for (const auto& [name, file] : shipped_plan_files()) names.push_back(name);
  return names;
}

}  // namespace satmems::cli
