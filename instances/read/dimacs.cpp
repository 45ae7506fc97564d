// Reads DIMACS and its two extensions, KNF and CNF+.
#include <cstdlib>
#include <utility>

#include "instances/read/builder.hpp"
#include "instances/read/readers.hpp"
#include "satmems/limits.hpp"

namespace satmems::instances {
namespace {

// What a line that begins with this word means in a dialect that we do not read.
const char* unsupported_line(std::string_view word, Format format) {
  if (word == "g") return "'g' lines (guarded constraints)";
  if (word == "e" && format == Format::knf) return "'e' lines";
  if (word == "a" || word == "e") return "quantifiers";
  if (word == "w") return "'w' lines (weighted constraints)";
  if (word == "h") return "'h' lines (weighted CNF, or wcnf)";
  if (word == "x" || (word.starts_with('x') && is_integer(word.substr(1)))) return "XOR lines";
  return nullptr;
}

// A header is only a claim: nothing is allocated on its word.
struct Header {
  Scanner place;
  int variables;
  std::uint64_t clauses;  // constraints count too
};

class DimacsReader {
 public:
  DimacsReader(Scanner scanner, Format format, const ReadOptions& options)
      : scanner_(scanner), format_(format), options_(options) {}

  ReadResult read() {
    while (scanner_.find_word()) {
      if (const std::optional<int> number = scanner_.take_small_integer()) {
        add_number(*number);
      } else if (scanner_.peek() == '%' && scanner_.at_start_of_line()) {
        read_satlib_ending();
        break;
      } else {
        read_other_word();
      }
    }
    if (in_clause()) end_last_clause();
    check_clause_count();
    return builder_.finish(format_);
  }

 private:
  bool in_clause() const { return !literals_.empty() || at_least_; }

  void add_number(std::int64_t number) {
    if (number == 0) {
      end_clause();
      return;
    }
    if (std::abs(number) > highest_expected_) admit_variable(std::abs(number));
    if (literals_.empty()) clause_start_ = scanner_;
    literals_.push_back(static_cast<int>(number));
  }

  void admit_variable(std::int64_t variable) {
    builder_.checked_literal(variable);
    builder_.warn("variable " + std::to_string(variable) + " is above the header's count of " +
                  std::to_string(highest_expected_) + "; the file is read in full");
    highest_expected_ = limits::variables;  // so that this is said once
  }

  void end_clause() {
    if (at_least_) {
      builder_.add_constraint({literals_, Relation::at_least, *at_least_});
    } else if (literals_.empty() && header_ && clauses_read_ == header_->clauses) {
      if (!std::exchange(saw_surplus_zero_, true)) {
        builder_.warn("a lone 0 after the last declared clause is ignored");
      }
      return;
    } else {
      builder_.add_clause(literals_);
    }
    start_next_clause();
  }

  void start_next_clause() {
    ++clauses_read_;
    literals_.clear();
    at_least_.reset();
  }

  void read_other_word() {
    const bool starts_line = scanner_.at_start_of_line();
    if (const std::optional<Relation> relation = scanner_.take_relation()) {
      read_bound(*relation);
      return;
    }
    const std::string_view word = scanner_.take_word();
    if (equal_ignoring_case(word, "c") && (starts_line || !in_clause())) {
      read_comment();
    } else if (word.starts_with('c') && starts_line) {
      scanner_.take_rest_of_line();
    } else if (equal_ignoring_case(word, "p") && starts_line) {
      read_header();
    } else if (equal_ignoring_case(word, "k")) {
      begin_at_least();
    } else if (const char* kind = unsupported_line(word, format_); kind && starts_line) {
      scanner_.fail(std::string(kind) + " are not supported");
    } else {
      const std::int64_t number = scanner_.integer(word, "a literal");
      if (number == 0 && word.starts_with('-')) scanner_.fail_expecting("a literal", word);
      add_number(number);
    }
  }

  void read_comment() {
    const std::optional<std::vector<int>>& listed = builder_.problem().main_variables;
    const std::size_t known = listed ? listed->size() : 0;
    builder_.read_comment();
    for (std::size_t i = known; listed && i < listed->size(); ++i) {
      if ((*listed)[i] > highest_expected_) admit_variable((*listed)[i]);
    }
  }

  void expect_end_of_line() {
    const std::string_view word = scanner_.peek_word();
    if (!word.empty() && word != "c") scanner_.fail_expecting("the end of the line", word);
  }

  std::int64_t read_count(std::string_view what) {
    const std::string_view word = scanner_.take_word();
    const std::int64_t count = scanner_.integer(word, what);
    if (count < 0) scanner_.fail_expecting(what, word);
    return count;
  }

