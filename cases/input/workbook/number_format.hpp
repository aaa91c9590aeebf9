#pragma once

#include <string>
#include <string_view>

namespace chipheat {

/// What a cell's format makes of its number, beyond rounding it (ECMA-376, part 1, 18.8.30 and 18.8.31).
class NumberFormat {
 public:
  NumberFormat() = default;

  /// The code is empty for a format that is built in, and known by its number alone.
  NumberFormat(int id, std::string_view code);

  /// As the sheet shows it, but with every digit: "12.5 %", "0.2 mm", "2024-03-01" or "00:12:30". So a
  /// fraction that the spreadsheet took for a date is never read as a count of days.
  /// Days count from 1904 in some workbooks from a Mac, and otherwise from 1900.
  [[nodiscard]] std::string show(double value, bool counts_from_1904) const;

 private:
  enum class Kind { plain, percent, date, clock, date_and_clock };

  Kind kind_ = Kind::plain;
  double divisor_ = 1;
  std::string unit_;
};

}  // namespace chipheat
