// Puts the meanings of auxiliary variables into words.
#include "encoders/support/describer.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <utility>

namespace satmems::encoders {

Describer::Describer(Glossary* glossary, Literals literals)
    : glossary_(glossary), literals_(literals) {
  if (!wanted()) return;
  run_length_.assign(literals.size(), 1);
  for (int i = length_of(literals) - 2; i >= 0; --i) {
    const std::int64_t step = literals[i] > 0 ? 1 : -1;
    if (literals[i + 1] - step == literals[i]) run_length_[i] += run_length_[i + 1];
  }
}

void Describer::define(int variable, std::string meaning, std::optional<CounterCell> cell) const {
  glossary_->auxiliaries[variable] = {std::move(meaning), cell};
}

std::string Describer::name(int position) const {
  const int literal = literals_[position];
  const int variable = std::abs(literal);
  const std::string sign = literal < 0 ? "~" : "";
  return sign +
         (glossary_->name_of ? glossary_->name_of(variable) : 'x' + std::to_string(variable));
}

std::string Describer::range(int first, int count) const {
  constexpr int most_pieces = 4;
  const auto position = [&](int offset) {
    return static_cast<int>((std::int64_t{first} + offset) % length_of(literals_));
  };
  std::string text;
  int done = 0;
  for (int piece = 0; piece < most_pieces && done < count; ++piece) {
    const int start = position(done);
    const int run = std::min(run_length_[start], count - done);
    if (piece > 0) text += ", ";
    text += name(start);
    if (run > 2) text += "…" + name(start + run - 1);
    done += run > 2 ? run : 1;
  }
  if (done == count) return text;
  const std::string last = name(position(count - 1));
  if (done + 1 == count) return text + ", " + last;
  return "the " + std::to_string(count) + " literals " + text + ", …, " + last;
}

std::string at_least(int count, const std::string& subject) {
  return "at least " + std::to_string(count) + " of " + subject;
}

}  // namespace satmems::encoders
