// Reads OPB, the linear format of the pseudo-Boolean competitions.
#include <algorithm>
#include <cstdlib>
#include <limits>
#include <utility>

#include "instances/read/builder.hpp"
#include "instances/read/name_table.hpp"
#include "instances/read/readers.hpp"
#include "satmems/limits.hpp"

namespace satmems::instances {
namespace {

bool begins_identifier(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

bool continues_identifier(char c) {
  return begins_identifier(c) || is_digit(c) || c == '.' || c == '[' || c == ']' || c == ',';
}

bool begins_literal(char c) {
  return c == '~' || begins_identifier(c);
}

bool begins_weight(char c) {
  return c == '+' || c == '-' || is_digit(c);
}

// x1, x2, ..., but not x0 or x01.
bool is_numbered_variable(std::string_view name) {
  return name.size() > 1 && name[0] == 'x' && name[1] != '0' &&
         std::all_of(name.begin() + 1, name.end(), is_digit);
}

// Older files call variables anything. Then x7 cannot be variable 7, which another name may have.
enum class Variables { numbered, named };

class OpbReader {
 public:
  OpbReader(Scanner scanner, Variables variables) : scanner_(scanner), variables_(variables) {}

  /// Nothing if variables were to be numbered, and one is not.
  std::optional<ReadResult> read() {
    read_header();
    while (find_token()) {
      read_statement();
      if (met_name_ && variables_ == Variables::numbered) return std::nullopt;
    }
    check_constraint_count();
    return builder_.finish(Format::opb);
  }

 private:
  // "* #variable= 5 #constraint= 4" is a comment, and is often wrong. It can declare variables
  // that are never used, or prompt a warning, but is never a reason to refuse.
  void read_header() {
    header_.find_word();
    Scanner line = header_;
    if (!line.take("*")) return;
    for (auto word = line.take_word(); !word.empty(); word = line.take_word()) {
      const std::optional<std::int64_t> count = to_integer(line.peek_word());
      if (!count || *count < 0) continue;
      if (word == "#constraint=") declared_constraints_ = count;
      if (word != "#variable=" || variables_ == Variables::named) continue;
      if (*count <= limits::variables) {
        builder_.problem().declare_variables(static_cast<int>(*count));
      } else {
        builder_.warn_at(header_, "the header's count of variables is past the limit; ignored");
      }
    }
  }

  void check_constraint_count() {
    if (constraints_read_ == 0 && declared_constraints_ != 0 && !builder_.problem().objective) {
      scanner_.fail("the file has only comments");
    }
    if (constraints_read_ >= declared_constraints_.value_or(0)) return;
    builder_.warn_at(
        header_, "the header declares " + counted(*declared_constraints_, "constraint") +
                     ", but the file has " + with_commas(constraints_read_) + "; is it cut off?");
  }

  // Moves past blanks and comments. Returns false at the end of the file.
  bool find_token() {
    while (scanner_.find_word()) {
      if (scanner_.peek() != '*') return true;
      if (in_statement_ && !scanner_.at_start_of_line()) return true;
      scanner_.take("*");
      builder_.read_comment();
    }
    return false;
  }

  char peek_in_statement() {
    if (!find_token()) scanner_.fail("the file ends in the middle of a line; is it cut off?");
    return scanner_.peek();
  }

  void read_statement() {
    if (scanner_.take("soft:") || scanner_.peek() == '[') {
      scanner_.fail("soft constraints (soft:) are not supported");
    }
    in_statement_ = true;
    if (scanner_.take("min:")) {
      read_objective(Goal::minimize);
    } else if (scanner_.take("max:")) {
      read_objective(Goal::maximize);
    } else {
      read_constraint();
    }
    const Scanner end = scanner_;
    if (!find_token() || !scanner_.take(";")) end.fail_expecting("';'", end.peek_word());
    in_statement_ = false;
  }

  void read_objective(Goal goal) {
    if (builder_.problem().objective) scanner_.fail("a second objective");
    read_terms();
    std::int64_t room = std::numeric_limits<std::int64_t>::max();
    for (const Term& term : terms_) {
      room -= std::abs(term.weight);
      if (room < 0) scanner_.fail("the objective's weights add up to more than 64 bits can hold");
    }
    builder_.problem().objective = {goal, terms_};
  }

  void read_constraint() {
    read_terms();
    const std::optional<Relation> relation = scanner_.take_relation();
    if (!relation) scanner_.fail_expecting("a term, or <=, >= or =", scanner_.peek_word());
    peek_in_statement();
    const std::string_view word = scanner_.take_while([](char c) { return c != ' ' && c != ';'; });
    const std::int64_t bound = scanner_.integer(word.empty() ? ";" : word, "a bound");
    builder_.add_constraint(without_weights(*relation, bound));
    ++constraints_read_;
  }

  Constraint without_weights(Relation relation, std::int64_t bound) {
    Constraint constraint;
    try {
      constraint = weighted_constraint(terms_, relation, bound);
    } catch (const InputError& error) {
      scanner_.fail(error.what());
    }
    copies_ += constraint.literals.size() - std::min(constraint.literals.size(), terms_.size());
    if (copies_ > limits::weight_copies) {
      scanner_.fail("the weights up to here are too large: the limit for a file is " +
                    with_commas(limits::weight_copies) + " extra copies of literals");
    }
    return constraint;
  }

  void read_terms() {
    terms_.clear();
    for (char next = peek_in_statement(); begins_weight(next) || begins_literal(next);) {
      const std::int64_t weight = read_weight();
      const int literal = read_literal();
      if (weight != 0) terms_.push_back({weight, literal});
      next = peek_in_statement();
      if (begins_literal(next) || next == '*') {
        scanner_.fail("products of literals are not supported: " + in_quotes(scanner_.peek_word()) +
                      " follows a literal");
      }
    }
  }

  // "+2", "2", "- 2" or "2*"; a sign alone, or nothing, stands for 1.
  std::int64_t read_weight() {
    const bool negative = scanner_.take("-");
    if (!negative) scanner_.take("+");
    std::int64_t magnitude = 1;
    if (is_digit(peek_in_statement())) {
      const std::string_view word =
          scanner_.take_while([](char c) { return c != 'x' && continues_identifier(c); });
      magnitude = scanner_.integer(word, "a whole number as a weight");
      if (peek_in_statement() == '*') scanner_.take("*");
    }
    return negative ? -magnitude : magnitude;
  }

  int read_literal() {
    peek_in_statement();
    const bool negated = scanner_.take("~");
    if (!begins_identifier(scanner_.peek())) {
      scanner_.fail_expecting("a variable such as x1", scanner_.peek_word());
    }
    const int variable = variable_called(scanner_.take_while(continues_identifier));
    return negated ? -variable : variable;
  }

  int variable_called(std::string_view name) {
    if (!is_numbered_variable(name) && !std::exchange(met_name_, true)) {
      builder_.warn(in_quotes(name) + " is not one of x1, x2, ..., so variables go by their names");
    }
    if (variables_ == Variables::named || met_name_) return names_.variable(name);
    const int variable = builder_.checked_literal(scanner_.integer(name.substr(1), "a variable"));
    builder_.problem().declare_variables(variable);
    return variable;
  }

  Scanner scanner_;
  Variables variables_;
  ProblemBuilder builder_{scanner_};
  NameTable names_{builder_};
  bool met_name_ = false;

  Scanner header_ = scanner_;
  std::optional<std::int64_t> declared_constraints_;
  std::int64_t constraints_read_ = 0;
  std::uint64_t copies_ = 0;

  bool in_statement_ = false;
  std::vector<Term> terms_;  // of the statement being read, without those of weight 0
};

}  // namespace

ReadResult read_opb(Scanner scanner) {
  std::optional<ReadResult> result = OpbReader(scanner, Variables::numbered).read();
  if (!result) result = OpbReader(scanner, Variables::named).read();
  return std::move(result).value();
}

}  // namespace satmems::instances
