#include "tools/cli/spawn.hpp"

#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <csignal>
#include <mutex>

// Boost 1.86 moved these headers, and their names, into v1.
#if __has_include(<boost/process/v1/child.hpp>)
#include <boost/process/v1/child.hpp>
#include <boost/process/v1/exe.hpp>
#include <boost/process/v1/extend.hpp>
#include <boost/process/v1/start_dir.hpp>
namespace bp = boost::process::v1;
#else
#include <boost/process/child.hpp>
#include <boost/process/exe.hpp>
#include <boost/process/extend.hpp>
#include <boost/process/start_dir.hpp>
namespace bp = boost::process;
#endif

namespace satmems::cli {
namespace {

/// Runs in the child, between fork and exec.
void prepare_child(const std::array<int, 3>& streams) {
  setpgid(0, 0);
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);  // so that even kill -9 leaves no solver running
#endif
  for (int target = 0; target < 3; ++target) dup2(streams[target], target);
}

/// Ours with the changes, as NAME=VALUE. Boost 1.74 reads out of bounds when it looks up a name.
std::vector<std::string> child_environment(const std::map<std::string, std::string>& changes) {
  std::vector<std::string> entries;
  for (char** next = environ; *next != nullptr; ++next) {
    const std::string entry = *next;
    if (!changes.contains(entry.substr(0, entry.find('=')))) entries.push_back(entry);
  }
  for (const auto& [name, value] : changes) entries.emplace_back(name).append("=").append(value);
  return entries;
}

/// The form that exec takes. It points into `strings`.
std::vector<char*> null_terminated(const std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (const std::string& text : strings) pointers.push_back(const_cast<char*>(text.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

}  // namespace

int spawn(const std::vector<std::string>& words, const ProcessOptions& options,
          const std::array<int, 3>& streams) {
  const auto program = find_program(words.at(0));
  if (!program) throw std::runtime_error("cannot run '" + words[0] + "': no such program");
  const std::string directory = options.directory.empty() ? "." : options.directory.string();

  // Boost.Process would strip the quotes from a word such as "a", so it is not given the words.
  std::vector<char*> argv = null_terminated(words);
  const std::vector<std::string> environment = child_environment(options.environment);
  std::vector<char*> envp = null_terminated(environment);
  const auto in_child = [&](auto& executor) {
    prepare_child(streams);
    executor.cmd_line = argv.data();
    executor.env = envp.data();
  };

  // Boost.Process waits for a pipe to close on exec. A child forked by another thread at the same
  // moment could inherit that pipe, and hold it open for as long as it ran.
  static std::mutex one_at_a_time;
  const std::lock_guard lock(one_at_a_time);
  std::error_code error;
  bp::child child(bp::exe = program->string(), bp::start_dir = directory,
                  bp::extend::on_exec_setup = in_child, error);
  if (error) throw std::system_error(error, "cannot run '" + words[0] + "'");
  child.detach();
  return child.id();
}

}  // namespace satmems::cli
