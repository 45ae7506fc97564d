#include "tests/support/files.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace satmems::test {

std::string read_text(const std::filesystem::path& file) {
  std::ifstream in(file, std::ios::binary);
  if (!in) throw std::runtime_error("cannot open " + file.string());
  std::ostringstream text;
  text << in.rdbuf();
  return text.str();
}

std::vector<Row> read_table(const std::filesystem::path& file) {
  std::istringstream lines(read_text(file));
  std::string line;
  std::getline(lines, line);
  std::istringstream header(line);
  std::vector<std::string> columns;
  for (std::string name; std::getline(header, name, '\t');) columns.push_back(name);

  std::vector<Row> rows;
  while (std::getline(lines, line)) {
    std::istringstream fields(line);
    Row& row = rows.emplace_back();
    for (const std::string& name : columns) std::getline(fields, row[name], '\t');
  }
  if (rows.empty()) throw std::runtime_error(file.string() + " has no rows");
  return rows;
}

ScratchDir::ScratchDir() {
  std::string name = std::filesystem::temp_directory_path() / "satmems-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
  path_ = name;
}

ScratchDir::~ScratchDir() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path ScratchDir::write(const std::string& name, std::string_view content) const {
  std::filesystem::path file = path_ / name;
  std::ofstream out(file, std::ios::binary);
  if (!(out << content << std::flush)) throw std::runtime_error("cannot write " + file.string());
  return file;
}

}  // namespace satmems::test
