// Chooses a writer, and holds what the writers share.
#include <algorithm>

#include "instances/words.hpp"
#include "instances/write/writers.hpp"

namespace satmems {

bool instances::is_one_word(std::string_view name) {
  const auto is_visible = [](unsigned char c) { return c > ' ' && c != 0x7F; };
  return !name.empty() && std::all_of(name.begin(), name.end(), is_visible);
}

void instances::write_variable_comments(TextWriter& out, const Problem& problem,
                                        std::string_view mark) {
  if (problem.main_variables) {
    // drat-trim stops at a comment of 64 KiB.
    constexpr std::size_t per_line = 5000;
    std::span<const int> rest = *problem.main_variables;
    do {
      const std::span<const int> line = rest.first(std::min(per_line, rest.size()));
      out << mark << " p show";
      for (const int variable : line) out << " " << variable;
      out << " 0\n";
      rest = rest.subspan(line.size());
    } while (!rest.empty());
  }
  int variable = 0;
  for (const std::string& name : problem.names) {
    out << mark << " var " << ++variable << " ";
    out << (is_one_word(name) ? name : in_quotes(name)) << "\n";
  }
}

std::vector<std::string> write_problem(std::ostream& out, const Problem& problem, Format format) {
  const std::string format_name(info_of(format).name);
  if (!problem.constraints.empty() && !info_of(format).has_constraints) {
    throw std::invalid_argument("the format " + format_name + " has no cardinality constraints");
  }
  instances::Warnings warnings;
  if (problem.objective && format != Format::opb) {
    warnings.push_back("the objective is left out: opb can hold one, but not " + format_name);
  }
  instances::TextWriter writer(out);
  if (format == Format::opb) {
    instances::write_opb(writer, problem);
  } else if (format == Format::knuth) {
    instances::write_knuth(writer, problem, warnings);
  } else {
    instances::write_dimacs(writer, problem, format, warnings);
  }
  writer.flush();
  return warnings;
}

void write_dimacs(std::ostream& out, const Cnf& cnf) {
  instances::TextWriter writer(out);
  writer << "p cnf " << cnf.variable_count() << " " << cnf.clause_count() << "\n";
  instances::write_clauses(writer, cnf);
  writer.flush();
}

}  // namespace satmems
