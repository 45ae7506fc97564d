// Whether a choice of encodings applies to a problem, and fits within the limits.
#include "instances/translate/feasibility.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

#include "instances/translate/normalise.hpp"
#include "instances/words.hpp"
#include "satmems/limits.hpp"

namespace satmems {
namespace {

using namespace instances;

constexpr std::uint64_t beyond_counting = std::numeric_limits<std::uint64_t>::max();

Size times(Size size, std::uint64_t count) {
  for (std::uint64_t* part : {&size.auxiliaries, &size.clauses, &size.literals}) {
    *part = *part > beyond_counting / count ? beyond_counting : *part * count;
  }
  return size;
}

std::string amount(std::uint64_t count) {
  return count == beyond_counting ? "more than 10^19" : "up to " + with_commas(count);
}

// A problem's constraints, counted by outline. Large problems repeat a few outlines many times, so
// one pass over the literals serves for questions about the whole catalogue.
class Census {
 public:
  explicit Census(const Problem& problem) : problem_(problem) {
    for (const Constraint& constraint : problem.constraints) ++counts_[outline_of(constraint)];
  }

  /// An encoding of the choice that is given a constraint which it does not take.
  std::optional<std::pair<const Encoding*, Outline>> find_mismatch(
      const EncodingChoice& choice) const {
    for (const auto& [outline, count] : counts_) {
      const auto [relation, n, bound] = outline;
      const Encoding& encoding = choice.encoding_for(relation, n, bound);
      if (why_not_applicable(encoding, relation, n, bound)) return {{&encoding, outline}};
    }
    return std::nullopt;
  }

  Size size(const EncodingChoice& choice) const {
    Size total{0, problem_.clauses.clause_count(), problem_.clauses.literal_count()};
    for (const auto& [outline, count] : counts_) {
      const Encoding& encoding = choice.encoding_for(outline.relation, outline.n, outline.bound);
      const Relation relation = relation_to_encode(problem_, encoding, outline);
      total += times(size_of(encoding, relation, outline.n, outline.bound), count);
    }
    return total;
  }

  std::optional<Refusal> why_refused(const EncodingChoice& choice) const {
    if (const auto mismatch = find_mismatch(choice)) {
      const auto [relation, n, bound] = mismatch->second;
      return Refusal{Obstacle::does_not_apply, mismatch->first->name +
                                                   " takes only at-most-one constraints, not " +
                                                   describe_bound(relation, n, bound)};
    }
    const Size needed = size(choice);
    const std::uint64_t room = std::max(limits::variables - problem_.variable_count(), 0);
    const auto too_large = [&](std::uint64_t count, const char* what, const std::string& limit) {
      return Refusal{Obstacle::too_large, choice.name() + " would need " + amount(count) + what +
                                              ", and the limit is " + limit};
    };
    if (needed.auxiliaries > room) {
      return too_large(needed.auxiliaries, " auxiliary variables",
                       counted(limits::variables, "variable") + " in all");
    }
    if (needed.literals > limits::literals) {
      return too_large(needed.literals, " literals", with_commas(limits::literals));
    }
    return std::nullopt;
  }

 private:
  const Problem& problem_;
  std::map<Outline, std::uint64_t> counts_;
};

std::string name_those_that_fit(const Census& census) {
  constexpr std::size_t most_named = 3;
  std::vector<std::pair<std::uint64_t, std::string>> fitting;  // by their literals
  for (const Encoding& encoding : catalogue()) {
    if (census.why_refused(encoding)) continue;
    fitting.emplace_back(census.size(encoding).literals, encoding.name);
  }
  if (fitting.empty()) return "no other encoding would fit";
  std::sort(fitting.begin(), fitting.end());
  fitting.resize(std::min(fitting.size(), most_named));
  std::string names = fitting.front().second;
  for (std::size_t i = 1; i < fitting.size(); ++i) {
    names += (i + 1 < fitting.size() ? ", " : " or ") + fitting[i].second;
  }
  return names + " would fit";
}

}  // namespace

std::optional<Refusal> why_refused(const Problem& problem, const EncodingChoice& choice) {
  return Census(problem).why_refused(choice);
}

Size estimate_size(const Problem& problem, const EncodingChoice& choice) {
  return Census(problem).size(choice);
}

void instances::require_feasible(const Problem& problem, const EncodingChoice& choice) {
  const Census census(problem);
  const std::optional<Refusal> refusal = census.why_refused(choice);
  if (!refusal) return;
  const auto mismatch = census.find_mismatch(choice);
  const std::string advice = mismatch ? mismatch->first->name + "+tree uses it for at-most-one " +
                                            "constraints and tree for the rest"
                                      : name_those_that_fit(census);
  const std::string where = problem.name.empty() ? "" : problem.name + ": ";
  throw InputError(where + refusal->reason + "; " + advice);
}

}  // namespace satmems
