#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cases/input/case.hpp"
#include "cases/input/csv/table.hpp"
#include "models/base/embedded_file.hpp"
#include "models/results/summary.hpp"

// The files of cases/validation/data/, and the means to run them.
namespace chipheat {

/// The temperature from which a measured rise is counted [degC].
inline constexpr double room_in_celsius = 20;

[[nodiscard]] std::span<const EmbeddedFile> validation_files();

[[nodiscard]] std::string_view validation_text(std::string_view file);
[[nodiscard]] Case validation_case(std::string_view file);
[[nodiscard]] CsvTable validation_table(std::string_view file);

/// A number as its source gives it. A cell such as "0.0088 (printed 0.00811)" holds a correction.
struct Published {
  std::string name;
  std::string unit;
  double value = 0;
  double last_digit = 0;  ///< one unit in the last place that is printed
  std::string misprint;   ///< "0.00811", perhaps with the cause
};

/// A row of a table whose first column names it. A header with a dot is a case key, and the rest are
/// published.
struct Record {
  std::string subject;
  std::vector<std::string> settings;  ///< "cut.speed=200 m/min"
  std::vector<Published> published;   ///< without the empty cells

  /// In the unit of its column.
  [[nodiscard]] double operator[](std::string_view name) const;
};

[[nodiscard]] std::vector<Record> records_of(const CsvTable& table);
[[nodiscard]] std::vector<Record> validation_records(std::string_view file);

/// "cut.speed=200 m/min", from the header "cut.speed [m/min]" and the cell "200".
[[nodiscard]] std::string setting_of(const std::string& header, const std::string& cell);

/// A copy of the case with settings such as "cut.speed=200 m/min".
[[nodiscard]] Case with(Case given, const std::vector<std::string>& settings);

/// Runs cases as the commands do, but with a user's settings on top of each.
struct Bench {
  std::vector<std::string> settings;

  /// Each gives an empty summary where a model or the solver finds no answer.
  [[nodiscard]] Summary mechanics(const Case& given) const;
  [[nodiscard]] Summary field(const Case& given) const;
};

/// A result in `unit`, or in that of its name. NaN if the summary lacks it.
[[nodiscard]] double reading(const Summary& summary, Result result, std::string_view unit = {});

}  // namespace chipheat
