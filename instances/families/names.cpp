// From a name such as A227116:5-9:unsat to built-in problems.
#include "instances/families/table.hpp"
#include "instances/words.hpp"

namespace satmems {
namespace {

using namespace instances;

constexpr int longest_range = 1000;

const Family* find_family(std::string_view name) {
  for (const Family& family : family_table()) {
    if (equal_ignoring_case(family.info.name, name)) return &family;
  }
  return nullptr;
}

std::optional<int> minimum_of(const Family& family, int size) {
  if (size < 2 || size - 2 >= std::ssize(family.minima)) return std::nullopt;
  return family.minima[size - 2];
}

// FAMILY:SIZES[:ENDING], taken apart and checked for form.
class ProblemName {
 public:
  explicit ProblemName(std::string_view text) : text_(text) {
    const std::size_t first_colon = text.find(':');
    family_ = find_family(text.substr(0, first_colon));
    if (family_ == nullptr) fail("no such built-in problem");
    if (first_colon == std::string_view::npos) fail_with_usage("the size is missing");
    const std::string_view rest = text.substr(first_colon + 1);
    const std::string_view sizes = rest.substr(0, rest.find(':'));
    read_sizes(sizes);
    ending_ = rest.substr(sizes.size());
    if (!ending_.empty()) {
      read_variant(ending_.substr(1));
    } else if (family_->info.kind == FamilyKind::bare_constraint) {
      fail_with_usage("the bound is missing");
    }
  }

  const Family& family() const { return *family_; }
  bool is_range() const { return is_range_; }
  bool is_grid_without_bound() const {
    return family_->info.kind == FamilyKind::grid && first_.variant == Variant::plain;
  }

  /// Those that exist, which are at least one.
  std::vector<Member> members() const {
    std::vector<Member> members;
    for (Member member = first_; member.size <= last_size_; ++member.size) {
      if (family_->exists == nullptr || family_->exists(member)) members.push_back(member);
    }
    if (members.empty()) {
      fail(std::string(is_range_ ? "none of these sizes has" : "this size does not have") +
           " that answer; leave out '" + std::string(ending_) + "'");
    }
    return members;
  }

  Member only_member() const {
    if (is_range_) fail("give one size; a range is for 'compare'");
    return members().front();
  }

  std::string name_of(const Member& member) const {
    return std::string(text_.substr(0, text_.find(':') + 1)) + std::to_string(member.size) +
           std::string(ending_);
  }

  std::int64_t grid_bound(const Member& member) const {
    if (member.variant == Variant::plain) fail_with_usage("the bound is missing");
    if (member.variant == Variant::bounded) return member.bound;
    const std::optional<int> minimum = minimum_of(*family_, member.size);
    if (!minimum) {
      fail("the minimum is known only for sizes 2 to " +
           std::to_string(family_->minima.size() + 1) + "; give the bound as a number");
    }
    return *minimum - (member.variant == Variant::unsat ? 1 : 0);
  }

 private:
  [[noreturn]] void fail(const std::string& why) const {
    throw InputError(std::string(text_) + ": " + why);
  }
  [[noreturn]] void fail_with_usage(const std::string& why) const {
    fail(why + "; the form is " + std::string(family_->info.usage));
  }

  int read_size(std::string_view word) const {
    if (!is_integer(word)) fail_with_usage(in_quotes(word) + " is not a size");
    const std::int64_t size = to_integer(word).value_or(-1);
    if (size < 1 || size > family_->info.largest_size) {
      fail("the size must be from 1 to the limit of " + with_commas(family_->info.largest_size));
    }
    return static_cast<int>(size);
  }

  void read_sizes(std::string_view sizes) {
    const std::size_t dash = sizes.find('-', 1);
    is_range_ = dash != std::string_view::npos;
    first_.size = read_size(sizes.substr(0, dash));
    last_size_ = is_range_ ? read_size(sizes.substr(dash + 1)) : first_.size;
    if (last_size_ < first_.size) fail("a range goes from the smaller size to the larger");
    if (last_size_ - first_.size >= longest_range) {
      fail("the range is past the limit of " + counted(longest_range, "size"));
    }
  }

  void read_variant(std::string_view word) {
    const bool takes_answer = family_->info.kind != FamilyKind::bare_constraint;
    const bool takes_bound = family_->info.kind != FamilyKind::puzzle;
    if (takes_answer && equal_ignoring_case(word, "sat")) {
      first_.variant = Variant::sat;
    } else if (takes_answer && equal_ignoring_case(word, "unsat")) {
      first_.variant = Variant::unsat;
    } else if (takes_bound && is_integer(word)) {
      const std::optional<std::int64_t> bound = to_integer(word);
      if (!bound) fail("the bound is too large for 64 bits");
      first_.variant = Variant::bounded;
      first_.bound = *bound;
    } else {
      fail_with_usage(in_quotes(word) + " cannot follow the size");
    }
  }

  std::string_view text_;
  std::string_view ending_;  // with its colon
  const Family* family_ = nullptr;
  Member first_;
  int last_size_ = 0;
  bool is_range_ = false;
};

}  // namespace

bool is_built_in(std::string_view text) {
  return find_family(text.substr(0, text.find(':'))) != nullptr;
}

Problem built_in_problem(std::string_view text) {
  const ProblemName name(text);
  const Member member = name.only_member();
  const bool is_grid = name.family().info.kind == FamilyKind::grid;
  const std::int64_t grid_bound = is_grid ? name.grid_bound(member) : 0;
  Problem problem = name.family().build(member);
  if (is_grid) problem.add({main_variables_of(problem), Relation::at_most, grid_bound});
  problem.name = text;
  return problem;
}

std::vector<std::string> expand_sizes(std::string_view text) {
  const ProblemName name(text);
  std::vector<std::string> names;
  for (const Member& member : name.members()) {
    if (name.family().info.kind == FamilyKind::grid) name.grid_bound(member);  // which may fail
    names.push_back(name.is_range() ? name.name_of(member) : std::string(text));
  }
  return names;
}

std::optional<Problem> grid_to_minimize(std::string_view text) {
  if (!is_built_in(text)) return std::nullopt;
  const ProblemName name(text);
  if (!name.is_grid_without_bound()) return std::nullopt;
  Problem problem = name.family().build(name.only_member());
  problem.name = text;
  Objective& objective = problem.objective.emplace();
  for (const int point : main_variables_of(problem)) objective.terms.push_back({1, point});
  return problem;
}

std::optional<int> known_minimum(std::string_view family, int size) {
  const Family* found = find_family(family);
  return found == nullptr ? std::nullopt : minimum_of(*found, size);
}

}  // namespace satmems
