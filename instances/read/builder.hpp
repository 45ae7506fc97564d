// What the readers share: the problem so far, the warnings, and the limits.
#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "instances/read/scanner.hpp"
#include "satmems/formats.hpp"

namespace satmems::instances {

/// Errors and warnings name the line that the scanner has reached.
class ProblemBuilder {
 public:
  explicit ProblemBuilder(Scanner& scanner) : scanner_(scanner) {}

  Problem& problem() { return result_.problem; }

  /// Fails if the literal's variable is past the limit.
  int checked_literal(std::int64_t literal) const;

  void add_clause(std::span<const int> literals);
  /// "At least 1" becomes a plain clause.
  void add_constraint(Constraint constraint);

  /// From this call on the problem lists its main variables, even if it lists none.
  std::vector<int>& main_variables();
  /// Reads the rest of a comment's line, and takes main variables from it if it is
  /// "p show 1 2 0" or "ind 1 2 0".
  void read_comment();

  void warn(const std::string& message) { warn_at(scanner_, message); }
  void warn_at(const Scanner& place, const std::string& message);

  ReadResult finish(Format format);

 private:
  void count_literals(std::size_t count);

  Scanner& scanner_;
  ReadResult result_;
  std::uint64_t literal_count_ = 0;
};

}  // namespace satmems::instances
