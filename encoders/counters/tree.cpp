// The totalizer of Bailleux and Boufkhad, in Knuth's form, with the strengthenings that Wynn
// compares.
//
// Node k < n of a complete binary tree has children 2k and 2k+1; the nodes from n on are the
// literals. b(k,m) stands for "at least m true leaves under k".
#include <algorithm>
#include <bit>
#include <vector>

#include "encoders/support/clauses.hpp"
#include "encoders/support/describer.hpp"
#include "encoders/support/unary_sums.hpp"

namespace satmems::encoders {
namespace {

/// The clauses that count false leaves: none, those among auxiliaries, or all (an equality).
enum class FalseCounts { none, inner, all };

struct TreeVariant {
  bool sideways = false;
  FalseCounts false_counts = FalseCounts::none;
};

/// One round of clauses, which limits the true leaves to r or the false leaves to n-r. The second
/// is the first seen in a mirror, since "m false leaves of L" is the negation of b(k, L+1-m).
struct Limit {
  int n;
  int bound;
  bool counts_false = false;
  bool reaches_leaves = true;

  /// Only the counts from lowest() to highest() need a variable. A higher one breaks the bound at
  /// once, and a lower one cannot break it even with the help of every leaf elsewhere.
  int lowest(int leaves) const { return std::max(1, leaves - (n - bound) + 1); }
  int highest(int leaves) const { return std::min(bound, leaves); }
  int counts_kept(int leaves) const { return highest(leaves) - lowest(leaves) + 1; }

  DigitPairs pairs(int left_leaves, int right_leaves) const {
    const auto digits = [&](int leaves) {
      return leaves == 1 && !reaches_leaves ? 0 : highest(leaves);
    };
    return {digits(left_leaves), digits(right_leaves)};
  }
};

std::vector<Limit> limits_of(TreeVariant variant, int n, int bound) {
  std::vector<Limit> limits{{n, bound}};
  if (variant.false_counts != FalseCounts::none) {
    limits.push_back({n, n - bound, true, variant.false_counts == FalseCounts::all});
  }
  return limits;
}

class Tree {
 public:
  Tree(Cnf& cnf, Literals literals, int bound)
      : cnf_(cnf),
        literals_(literals),
        n_(length_of(literals)),
        true_limit_{n_, bound},
        leaves_(n_),
        first_variable_(n_) {
    for (Node k = n_ - 1; k >= 1; --k) leaves_[k] = leaves(2 * k) + leaves(2 * k + 1);
    for (Node k = 2; k < n_; ++k) {
      first_variable_[k] = cnf.new_variables(true_limit_.counts_kept(leaves(k)));
    }
  }

  void children_keep_within(const Limit& limit) {
    for (Node k = 1; k < n_; ++k) add_sums(limit, k, limit.bound + 1, absent);
  }

  void children_add_up(const Limit& limit) {
    for (Node k = 2; k < n_; ++k) {
      for (int m = limit.lowest(leaves(k)); m <= limit.highest(leaves(k)); ++m) {
        add_sums(limit, k, m, reaches(limit, k, m));
      }
    }
  }

  void higher_counts_imply_lower() {
    for (Node k = 2; k < n_; ++k) {
      for (int m = true_limit_.lowest(leaves(k)); m < true_limit_.highest(leaves(k)); ++m) {
        cnf_.add({b(k, m), -b(k, m + 1)});
      }
    }
  }

  void describe(const Describer& describer) const {
    for (Node k = 2; k < n_; ++k) {
      Node leftmost = k;
      while (leftmost < n_) leftmost *= 2;
      const std::string subject = describer.range(static_cast<int>(leftmost - n_), leaves(k));
      for (int m = true_limit_.lowest(leaves(k)); m <= true_limit_.highest(leaves(k)); ++m) {
        describer.define(b(k, m), at_least(m, subject));
      }
    }
  }

 private:
  using Node = std::int64_t;

