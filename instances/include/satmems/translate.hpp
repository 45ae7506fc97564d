// From a problem to its CNF: the plain clauses, then each constraint under a chosen encoding.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "satmems/encoders.hpp"
#include "satmems/problem.hpp"

namespace satmems {

/// One encoding for every constraint, or one for at-most-one constraints and one for the rest.
class EncodingChoice {
 public:
  /// Converts implicitly, so that an Encoding serves wherever a choice is wanted.
  EncodingChoice(Encoding encoding) : general_(std::move(encoding)) {}
  EncodingChoice(Encoding at_most_one, Encoding general)
      : at_most_one_(std::move(at_most_one)), general_(std::move(general)) {}

  /// Such as "seq" or "ladder+tree".
  std::string name() const;
  const Encoding& encoding_for(Relation relation, int n, std::int64_t bound) const;

 private:
  std::optional<Encoding> at_most_one_;
  Encoding general_;
};

/// Looks up "seq" or "ladder+tree" in the catalogue. Throws std::invalid_argument if a name is not
/// there, or if the second of two takes only at-most-one constraints.
EncodingChoice choose_encoding(std::string_view name);

/// The order in which a constraint's literals go to the encoder: as written, from the middle of a
/// grid outwards, or shuffled.
enum class Order { row, spiral, random };

std::string_view to_string(Order order);
std::optional<Order> find_order(std::string_view name);

struct Ordering {
  Order order = Order::row;
  std::uint64_t seed = 1;  ///< for Order::random
};

enum class Obstacle { does_not_apply, too_large };

struct Refusal {
  Obstacle obstacle;
  std::string reason;  ///< one line, without the name of the problem and without advice
};

/// Why to_cnf() would refuse this choice, or nothing if it would not. Builds no clauses.
std::optional<Refusal> why_refused(const Problem& problem, const EncodingChoice& choice);

/// The size of the whole CNF, plain clauses included, or a safe upper limit on it. Builds no
/// clauses. Throws std::invalid_argument if the choice does not apply.
Size estimate_size(const Problem& problem, const EncodingChoice& choice);

/// A constraint as the encoder gets it, and the auxiliary variables that it took.
struct EncodedConstraint {
  Constraint constraint;  ///< reordered, and without pairs of complementary literals
  std::string encoding;
  int first_auxiliary = 0;
  int auxiliary_count = 0;
};

/// What the auxiliary variables of a CNF mean.
struct Legend {
  std::vector<EncodedConstraint> constraints;  ///< one for each of the problem's
  Glossary glossary;                           ///< in terms of the problem's names
};

/// Auxiliaries are numbered from problem.variable_count() + 1. Before it builds anything, it throws
/// InputError with advice if why_refused() has a reason, or if a spiral has no grid.
Cnf to_cnf(const Problem& problem, const EncodingChoice& choice, Ordering ordering = {},
           Legend* legend = nullptr);

/// The same CNF as a problem without constraints. It keeps the names (which cover only the original
/// variables) and the objective, and lists the original main variables.
Problem encoded_problem(const Problem& problem, const EncodingChoice& choice,
                        Ordering ordering = {});

}  // namespace satmems
