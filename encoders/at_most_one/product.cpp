// Chen's product encoding.
//
// The literals fill a nearly square table row by row. A true one marks its row and its column, and
// at most one row and one column may be marked, which is the same problem at size sqrt(n).
#include <string>
#include <vector>

#include "encoders/subsets/binomial.hpp"
#include "encoders/support/describer.hpp"

namespace satmems::encoders {
namespace {

/// Up to this many literals, the binomial encoding has fewer clauses than a table.
constexpr int most_without_table = 6;

struct Table {
  explicit Table(int n) : columns(ceiling_root(n)), rows(ceiling_quotient(n, columns)) {}

  int columns;
  int rows;
};

void describe_lines(const Describer& describer, Literals lines, const std::string& kind,
                    const std::string& subject) {
  const std::string where = " of " + std::to_string(lines.size()) + " in the table of " + subject;
  for (int i = 0; i < length_of(lines); ++i) {
    std::string meaning = "a true one in " + kind + " " + std::to_string(i + 1);
    describer.define(lines[i], meaning.append(where));
  }
}

void at_most_one_cell(Cnf& cnf, Literals cells, const Describer& describer,
                      const std::string& subject) {
  if (length_of(cells) <= most_without_table) return forbid_subsets(cnf, cells, 1);
  const Table table(length_of(cells));
  const std::vector<int> rows = new_variable_list(cnf, table.rows);
  const std::vector<int> columns = new_variable_list(cnf, table.columns);
  for (int i = 0; i < length_of(cells); ++i) {
    cnf.add({-cells[i], rows[i / table.columns]});
    cnf.add({-cells[i], columns[i % table.columns]});
  }
  const bool describing = describer.wanted();
  if (describing) {
    describe_lines(describer, rows, "row", subject);
    describe_lines(describer, columns, "column", subject);
  }
  at_most_one_cell(cnf, rows, describer, describing ? "the rows of " + subject : "");
  at_most_one_cell(cnf, columns, describer, describing ? "the columns of " + subject : "");
}

void product(Cnf& cnf, Literals literals, int /*bound*/, Glossary* glossary) {
  const Describer describer(glossary, literals);
  at_most_one_cell(cnf, literals, describer, describer.wanted() ? describer.all() : "");
}

Size product_size(int n, int bound) {
  if (n <= most_without_table) return forbidden_subsets_size(n, bound);
  const Table table(n);
  return auxiliaries(table.rows + table.columns) + n * clauses(2, 2) +
         product_size(table.rows, bound) + product_size(table.columns, bound);
}

}  // namespace

std::vector<Encoding> product_encodings() {
  return {{.name = "product",
           .at_most = product,
           .at_most_size = product_size,
           .bounds = Bounds::at_most_one,
           .arc_consistent = true,
           .summary = "at most one row and one column of a table of the literals",
           .source = "Chen 2010",
           .growth = "n",
           .pblib_name = "AMO KPRODUCT"}};
}

}  // namespace satmems::encoders
