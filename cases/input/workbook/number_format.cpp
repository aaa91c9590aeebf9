#include "cases/input/workbook/number_format.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>

#include "cases/input/csv/records.hpp"
#include "models/base/plain_text.hpp"
#include "models/base/units.hpp"

namespace chipheat {
namespace {

std::string_view built_in_code(int id) {
  if (id == 9 || id == 10) return "0%";
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return "h:mm:ss";
  const bool is_east_asian_date = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return (id >= 14 && id <= 22) || is_east_asian_date ? "yyyy-mm-dd" : "";
}

/// The first section of a code, parted into what it prints as written after the number, and the signs that
/// stand for something.
struct Code {
  std::string literal, signs;

  explicit Code(std::string_view code) {
    for (std::size_t i = 0; i < code.size() && code[i] != ';'; ++i) {
      if (code[i] == '"' || code[i] == '[') {
        const std::size_t end = std::min(code.find(code[i] == '"' ? '"' : ']', i + 1), code.size());
        if (code[i] == '"') literal += code.substr(i + 1, end - i - 1);
        if (code[i] == '[' && code.find_first_not_of("hHmMsS", i + 1) == end) signs += 'h';  // elapsed time
        i = end;
      } else if (code[i] == '\\') {
        literal += code.substr(++i, 1);
      } else if (code[i] == '_' || code[i] == '*') {
        ++i;  // padding
      } else if (static_cast<unsigned char>(code[i]) >= 0x80) {
        literal += code[i];  // a part of a letter such as the degree sign
      } else {
        signs += code[i];
        if (std::string_view("0#?G").find(code[i]) != npos) literal.clear();  // G is that of "General".
      }
    }
  }
};

}  // namespace

NumberFormat::NumberFormat(int id, std::string_view code) {
  const Code parts(code.empty() ? built_in_code(id) : code);
  // Each comma after the last digit shows the number a thousand times smaller.
  for (std::size_t at = parts.signs.find_last_of("0#?") + 1; at > 0 && parts.signs[at] == ','; ++at)
    divisor_ *= 1000;
  if (parts.signs.find('%') != npos) {
    kind_ = Kind::percent;
  } else if (parts.signs.find_first_of("dDyY") != npos) {
    kind_ = parts.signs.find_first_of("hH") != npos ? Kind::date_and_clock : Kind::date;
  } else if (parts.signs.find_first_of("hHmMsS") != npos) {
    kind_ = Kind::clock;
  } else if (const std::string_view unit = trimmed(parts.literal); !unit.empty() && dimension_of(unit)) {
    unit_ = " " + std::string(unit);
  }
}

std::string NumberFormat::show(double value, bool counts_from_1904) const {
  using namespace std::chrono;
  constexpr double last_day = 3e6;  // in the year 10,000
  if (kind_ == Kind::plain) return fmt::format("{:.15g}{}", value / divisor_, unit_);
  if (kind_ == Kind::percent) return fmt::format("{:.15g} %", 100 * value);
  if (!(value >= 0 && value < last_day)) return "########";
  const auto since_epoch = round<milliseconds>(duration<double, days::period>(value));
  const auto whole_days = kind_ == Kind::clock ? days(0) : floor<days>(since_epoch);
  const hh_mm_ss time(since_epoch - whole_days);
  std::string clock =
      fmt::format("{:02}:{:02}:{:02}", time.hours().count(), time.minutes().count(), time.seconds().count());
  if (time.subseconds() > 0ms) clock += fmt::format(".{:03}", time.subseconds().count());
  if (kind_ == Kind::clock) return clock;
  const year_month_day date(sys_days(counts_from_1904 ? 1904y / January / 1 : 1899y / December / 30) +
                            whole_days);
  return fmt::format("{}-{:02}-{:02}{}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                     static_cast<unsigned>(date.day()),
                     kind_ == Kind::date_and_clock || time.to_duration() > 0ms ? " " + clock : "");
}

}  // namespace chipheat
