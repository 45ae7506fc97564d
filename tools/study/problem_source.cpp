#include "tools/study/problem_source.hpp"

#include <filesystem>
#include <utility>

#include "tools/cli/problem_options.hpp"
#include "tools/study/hashes.hpp"

namespace satmems::study {

ProblemSource::ProblemSource(std::string name, cli::Arguments arguments)
    : name_(std::move(name)),
      arguments_(std::move(arguments)),
      kept_(std::make_shared<Problem>(cli::load_problem(name_, arguments_))),
      in_use_(kept_),
      hash_(hash_of(*kept_)) {
  cli::warn_of_unused_objective(*kept_);
}

std::shared_ptr<const Problem> ProblemSource::get() {
  const std::lock_guard lock(mutex_);
  if (auto problem = in_use_.lock()) return problem;
  auto problem = std::make_shared<const Problem>(cli::load_problem(name_, arguments_));
  if (hash_of(*problem) != hash_) throw InputError(name_ + ": the file changed during the study");
  in_use_ = problem;
  return problem;
}

void ProblemSource::let_go() {
  const std::lock_guard lock(mutex_);
  if (can_be_read_again(name_)) kept_.reset();
}

bool can_be_read_again(const std::string& name) {
  if (name == "-" || name == "/dev/stdin") return false;
  std::error_code ignored;
  return cli::names_built_in(name) || std::filesystem::is_regular_file(name, ignored);
}

}  // namespace satmems::study
