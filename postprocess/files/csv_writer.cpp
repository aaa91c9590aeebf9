#include "postprocess/files/csv_writer.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "models/base/plain_text.hpp"

namespace chipheat {
namespace {

bool could_be_formula(std::string_view cell) {
  const auto start = cell.find_first_not_of(" \"");
  if (start == std::string_view::npos) return false;
  const char first = cell[start];
  if (first == '=' || first == '@') return true;
  if (first != '+' && first != '-') return false;
  cell.remove_prefix(start + 1);
  return !take_number(cell) || !cell.empty();
}

}  // namespace

void CsvWriter::start_cell() {
  if (std::exchange(in_row_, true)) rows_ += ',';
}

CsvWriter& CsvWriter::text(std::string_view cell) {
  start_cell();
  const bool quote = cell.find_first_of(",;\"\t\r\n") != std::string_view::npos;
  if (quote) rows_ += '"';
  // A spreadsheet that parts cells at semicolons or tabs pays no heed to quotes that open after a comma, so
  // each piece may become a cell.
  while (!cell.empty()) {
    const std::size_t end = std::min(cell.find_first_of(";\t\r\n"), cell.size());
    if (could_be_formula(cell.substr(0, end))) rows_ += '\'';
    const std::string_view piece = cell.substr(0, end + 1);
    for (const char letter : piece) rows_.append(letter == '"' ? 2 : 1, letter);
    cell.remove_prefix(piece.size());
  }
  if (quote) rows_ += '"';
  return *this;
}

CsvWriter& CsvWriter::number(std::optional<double> cell) {
  start_cell();
  if (!cell || std::isnan(*cell)) return *this;
  std::array<char, 32> digits{};
  rows_.append(
      digits.data(),
      std::to_chars(digits.data(), digits.data() + digits.size(), *cell, std::chars_format::general, 10).ptr);
  return *this;
}

CsvWriter& CsvWriter::end_row() {
  rows_ += '\n';
  in_row_ = false;
  return *this;
}

}  // namespace chipheat
