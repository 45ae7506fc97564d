// Reads Knuth's format: a clause on each line, names for variables, and ~ for negation.
#include <algorithm>
#include <utility>

#include "instances/read/builder.hpp"
#include "instances/read/name_table.hpp"
#include "instances/read/readers.hpp"

namespace satmems::instances {
namespace {

class KnuthReader {
 public:
  explicit KnuthReader(Scanner scanner) : scanner_(scanner) {}

  ReadResult read() {
    while (scanner_.find_word()) read_line();
    // These come last, so that the clauses alone decide the numbers of their variables.
    for (const std::string_view name : main_names_) {
      builder_.main_variables().push_back(names_.variable(name));
    }
    return builder_.finish(Format::knuth);
  }

 private:
  std::string_view take_word() {
    const std::string_view word = scanner_.take_word();
    const auto is_control = [](unsigned char c) { return c < ' ' || c == 0x7F; };
    if (std::any_of(word.begin(), word.end(), is_control)) {
      scanner_.fail(in_quotes(word) + " has a control character; is this a text file?");
    }
    return word;
  }

  void read_line() {
    literals_.clear();
    std::string_view word = take_word();
    if (word == "~") {
      read_comment();
      return;
    }
    for (; !word.empty() && word != "~"; word = take_word()) {
      const bool negated = word.starts_with('~');
      const int variable = names_.variable(word.substr(negated ? 1 : 0));
      literals_.push_back(negated ? -variable : variable);
    }
    if (word == "~") drop_clause();
    builder_.add_clause(literals_);
  }

  // A lone ~ makes its clause true, yet sat13 counts the variables that came before it. Keeping the
  // clause as a tautology has the same effect on our solver.
  void drop_clause() {
    if (!std::exchange(dropped_a_clause_, true)) {
      builder_.warn("a lone ~ drops its whole clause, with the literals before it");
    }
    literals_.push_back(-literals_.front());
    scanner_.take_rest_of_line();
  }

  // "~ p show a b" names main variables. To sat13 it is a comment like any other.
  void read_comment() {
    if (scanner_.take_word() == "p" && scanner_.take_word() == "show") {
      builder_.main_variables();
      for (auto name = take_word(); !name.empty(); name = take_word()) main_names_.push_back(name);
    }
    scanner_.take_rest_of_line();
  }

  Scanner scanner_;
  ProblemBuilder builder_{scanner_};
  NameTable names_{builder_};
  std::vector<int> literals_;
  std::vector<std::string_view> main_names_;
  bool dropped_a_clause_ = false;
};

}  // namespace

ReadResult read_knuth(Scanner scanner) {
  return KnuthReader(scanner).read();
}

}  // namespace satmems::instances
