// A run as JSON, written as it goes, so that a long one takes no memory.
#pragma once

#include <ostream>
#include <string>

#include "tools/explain/step.hpp"
#include "tools/explain/subject.hpp"

namespace satmems::explain {

/// How many variables a list of the most active has.
inline constexpr std::size_t activities_listed = 8;

enum class JsonLayout { lines, one_object };

class JsonWriter : public StepSink {
 public:
  JsonWriter(const Subject& subject, JsonLayout layout, std::ostream& out)
      : subject_(subject), layout_(layout), out_(out) {}

  std::size_t activities_wanted() const override { return activities_listed; }
  void open(const Opening& opening) override;
  void show(const Step& step) override;
  void close(const Outcome& outcome) override;

 private:
  const Subject& subject_;
  JsonLayout layout_;
  std::ostream& out_;
  std::string last_step_;
};

}  // namespace satmems::explain
