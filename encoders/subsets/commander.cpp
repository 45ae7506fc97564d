// The commander encoding of Klieber and Kwon, extended to any bound by Frisch and Giannaros.
//
// Each group of r+2 literals gets r commanders, of which as many are true as in the group. The
// commanders then take the literals' place, until few enough are left for the binomial encoding.
// The groups use that encoding too, so the size is linear in n but exponential in r.
#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "encoders/subsets/binomial.hpp"
#include "encoders/support/describer.hpp"

namespace satmems::encoders {
namespace {

/// Below this, a single group would cost as much as the whole binomial encoding.
bool needs_commanders(int n, int bound) {
  return n > std::max<std::int64_t>(6, 2 * (std::int64_t{bound} + 1));
}

/// Returns the commanders; number j is true when at least j of the group are.
std::vector<int> command(Cnf& cnf, Literals group, int bound) {
  std::vector<int> commanders = new_variable_list(cnf, bound);
  // With as many true commanders as true members, exactly `bound` of these hold.
  std::vector<int> balance(group.begin(), group.end());
  for (const int commander : commanders) balance.push_back(-commander);
  forbid_subsets(cnf, balance, bound);
  forbid_subsets(cnf, negations(balance), length_of(group));
  for (int j = 1; j < bound; ++j) cnf.add({commanders[j - 1], -commanders[j]});
  return commanders;
}

Size command_size(int members, int bound) {
  return auxiliaries(bound) + forbidden_subsets_size(members + bound, bound) +
         forbidden_subsets_size(members + bound, members) + clauses(bound - 1, 2);
}

/// Follows the groups from level to level, to say which literals each commander answers for.
class ChainOfCommand {
 public:
  ChainOfCommand(Glossary* glossary, Literals literals) : describer_(glossary, literals) {
    if (!describer_.wanted()) return;
    for (int i = 0; i < length_of(literals); ++i) level_.push_back({i, i});
  }

  void pass_on(int first, int members) {
    if (describer_.wanted()) next_.insert(next_.end(), &level_[first], &level_[first] + members);
  }

  void appoint(Literals commanders, int first, int members) {
    if (!describer_.wanted()) return;
    const Reach reach{level_[first].first, level_[first + members - 1].last};
    std::string subject = describer_.range(reach.first, reach.last - reach.first + 1);
    // Several commanders of one group may be parted at the next level; a single one cannot.
    if (depth_ > 0 && commanders.size() > 1) {
      subject = "a group of level-" + std::to_string(depth_) + " commanders for " + subject;
    }
    for (int j = 1; j <= length_of(commanders); ++j) {
      describer_.define(commanders[j - 1], at_least(j, subject));
      next_.push_back(reach);
    }
  }

  void rise() {
    level_.swap(next_);
    next_.clear();
    ++depth_;
  }

 private:
  struct Reach {
    int first;
    int last;
  };

  Describer describer_;
  std::vector<Reach> level_;
  std::vector<Reach> next_;
  int depth_ = 0;
};

void commander(Cnf& cnf, Literals literals, int bound, Glossary* glossary) {
  ChainOfCommand chain(glossary, literals);
  std::vector<int> level(literals.begin(), literals.end());
  while (needs_commanders(length_of(level), bound)) {
    std::vector<int> next;
    for (int first = 0; first < length_of(level);) {
      const int members = std::min(bound + 2, length_of(level) - first);
      const Literals group = Literals(level).subspan(first, members);
      if (members <= bound) {
        next.insert(next.end(), group.begin(), group.end());
        chain.pass_on(first, members);
      } else {
        const std::vector<int> commanders = command(cnf, group, bound);
        next.insert(next.end(), commanders.begin(), commanders.end());
        chain.appoint(commanders, first, members);
      }
      first += members;
    }
    level.swap(next);
    chain.rise();
  }
  forbid_subsets(cnf, level, bound);
}

Size commander_size(int n, int bound) {
  Size size;
  while (needs_commanders(n, bound)) {
    const int full_groups = n / (bound + 2);
    const int rest = n % (bound + 2);
    size += full_groups * command_size(bound + 2, bound);
    if (rest > bound) size += command_size(rest, bound);
    // A large bound takes very many levels, and is past counting at the first.
    if (size.clauses == too_many) return {too_many, too_many, too_many};
    n = full_groups * bound + std::min(rest, bound);
  }
  return size + forbidden_subsets_size(n, bound);
}

}  // namespace

std::vector<Encoding> commander_encodings() {
  return {{.name = "commander",
           .at_most = commander,
           .at_most_size = commander_size,
           .summary = "groups of r+2 report to r commanders (Klieber and Kwon, for r = 1)",
           .source = "Frisch, Giannaros 2010",
           .growth = "n 4^r",
           .pblib_name = "AMO COMMANDER"}};
}

}  // namespace satmems::encoders
