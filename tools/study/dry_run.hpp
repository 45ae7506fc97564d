// What `compare --dry-run` prints: the runs of a study, and the most that they could cost.
#pragma once

#include "tools/study/board.hpp"

namespace satmems::study {

void print_dry_run_table(const Board& board);
void print_dry_run_json(const Board& board);

}  // namespace satmems::study
