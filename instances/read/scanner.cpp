// A place in a text, and messages that name its file and line.
#include "instances/read/scanner.hpp"

#include <algorithm>

#include "satmems/problem.hpp"

namespace satmems::instances {

bool Scanner::take(std::string_view expected) {
  if (!text_.substr(position_).starts_with(expected)) return false;
  position_ += expected.size();
  return true;
}

std::string_view Scanner::take_rest_of_line() {
  const std::size_t begin = position_;
  position_ = text_.find('\n', begin);
  return text_.substr(begin, position_ - begin);
}

bool Scanner::at_start_of_line() const {
  const std::size_t before = text_.substr(0, position_).find_last_not_of(' ');
  return before == std::string_view::npos || text_[before] == '\n';
}

std::optional<Relation> Scanner::take_relation() {
  const std::string_view symbol =
      take_while([](char c) { return c == '<' || c == '>' || c == '=' || c == '!'; });
  if (symbol.empty()) return std::nullopt;
  for (const Relation relation : {Relation::at_most, Relation::at_least, Relation::exactly}) {
    if (symbol == symbol_of(relation)) return relation;
  }
  fail_expecting("<=, >= or =", symbol);
}

std::int64_t Scanner::integer(std::string_view word, std::string_view what) const {
  if (const std::optional<std::int64_t> value = to_integer(word)) return *value;
  if (is_integer(word)) fail("the number " + in_quotes(word) + " is too large for 64 bits");
  fail_expecting(what, word);
}

std::string Scanner::locate(const std::string& message) const {
  const std::string_view before = text_.substr(0, position_);
  const auto line = 1 + std::count(before.begin(), before.end(), '\n');
  return std::string(name_) + ":" + std::to_string(line) + ": " + message;
}

void Scanner::fail(const std::string& message) const {
  throw InputError(locate(message));
}

void Scanner::fail_expecting(std::string_view what, std::string_view word) const {
  fail("expected " + std::string(what) + ", but found " +
       (word.empty() ? "the end of the line" : in_quotes(word)));
}

}  // namespace satmems::instances
