// Ctrl-C and SIGTERM. A signal sets a flag, and the work stops itself.
#pragma once

namespace satmems::cli {

/// From now on SIGINT and SIGTERM only set the flag. Call it when the work that polls the flag
/// begins; until then they end the program. So does another signal a second or more after the
/// first.
void catch_interrupts();

/// Whether a signal has come. Safe on any thread.
bool interrupted();

/// While this lives, a signal that ends the program removes the file first. `path` must outlive it.
class RemoveOnSignal {
 public:
  explicit RemoveOnSignal(const char* path);
  ~RemoveOnSignal();
  RemoveOnSignal(const RemoveOnSignal&) = delete;
  RemoveOnSignal& operator=(const RemoveOnSignal&) = delete;

 private:
  const char* path_;
};

}  // namespace satmems::cli
