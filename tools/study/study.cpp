#include "tools/study/study.hpp"

#include <utility>

namespace satmems::study {

std::size_t Study::run_count() const {
  std::size_t count = 0;
  for (const Cell& cell : cells) count += cell.seeds.size();
  return count;
}

RunRecord Study::settings_of(RunId run) const {
  RunRecord record = cells[run.cell].settings;
  record.parameters.seed = cells[run.cell].seeds[run.repeat];
  return record;
}

Study shard_of(Study study, Shard shard) {
  std::size_t position = 0;
  for (Cell& cell : study.cells) {
    for (const std::int32_t seed : std::exchange(cell.seeds, {})) {
      if (shard_at(position++, shard.count) == shard.number) cell.seeds.push_back(seed);
    }
  }
  std::erase_if(study.cells, [](const Cell& cell) { return cell.seeds.empty(); });
  return study;
}

}  // namespace satmems::study
