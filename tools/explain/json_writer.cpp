// Puts the JSON of the parts together, as lines or as one object.
#include "tools/explain/json_writer.hpp"

#include "tools/explain/json_text.hpp"
#include "tools/explain/position.hpp"

namespace satmems::explain {

void JsonWriter::open(const Opening& opening) {
  const std::string start = start_json(subject_, opening, opening.position.clause_ids());
  if (layout_ == JsonLayout::lines) {
    out_ << start << '\n';
  } else {
    out_ << R"({"start":)" << start << R"(,"steps":[)";
  }
}

void JsonWriter::show(const Step& step) {
  last_step_ = step_json(step, subject_.names);
  if (step.kind == StepKind::end) return;
  out_ << last_step_ << (layout_ == JsonLayout::lines ? '\n' : ',');
}

void JsonWriter::close(const Outcome& outcome) {
  if (layout_ == JsonLayout::lines) {
    out_ << merged_json(last_step_, outcome_json(outcome)) << '\n';
  } else {
    out_ << last_step_ << "]," << outcome_json(outcome).substr(1) << '\n';
  }
}

}  // namespace satmems::explain