  void read_header() {
    if (header_) scanner_.fail("a second header; is this two files joined together?");
    if (clauses_read_ > 0 || in_clause()) scanner_.fail("the header must come before the clauses");
    const std::string_view kind = scanner_.take_word();
    const auto is = [&](std::string_view name) { return equal_ignoring_case(kind, name); };
    if (is("wcnf")) scanner_.fail("weighted CNF (p wcnf) is not supported");
    if (!is("cnf") && !is("knf") && !is("cnf+")) {
      scanner_.fail_expecting("cnf, knf or cnf+ after 'p'", kind);
    }
    const std::int64_t variables = read_count("the number of variables");
    const std::int64_t clauses = read_count("the number of clauses");
    expect_end_of_line();
    if (variables > limits::variables) {
      scanner_.fail("the header declares " + counted(variables, "variable") +
                    ", and the limit is " + with_commas(limits::variables));
    }
    header_ = {scanner_, static_cast<int>(variables), static_cast<std::uint64_t>(clauses)};
    highest_expected_ = header_->variables;
    builder_.problem().declare_variables(header_->variables);
  }

  // KNF: the line "k 2 1 -2 3 0", up to its literals.
  void begin_at_least() {
    if (format_ != Format::knf) scanner_.fail("a 'k' line needs the header 'p knf' (--format knf)");
    if (in_clause()) scanner_.fail("a 'k' line begins before the last clause has its closing 0");
    at_least_ = scanner_.integer(scanner_.take_word(), "a bound after 'k'");
    clause_start_ = scanner_;
  }

  // CNF+: the line "1 -2 3 <= 2", from its bound. CNF+ files often have the header "p cnf".
  void read_bound(Relation relation) {
    if (format_ == Format::dimacs && !options_.format) format_ = Format::cnf_plus;
    if (format_ != Format::cnf_plus) {
      scanner_.fail(in_quotes(symbol_of(relation)) + " belongs to the format cnf+, not to " +
                    std::string(info_of(format_).name));
    }
    const std::int64_t bound = scanner_.integer(scanner_.take_word(), "a bound");
    // A closing 0 written from habit must not become an empty clause.
    if (scanner_.peek_word() == "0") scanner_.take_word();
    expect_end_of_line();
    builder_.add_constraint({literals_, relation, bound});
    start_next_clause();
  }

  void read_satlib_ending() {
    scanner_.take("%");
    while (scanner_.find_word()) {
      const std::string_view word = scanner_.take_word();
      if (word == "c") {
        read_comment();
      } else if (word != "0") {
        builder_.warn("the formula ends at '%', so the text from here on is ignored");
        return;
      }
    }
  }

  // With no header to check against, lines that all lack their 0 would pass for one long clause.
  void end_last_clause() {
    if (!header_ && last_clause_spans_lines()) {
      clause_start_.fail("no 0 from here to the end of the file, but clauses end in 0");
    }
    builder_.warn_at(clause_start_, "the last clause has no closing 0; it is read as if it had");
    end_clause();
  }

  bool last_clause_spans_lines() const {
    Scanner line = clause_start_;
    std::size_t on_first_line = 1;
    while (is_integer(line.take_word())) ++on_first_line;
    return on_first_line < literals_.size();
  }

  void check_clause_count() {
    if (!header_) {
      if (clauses_read_ == 0) scanner_.fail("the file has no header and no clauses");
      builder_.warn_at(start_, "there is no header, so a cut-off file would go unnoticed");
      return;
    }
    if (clauses_read_ == header_->clauses) return;
    const std::string counts = "the header declares " + std::to_string(header_->clauses) +
                               (header_->clauses == 1 ? " clause" : " clauses") +
                               ", but the file has " + std::to_string(clauses_read_);
    if (clauses_read_ < header_->clauses && !options_.ignore_header) {
      header_->place.fail(counts +
                          ": it is cut off, or zeros are missing (clauses end in 0); "
                          "--ignore-header reads it as it is");
    }
    builder_.warn_at(header_->place, counts + "; it is read in full");
  }

  Scanner scanner_;
  Format format_;
  const ReadOptions& options_;
  ProblemBuilder builder_{scanner_};
  const Scanner start_ = scanner_;

  std::optional<Header> header_;
  int highest_expected_ = limits::variables;
  std::uint64_t clauses_read_ = 0;
  bool saw_surplus_zero_ = false;

  // The clause or constraint being read.
  Scanner clause_start_ = scanner_;
  std::vector<int> literals_;
  std::optional<std::int64_t> at_least_;  // the bound, if it is a 'k' line
};

}  // namespace

ReadResult read_dimacs(Scanner scanner, Format format, const ReadOptions& options) {
  return DimacsReader(scanner, format, options).read();
}

}  // namespace satmems::instances
