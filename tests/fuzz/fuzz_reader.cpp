// A libFuzzer target for the reader of FUZZED_FORMAT. Any bytes must give an InputError, or a
// problem that can be encoded and that survives being written and read again.
#include <sstream>
#include <stdexcept>

#include "satmems/formats.hpp"
#include "satmems/translate.hpp"

namespace {

using namespace satmems;

void require(bool condition, const char* property) {
  if (!condition) throw std::logic_error(property);
}

// Larger problems only slow the search down.
bool is_small(const Problem& problem) {
  std::size_t literals = problem.clauses.literal_count();
  for (const Constraint& constraint : problem.constraints) literals += constraint.literals.size();
  return problem.variable_count() < 500 && literals < 100;
}

Problem written_and_read(const Problem& problem, Format format) {
  std::ostringstream out;
  static_cast<void>(write_problem(out, problem, format));
  const ReadResult back = read_text(out.str(), "");
  require(back.format == format, "our own output is recognised");
  return back.problem;
}

void check_conversions(Problem problem) {
  const Problem encoded = encoded_problem(problem, choose_encoding("seq"));
  require(written_and_read(encoded, Format::dimacs).clauses == encoded.clauses, "DIMACS returns");
  require(written_and_read(encoded, Format::knuth).main_variables.value().size() ==
              main_variables_of(problem).size(),
          "Knuth's format keeps the main variables");
  require(written_and_read(problem, Format::knf).variable_count() == problem.variable_count(),
          "KNF keeps the variables");

  const Problem from_opb = written_and_read(problem, Format::opb);
  require(from_opb.objective == problem.objective, "OPB keeps the objective");
  require(to_cnf(from_opb, choose_encoding("seq")) == encoded.clauses, "OPB gives the same CNF");

  const Problem from_cnf_plus = written_and_read(problem, Format::cnf_plus);
  problem.names.clear();
  problem.objective.reset();
  require(from_cnf_plus == problem, "CNF+ returns");
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name that libFuzzer calls
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  ReadResult read;
  try {
    read = read_text(std::string(data, data + size), "", {.format = find_format(FUZZED_FORMAT)});
  } catch (const InputError&) {
    return 0;
  }
  if (is_small(read.problem)) check_conversions(read.problem);
  return 0;
}
