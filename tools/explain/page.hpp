// A run as one self-contained web page: the files of page/, with the steps as JSON.
#pragma once

#include <optional>
#include <ostream>
#include <set>
#include <string>

#include "tools/explain/json_writer.hpp"
#include "tools/explain/position.hpp"

namespace satmems::explain {

/// It must be given every step, to keep the watches right; the page itself can then hide some.
class PageWriter : public StepSink {
 public:
  /// `detail` is the one at which the page opens.
  PageWriter(const Subject& subject, Detail detail, std::ostream& out)
      : subject_(subject), detail_(detail), out_(out) {}

  std::size_t activities_wanted() const override { return activities_listed; }
  void open(const Opening& opening) override;
  void show(const Step& step) override;
  void close(const Outcome& outcome) override;

 private:
  std::string run_json(const Outcome& outcome) const;

  const Subject& subject_;
  Detail detail_;
  std::ostream& out_;
  std::optional<Position> first_position_;
  std::optional<Opening> opening_;  ///< of first_position_
  std::set<ClauseId> clauses_used_;
  std::string steps_;
};

}  // namespace satmems::explain
