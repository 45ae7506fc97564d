// From what the user asked for to the runs of a study.
#pragma once

#include <span>

#include "tools/cli/arguments.hpp"
#include "tools/study/study.hpp"

namespace satmems::study {

/// Each group is a product of problems and contestants. This reads every problem and checks every
/// choice, so that a mistake shows before the first run. It says what `--encodings all` left out.
Study design_study(std::span<const cli::Arguments> groups);

}  // namespace satmems::study
