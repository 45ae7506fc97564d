#include "tools/study/formula.hpp"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <system_error>
#include <utility>

#include "satmems/formats.hpp"
#include "satmems/translate.hpp"
#include "tools/cli/output.hpp"
#include "tools/study/hashes.hpp"
#include "tools/study/problem_source.hpp"

namespace satmems::study {
namespace {

std::filesystem::path new_temporary_directory() {
  std::string name = std::filesystem::temp_directory_path() / "satmems-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) {
    throw std::system_error(errno, std::generic_category(), "cannot make " + name);
  }
  return name;
}

}  // namespace

Formula::Formula(std::shared_ptr<ProblemSource> source, Recipe recipe)
    : source_(std::move(source)), recipe_(std::move(recipe)) {}

Formula::~Formula() {
  std::error_code ignored;
  if (!file_.empty()) std::filesystem::remove_all(file_.parent_path(), ignored);
}

bool Formula::build() {
  const std::lock_guard lock(mutex_);
  if (!hash_.empty()) return false;
  problem_ = source_->get();
  cnf_ = to_cnf(*problem_, choose_encoding(recipe_.encoding),
                {find_order(recipe_.order).value(), recipe_.order_seed});
  hash_ = hash_of(cnf_);
  return true;
}

CnfSize Formula::size() const {
  const std::uint64_t variables = cnf_.variable_count();
  return {variables, variables - problem_->variable_count(), cnf_.clause_count(),
          cnf_.literal_count()};
}

std::filesystem::path Formula::file() {
  const std::lock_guard lock(mutex_);
  if (file_.empty()) file_ = new_temporary_directory() / "formula.cnf";
  if (!std::filesystem::exists(file_)) {
    cli::OutputFile output(file_);
    write_dimacs(output.stream(), cnf_);
    output.commit();
  }
  return file_;
}

bool FormulaCache::has_room_for(std::size_t recipe) const {
  return held_literals_ < capacity_ || held_.contains(recipe);
}

std::shared_ptr<Formula> FormulaCache::get(std::size_t recipe) {
  const auto is_smaller = [&](const auto& first, const auto& second) {
    return study_.recipes[first.first].literals < study_.recipes[second.first].literals;
  };
  while (!has_room_for(recipe)) {
    drop(std::max_element(held_.begin(), held_.end(), is_smaller)->first);
  }
  std::shared_ptr<Formula>& formula = held_[recipe];
  if (!formula) {
    const Recipe& wanted = study_.recipes[recipe];
    formula = std::make_shared<Formula>(study_.problems[wanted.problem].source, wanted);
    held_literals_ += wanted.literals;
  }
  return formula;
}

void FormulaCache::drop(std::size_t recipe) {
  if (held_.erase(recipe) > 0) held_literals_ -= study_.recipes[recipe].literals;
}

}  // namespace satmems::study
