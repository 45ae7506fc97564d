// A problem of a study, which may be let go and read again when its turn comes.
#pragma once

#include <memory>
#include <mutex>
#include <string>

#include "satmems/problem.hpp"
#include "tools/cli/arguments.hpp"

namespace satmems::study {

class ProblemSource {
 public:
  /// Reads the problem as `arguments` say, and keeps it.
  ProblemSource(std::string name, cli::Arguments arguments);

  const std::string& hash() const { return hash_; }

  /// Safe on any thread. Throws if a file that has to be read again has changed.
  std::shared_ptr<const Problem> get();
  /// Stops keeping the problem, unless it came from a pipe and so cannot be read again.
  void let_go();

 private:
  std::string name_;
  cli::Arguments arguments_;
  std::shared_ptr<const Problem> kept_;
  std::weak_ptr<const Problem> in_use_;
  std::string hash_;
  std::mutex mutex_;
};

/// Whether the problem of this name is built in or is an ordinary file.
bool can_be_read_again(const std::string& name);

}  // namespace satmems::study
