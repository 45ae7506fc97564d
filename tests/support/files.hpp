// Files that tests read and write.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace satmems::test {

std::string read_text(const std::filesystem::path& file);

/// A row of a tab-separated file, by the names in its first line.
using Row = std::map<std::string, std::string>;
std::vector<Row> read_table(const std::filesystem::path& file);

/// A new empty folder that is removed with this object.
class ScratchDir {
 public:
  ScratchDir();
  ~ScratchDir();
  ScratchDir(const ScratchDir&) = delete;
  ScratchDir& operator=(const ScratchDir&) = delete;

  const std::filesystem::path& path() const { return path_; }
  std::filesystem::path write(const std::string& name, std::string_view content) const;

 private:
  std::filesystem::path path_;
};

}  // namespace satmems::test
