// What is being explained: the things that every kind of output describes before its first step.
#pragma once

#include <cstdint>
#include <string>

#include "satmems/translate.hpp"
#include "tools/explain/names.hpp"

namespace satmems::explain {

struct Subject {
  const Problem& problem;
  const Cnf& cnf;
  const Legend& legend;
  const Names& names;
  std::string encoding;  ///< empty if the problem has no constraints to encode
  std::int32_t seed = 0;
  Branching branching = Branching::all;
};

}  // namespace satmems::explain
