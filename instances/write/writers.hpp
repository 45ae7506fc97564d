// A writer for each format. Each adds a warning for whatever its format cannot hold.
#pragma once

#include <string>
#include <vector>

#include "instances/write/text_writer.hpp"
#include "satmems/formats.hpp"

namespace satmems::instances {

using Warnings = std::vector<std::string>;

/// DIMACS, KNF or CNF+, as `format` says.
void write_dimacs(TextWriter& out, const Problem& problem, Format format, Warnings& warnings);
void write_opb(TextWriter& out, const Problem& problem);
void write_knuth(TextWriter& out, const Problem& problem, Warnings& warnings);

void write_clauses(TextWriter& out, const Cnf& cnf);

/// For the formats that number their variables: "p show" and "var" lines, each after `mark`.
void write_variable_comments(TextWriter& out, const Problem& problem, std::string_view mark);

/// Whether `name` is one word of printable characters.
bool is_one_word(std::string_view name);

}  // namespace satmems::instances
