// Writes Knuth's format.
#include <algorithm>
#include <cstdlib>
#include <unordered_set>
#include <utility>

#include "instances/words.hpp"
#include "instances/write/writers.hpp"

namespace satmems::instances {
namespace {

// A word for each variable. One with no usable name of its own goes by its number, unless that is
// the name of another, as it often is in Knuth's files.
class Spelling {
 public:
  Spelling(const std::vector<std::string>& names, Warnings& warnings) : usable_(names.size()) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      const bool fits = is_one_word(names[i]) && !names[i].starts_with('~');
      if (fits && taken_.insert(names[i]).second) usable_[i] = names[i];
    }
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (!usable_[i].empty()) continue;
      warnings.push_back("the variable " + in_quotes(names[i]) + " is written as " +
                         in_quotes(of(static_cast<int>(i + 1))) +
                         ": a name must be one word, unique, and not begin with ~");
    }
  }

  std::string of(int variable) const {
    const auto index = static_cast<std::size_t>(variable) - 1;
    if (index < usable_.size() && !usable_[index].empty()) return std::string(usable_[index]);
    std::string word = std::to_string(variable);
    while (taken_.contains(word)) word += '_';
    return word;
  }

 private:
  std::vector<std::string_view> usable_;  // empty where a name is not
  std::unordered_set<std::string_view> taken_;
};

// These lines also keep main variables that are in no clause. They are short because sat13 has a
// line buffer of 1024 bytes.
void write_main_variables(TextWriter& out, std::span<const int> main, const Spelling& spelling) {
  constexpr std::size_t line_width = 80;
  std::string line;
  for (const int variable : main) {
    if (line.size() > line_width) {
      out << "~ p show" << line << "\n";
      line.clear();
    }
    line.append(" ").append(spelling.of(variable));
  }
  out << "~ p show" << line << "\n";
}

std::size_t count_unmentioned(const Cnf& cnf, std::span<const int> main) {
  std::vector<bool> mentioned(cnf.variable_count() + 1);
  for (const int literal : cnf.dimacs()) mentioned[std::abs(literal)] = true;
  for (const int variable : main) mentioned.at(variable) = true;
  return std::count(mentioned.begin() + 1, mentioned.end(), false);
}

}  // namespace

void write_knuth(TextWriter& out, const Problem& problem, Warnings& warnings) {
  const Spelling spelling(problem.names, warnings);
  const std::vector<int> main = main_variables_of(problem);
  write_main_variables(out, main, spelling);

  // An empty line would be skipped, and the formula might become satisfiable.
  const std::string contradictory = spelling.of(problem.variable_count() + 1);
  bool has_empty_clause = false;
  problem.clauses.for_each_clause([&](std::span<const int> clause) {
    if (clause.empty()) {
      has_empty_clause = true;
      out << contradictory << "\n~" << contradictory;
    }
    std::string_view separator;
    for (const int literal : clause) {
      out << std::exchange(separator, " ") << (literal < 0 ? "~" : "")
          << spelling.of(std::abs(literal));
    }
    out << "\n";
  });

  if (has_empty_clause) {
    warnings.push_back("Knuth's format has no empty clause, so it is written as the two clauses " +
                       contradictory + " and ~" + contradictory);
  }
  if (const std::size_t lost = count_unmentioned(problem.clauses, main); lost > 0) {
    warnings.push_back("Knuth's format declares no variables, so it loses " +
                       counted(lost, "unused variable"));
  }
}

}  // namespace satmems::instances
