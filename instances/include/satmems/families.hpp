// The built-in problems, and their names such as A227116:9:unsat, atmost:10:4 and queens:8.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "satmems/problem.hpp"

namespace satmems {

enum class FamilyKind { grid, bare_constraint, puzzle };

struct FamilyInfo {
  std::string_view name;  ///< such as "A227116", "atmost" or "queens"
  FamilyKind kind;
  std::string_view usage;  ///< such as "A227116:L:R|sat|unsat"
  std::string_view summary;
  int largest_size;
};

std::span<const FamilyInfo> families();

/// Whether `text` is a family's name, in any case, alone or followed by a colon. The rest of it may
/// still be wrong.
bool is_built_in(std::string_view text);

/// Builds a problem such as A227116:9:22, A227116:9:unsat, atmost:10:4 or pigeons:8, and gives it
/// `text` as its name. Throws InputError for anything else, a range of sizes included.
Problem built_in_problem(std::string_view text);

/// Turns A227116:5-7:unsat into A227116:5:unsat, A227116:6:unsat and A227116:7:unsat, and a name
/// without a range into itself. A range of queens or langford that ends in :sat or :unsat keeps the
/// sizes that can have that answer. Builds nothing, but throws InputError as built_in_problem does.
std::vector<std::string> expand_sizes(std::string_view text);

/// For a grid without a bound, such as A227116:9: its clauses, no constraint, and the objective of
/// selecting the fewest points. Nothing if `text` has another form.
std::optional<Problem> grid_to_minimize(std::string_view text);

/// The fewest points that meet every shape of a grid family at this size, if that is known.
std::optional<int> known_minimum(std::string_view family, int size);

}  // namespace satmems