  int leaves(Node k) const { return k >= n_ ? 1 : leaves_[k]; }
  int b(Node k, int m) const {
    return k >= n_ ? literals_[k - n_] : first_variable_[k] + (m - true_limit_.lowest(leaves(k)));
  }
  /// The literal for "at least m of the leaves that `limit` counts are under k".
  int reaches(const Limit& limit, Node k, int m) const {
    if (m == 0) return absent;
    return limit.counts_false ? -b(k, leaves(k) - m + 1) : b(k, m);
  }

  /// Each way for the children of k to reach `sum` together implies `consequence`.
  void add_sums(const Limit& limit, Node k, int sum, int consequence) {
    limit.pairs(leaves(2 * k), leaves(2 * k + 1)).with_sum(sum, [&](int i, int j) {
      add_present(cnf_, {-reaches(limit, 2 * k, i), -reaches(limit, 2 * k + 1, j), consequence});
    });
  }

  Cnf& cnf_;
  Literals literals_;
  int n_;
  Limit true_limit_;
  std::vector<int> leaves_;
  std::vector<int> first_variable_;
};

Encoder tree_encoder(TreeVariant variant) {
  return [variant](Cnf& cnf, Literals literals, int bound, Glossary* glossary) {
    Tree tree(cnf, literals, bound);
    for (const Limit& limit : limits_of(variant, length_of(literals), bound)) {
      tree.children_keep_within(limit);
      tree.children_add_up(limit);
    }
    if (variant.sideways) tree.higher_counts_imply_lower();
    if (glossary != nullptr) tree.describe(Describer(glossary, literals));
  };
}

/// The shape of a subtree, and so its size, follows from its number of leaves.
Size subtree_size(int leaves, const std::vector<Limit>& limits, bool sideways,
                  Memo<int, Size>& memo) {
  if (leaves == 1) return {};
  return memo(leaves, [&] {
    const int full_level = static_cast<int>(std::bit_floor(static_cast<unsigned>(leaves)));
    const int left = std::min(full_level, leaves - full_level / 2);
    const int right = leaves - left;
    const bool is_root = leaves == limits.front().n;
    Size size = subtree_size(left, limits, sideways, memo);
    size += subtree_size(right, limits, sideways, memo);
    for (const Limit& limit : limits) {
      const DigitPairs pairs = limit.pairs(left, right);
      size += pairs.clause_size(limit.bound + 1, limit.bound + 1, 0);
      if (!is_root) size += pairs.clause_size(limit.lowest(leaves), limit.highest(leaves), 1);
    }
    if (is_root) return size;
    const int counts = limits.front().counts_kept(leaves);
    return size + auxiliaries(counts) + clauses(sideways ? counts - 1 : 0, 2);
  });
}

Sizer tree_sizer(TreeVariant variant) {
  return [variant](int n, int bound) {
    Memo<int, Size> memo;
    return subtree_size(n, limits_of(variant, n, bound), variant.sideways, memo);
  };
}

Encoding tree_row(const char* name, TreeVariant variant, const char* summary) {
  return {.name = name,
          .at_most = tree_encoder(variant),
          .at_most_size = tree_sizer(variant),
          .arc_consistent = true,
          .summary = summary,
          .source = "Wynn 2018",
          .growth = "r (n-r)"};
}

}  // namespace

std::vector<Encoding> tree_encodings() {
  Encoding plain = tree_row("tree", {}, "totalizer: a tree of unary counts, in Knuth's form");
  plain.source = "Bailleux, Boufkhad 2003";
  plain.pysat_name = "totalizer";

  constexpr TreeVariant full{.sideways = true, .false_counts = FalseCounts::inner};
  constexpr TreeVariant equality{.sideways = true, .false_counts = FalseCounts::all};
  Encoding exact = tree_row("tree-exact", full, "tree-full, with one tree for an equality");
  exact.exactly = tree_encoder(equality);
  exact.exactly_size = tree_sizer(equality);

  return {plain,
          tree_row("tree-sideways", {.sideways = true}, "tree, and each count implies the lower"),
          tree_row("tree-inequality", {.false_counts = FalseCounts::inner},
                   "tree, and the inner nodes count up to exactly r"),
          tree_row("tree-full", full, "tree with both strengthenings"), exact};
}

}  // namespace satmems::encoders
