#pragma once

#include <string>

#include "cases/input/csv/table.hpp"

namespace chipheat {

/// Reads a CSV file or an .xlsx workbook, whatever its name ends in. Of a workbook it takes the first sheet
/// that shows rows of numbers, or the one named as in "runs.xlsx#March". A line of that table is a row of the
/// sheet. Throws InputError, without reading on, at the first row past `most_rows`.
[[nodiscard]] CsvTable read_table(const std::string& name, std::size_t most_rows = any_number_of_rows);

/// The table in the `bytes` of an .xlsx file, as `read_table` finds it. `file` names the file in messages.
[[nodiscard]] CsvTable table_in_workbook(std::string_view bytes, const std::string& file,
                                         const std::optional<std::string>& sheet_name = {},
                                         std::size_t most_rows = any_number_of_rows);

}  // namespace chipheat
