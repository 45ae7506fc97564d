// Inputs that several of the tests of `explain` share.
#pragma once

#include <string>
#include <vector>

#include "tests/support/paths.hpp"

namespace satmems::test {

inline std::string instance_file(const std::string& name) {
  return data_file("sat13/instances/" + name);
}

/// Each would do harm in a page, a DOT file or a terminal if it were not kept as text.
inline std::vector<std::string> hostile_names() {
  return {"</script><script>document.title='broken'</script>", "<img/src=x/onerror=alert(1)><!--",
          R"("];evil->conflict;\N&lt;\)", "/*RUN*/${x}`\xc3\xa9"};
}

/// Rivest's eight clauses in Knuth's format, with these four names.
inline std::string rivest_with(const std::vector<std::string>& names) {
  const std::vector<std::vector<int>> clauses{{2, 3, -4},  {1, 3, 4},    {-1, 2, 4},  {-1, -2, 3},
                                              {-2, -3, 4}, {-1, -3, -4}, {1, -2, -4}, {1, 2, -3}};
  std::string text;
  for (const auto& clause : clauses) {
    for (const int literal : clause) {
      text += (literal < 0 ? "~" : "") + names.at(std::abs(literal) - 1) + " ";
    }
    text += "\n";
  }
  return text;
}

}  // namespace satmems::test
