// Pins the clause order and numbering of the encodings that reference.tsv does not cover.
// The checksums come from a second implementation of docs/encodings.md.
#include <set>
#include <string>

#include "tests/encoders/formulas.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/files.hpp"
#include "tests/support/paths.hpp"

namespace satmems::test {

TEST_CASE("a checksum pins every encoding in the catalogue") {
  std::set<std::string> pinned;
  for (const Row& row : read_table(data_file("encoders/reference.tsv"))) {
    pinned.insert(row.at("encoding"));
  }
  for (const Row& row : read_table(data_file("encoders/checksums.tsv"))) {
    INFO(row.at("encoding") << ", at most " << row.at("bound") << " of " << row.at("n"));
    const Cnf cnf = encoded(encoding_named(row.at("encoding")), Relation::at_most,
                            std::stoi(row.at("n")), std::stoi(row.at("bound")));
    CHECK(checksum(cnf) == std::stol(row.at("checksum")));
    pinned.insert(row.at("encoding"));
  }
  for (const Encoding& encoding : catalogue()) {
    INFO(encoding.name);
    CHECK(pinned.contains(encoding.name));
  }
}

}  // namespace satmems::test
