// Packing text, for the tests of unpacking it.
#include "tests/instances/archives.hpp"

#include <boost/iostreams/device/back_inserter.hpp>
#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filter/zstd.hpp>

namespace satmems::test {
namespace {

namespace io = boost::iostreams;

template <class Compressor>
std::string packed_with(const std::string& text) {
  std::string bytes;
  auto sink = io::back_inserter(bytes);
  Compressor compressor;
  compressor.write(sink, text.data(), std::ssize(text));
  compressor.close(sink, std::ios::out);
  return bytes;
}

}  // namespace

std::string packed(const std::string& text, const std::string& kind) {
  if (kind == "gzip") return packed_with<io::gzip_compressor>(text);
  if (kind == "bzip2") return packed_with<io::bzip2_compressor>(text);
  if (kind == "xz") return packed_with<io::lzma_compressor>(text);
  return packed_with<io::zstd_compressor>(text);
}

}  // namespace satmems::test
