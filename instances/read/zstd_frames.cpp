// The outline of a zstd archive.
#include "instances/read/zstd_frames.hpp"

#include <array>
#include <cstdint>

namespace satmems::instances {
namespace {

constexpr std::uint64_t data_frame_magic = 0xFD2FB528;

bool is_skippable_frame(std::uint64_t magic) {
  return magic >> 4 == 0x184D2A5;
}

// A place in the archive, which may run past its end.
struct Cursor {
  /// Reads a little-endian number; bytes past the end are 0.
  std::uint64_t take(int size) {
    std::uint64_t number = 0;
    for (int i = 0; i < size; ++i, ++position) {
      if (at_end()) continue;
      number |= std::uint64_t{static_cast<unsigned char>(bytes[position])} << (8 * i);
    }
    return number;
  }
  bool at_end() const { return position >= bytes.size(); }

  std::string_view bytes;
  std::uint64_t position = 0;
};

// The bytes of a frame's header that follow its descriptor.
int header_size(std::uint64_t descriptor) {
  const bool single_segment = (descriptor & 0x20) != 0;
  const std::array content_size_bytes = {single_segment ? 1 : 0, 2, 4, 8};
  const std::array dictionary_bytes = {0, 1, 2, 4};
  const int window_bytes = single_segment ? 0 : 1;
  return window_bytes + dictionary_bytes[descriptor & 3] + content_size_bytes[descriptor >> 6];
}

// Returns false if the archive ends before the frame's last block begins.
bool skip_data_frame(Cursor& cursor) {
  const std::uint64_t descriptor = cursor.take(1);
  cursor.position += header_size(descriptor);
  for (bool last = false; !last;) {
    if (cursor.at_end()) return false;
    const std::uint64_t block = cursor.take(3);
    const bool is_one_repeated_byte = (block >> 1 & 3) == 1;
    cursor.position += is_one_repeated_byte ? 1 : block >> 3;
    last = (block & 1) != 0;
  }
  const bool has_checksum = (descriptor & 4) != 0;
  if (has_checksum) cursor.position += 4;
  return true;
}

}  // namespace

bool is_zstd(std::string_view bytes) {
  const std::uint64_t magic = Cursor{bytes}.take(4);
  return magic == data_frame_magic || is_skippable_frame(magic);
}

bool has_whole_zstd_frames(std::string_view bytes) {
  Cursor cursor{bytes};
  while (!cursor.at_end()) {
    const std::uint64_t magic = cursor.take(4);
    if (is_skippable_frame(magic)) {
      const std::uint64_t size = cursor.take(4);
      cursor.position += size;
    } else if (magic != data_frame_magic || !skip_data_frame(cursor)) {
      return false;
    }
  }
  return cursor.position == bytes.size();
}

}  // namespace satmems::instances
