// The sequential counters of a CNF, as tables that the page can draw.
#pragma once

#include <vector>

#include "satmems/translate.hpp"

namespace satmems::explain {

struct CounterEntry {
  int variable = 0;
  int at_least = 0;  ///< it is forced once this many...
  int of_first = 0;  ///< ...of the first so many inputs are true
};

struct CounterTable {
  std::vector<int> inputs;  ///< the literals that it counts
  std::vector<CounterEntry> entries;
};

std::vector<CounterTable> counter_tables(const Legend& legend);

}  // namespace satmems::explain
