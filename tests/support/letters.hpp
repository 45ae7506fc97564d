// The `options` column of tests/data/sat13/counts.tsv.
#pragma once

#include <sstream>
#include <stdexcept>
#include <string>

#include "satmems/solver.hpp"

namespace satmems::test {

/// Reads sat13's letters, such as "s7 j40 J5".
inline Parameters parameters_from(const std::string& letters) {
  Parameters parameters;
  std::istringstream in(letters);
  for (char letter = 0; in >> letter;) {
    switch (letter) {
      case 's': in >> parameters.seed; break;
      case 'r': in >> parameters.variable_damping; break;
      case 'R': in >> parameters.clause_damping; break;
      case 'p': in >> parameters.random_decisions; break;
      case 'P': in >> parameters.true_phase; break;
      case 'f': in >> parameters.restart_agility; break;
      case 'a': in >> parameters.range_weight; break;
      case 't': in >> parameters.trivial_slack; break;
      case 'w': in >> parameters.warm_ups; break;
      case 'j': in >> parameters.first_purge; break;
      case 'J': in >> parameters.purge_growth; break;
      case 'D': in >> parameters.max_learned; break;
      case 'T': in >> parameters.max_mems; break;
      default: throw std::runtime_error("unknown letter in " + letters);
    }
  }
  return parameters;
}

}  // namespace satmems::test
