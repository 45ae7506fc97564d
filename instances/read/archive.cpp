// Unpacking gzip, bzip2, xz and zstd.
#include "instances/read/archive.hpp"

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filter/zstd.hpp>
#include <string_view>

#include "instances/read/zstd_frames.hpp"
#include "satmems/limits.hpp"
#include "satmems/problem.hpp"

namespace satmems::instances {
namespace {

namespace io = boost::iostreams;
using namespace std::string_view_literals;

// Bytes in memory as a Boost.Iostreams source that tells how far it has been read.
struct ByteSource {
  using char_type = char;
  using category = io::source_tag;

  std::streamsize read(char* buffer, std::streamsize size) {
    const std::size_t count = bytes.copy(buffer, size, consumed);
    consumed += count;
    return count == 0 ? -1 : static_cast<std::streamsize>(count);
  }

  std::string_view bytes;
  std::size_t consumed = 0;
};

[[noreturn]] void reject_damaged(const std::string& name, const std::string& kind) {
  throw InputError(name + ": the " + kind + " archive is cut off or damaged");
}

void check_expansion(std::uint64_t packed, std::uint64_t unpacked, const std::string& name) {
  check_text_size(unpacked, name);
  if (unpacked <= free_expansion + max_expansion * packed) return;
  throw InputError(name + ": the archive expands more than " + std::to_string(max_expansion) +
                   " times, which is the limit; if it is a real formula, unpack it first");
}

template <class Decompressor>
std::string unpack_with(std::string_view bytes, const std::string& name, const std::string& kind) {
  Decompressor decompressor;
  ByteSource source{bytes};
  std::string text;
  std::string block(1 << 16, '\0');
  try {
    while (true) {
      const std::streamsize count = decompressor.read(source, block.data(), std::ssize(block));
      if (count < 0) return text;
      check_expansion(source.consumed, text.size() + count, name);
      text.append(block, 0, count);
    }
  } catch (const std::ios_base::failure&) {
    reject_damaged(name, kind);
  }
}

// "BZh" alone could begin a name in Knuth's format, so the block size and the mark of the first
// block, or of the end, must follow.
bool is_bzip2(std::string_view bytes) {
  if (!bytes.starts_with("BZh") || bytes.size() < 4) return false;
  const std::string_view mark = bytes.substr(4, 6);
  return "1AY&SY"sv.starts_with(mark) || "\x17\x72\x45\x38\x50\x90"sv.starts_with(mark);
}

}  // namespace

std::string unpack(std::string bytes, const std::string& name) {
  if (bytes.starts_with("\x1f\x8b")) return unpack_with<io::gzip_decompressor>(bytes, name, "gzip");
  if (is_bzip2(bytes)) return unpack_with<io::bzip2_decompressor>(bytes, name, "bzip2");
  if (bytes.starts_with("\xfd\x37zXZ"))
    return unpack_with<io::lzma_decompressor>(bytes, name, "xz");
  if (is_zstd(bytes)) {
    if (!has_whole_zstd_frames(bytes)) reject_damaged(name, "zstd");
    return unpack_with<io::zstd_decompressor>(bytes, name, "zstd");
  }
  if (bytes.starts_with("PK\x03\x04")) {
    throw InputError(name + ": zip archives are not supported; unpack it first");
  }
  return bytes;
}

void check_text_size(std::uint64_t bytes, const std::string& name) {
  if (bytes <= limits::file_bytes) return;
  throw InputError(name + ": the text is larger than the limit of " +
                   std::to_string(limits::file_bytes >> 30) + " GiB");
}

}  // namespace satmems::instances
