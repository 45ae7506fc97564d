#include "tests/support/paths.hpp"

namespace satmems::test {

std::filesystem::path source_dir() {
  return SOURCE_DIR;
}

std::filesystem::path binary_dir() {
  return BINARY_DIR;
}

std::filesystem::path data_file(const std::filesystem::path& name) {
  return source_dir() / "tests" / "data" / name;
}

}  // namespace satmems::test
