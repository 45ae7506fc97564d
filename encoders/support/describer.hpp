// Puts the meanings of auxiliary variables into words.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "encoders/support/clauses.hpp"
#include "satmems/encoders.hpp"

namespace satmems::encoders {

/// Positions count from 0 in the constraint's list of literals. Without a glossary nothing is
/// prepared, and only wanted() may be called.
class Describer {
 public:
  Describer(Glossary* glossary, Literals literals);

  bool wanted() const { return glossary_ != nullptr; }
  void define(int variable, std::string meaning, std::optional<CounterCell> cell = {}) const;

  std::string name(int position) const;
  /// `count` literals from `first` on, such as "x1…x7" or "x5, x9, ~x2". After the last literal it
  /// goes on with the first. The text stays short however many there are.
  std::string range(int first, int count) const;
  std::string all() const { return range(0, length_of(literals_)); }

 private:
  Glossary* glossary_;
  Literals literals_;
  std::vector<int> run_length_;  ///< how many literals from here on are like x4, x5, x6
};

/// "at least 3 of SUBJECT"
std::string at_least(int count, const std::string& subject);

}  // namespace satmems::encoders
