// Text gathered in blocks: a stream's own << is slow for millions of numbers, and obeys the locale.
#pragma once

#include <array>
#include <charconv>
#include <concepts>
#include <ostream>
#include <string>
#include <string_view>

namespace satmems::instances {

class TextWriter {
 public:
  explicit TextWriter(std::ostream& out) : out_(out) {}

  TextWriter& operator<<(std::string_view text) {
    block_ += text;
    if (block_.size() >= block_size) flush();
    return *this;
  }

  TextWriter& operator<<(std::integral auto number) {
    std::array<char, 24> digits;
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    return *this << std::string_view(digits.data(), end - digits.data());
  }

  /// Must be called at the end. A destructor could not pass on what the stream throws.
  void flush() {
    out_.write(block_.data(), std::ssize(block_));
    block_.clear();
  }

 private:
  static constexpr std::size_t block_size = 1 << 16;

  std::ostream& out_;
  std::string block_;
};

}  // namespace satmems::instances
