// Reads and prints numbers with units. The units themselves are defined in units.cpp.
#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "models/base/plain_text.hpp"
#include "models/base/units.hpp"

namespace chipheat {
namespace {

bool three_digits_follow(std::string_view text, std::size_t at) {
  return std::min(text.find_first_not_of("0123456789", at + 1), text.size()) == at + 4;
}

/// The number of characters at the start of `text` that are digits, decimal marks or thousands separators.
std::size_t mantissa_length(std::string_view text) {
  std::size_t at = 0;
  while (at < text.size() &&
         (is_digit(text[at]) || text[at] == '.' || text[at] == ',' ||
          (at > 0 && (text[at] == ' ' || text[at] == '\'') && three_digits_follow(text, at)))) {
    ++at;
  }
  return at;
}

/// Rewrites a number with a point as its decimal mark and with no thousands separators. Returns an empty
/// string if the separators are misplaced.
std::string without_grouping(std::string_view digits) {
  const std::size_t last = digits.find_last_of(".,");
  const bool has_decimals = last != npos && digits.find(digits[last]) == last;
  std::string plain;
  for (std::size_t at = 0; at < digits.size(); ++at) {
    if (is_digit(digits[at])) {
      plain += digits[at];
    } else if (has_decimals && at == last) {
      plain += '.';
    } else if (at == 0 || digits[0] == '0' || !three_digits_follow(digits, at)) {
      return "";
    }
  }
  return plain;
}

std::string_view without_sign(std::string_view text) {
  return text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
}

/// Rewrites typeset numbers in ASCII: "1½" becomes "1 1/2", and "1.5 × 10⁻³" becomes "1.5e-3".
std::string in_ascii(std::string text) {
  if (text.find_first_not_of("0123456789.,+-") == npos) return text;
  // clang-format off
  static constexpr auto fractions = std::to_array<std::array<std::string_view, 2>>({
      {"½", " 1/2"}, {"¼", " 1/4"}, {"¾", " 3/4"}, {"⅛", " 1/8"}, {"⅜", " 3/8"}, {"⅝", " 5/8"}, {"⅞", " 7/8"}});
  static constexpr auto exponents = std::to_array<std::array<std::string_view, 2>>({
      {"^", ""}, {"⁻", "-"}, {"⁰", "0"}, {"¹", "1"}, {"²", "2"}, {"³", "3"}, {"⁴", "4"}, {"⁵", "5"}, {"⁶", "6"},
      {"⁷", "7"}, {"⁸", "8"}, {"⁹", "9"}});
  // clang-format on
  for (const auto& [from, to] : fractions) text = replaced(std::move(text), from, to);
  for (const std::string_view times : {" x 10", "x10", " × 10", "×10", " * 10", "*10", "·10", " · 10"}) {
    const std::size_t at = text.find(times);
    if (at == npos) continue;
    const std::string written = text.substr(at + times.size());
    // Text such as "x 103" has probably lost its superscript, so it is not read as a power of ten.
    if (written.empty() || is_digit(written[0]) || written[0] == '-') continue;
    std::string rest = written;
    for (const auto& [from, to] : exponents) rest = replaced(std::move(rest), from, to);
    text.erase(at).append("e").append(rest);
  }
  return plain_text(text);
}

/// Removes the whole number at the start of `text` and returns it. Returns nothing if there is none.
std::optional<double> take_whole(std::string_view& text) {
  unsigned number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{}) return std::nullopt;
  text.remove_prefix(end - text.data());
  return number;
}

/// Reads a fraction and its unit: "1/2 in", "1 1/2 in" or "1-1/2 in". Only a proper fraction with a usual
/// denominator is accepted, since text such as "100/120" more likely means two values.
std::optional<Written> split_fraction(std::string_view text) {
  auto whole = take_whole(text);
  if (!whole) return std::nullopt;
  std::optional<double> above = 0;
  if (text.starts_with(' ') || text.starts_with('-')) {
    text.remove_prefix(std::min(text.find_first_not_of(' ', 1), text.size()));
    above = take_whole(text);
  } else {
    std::swap(whole, above);
  }
  if (!above || !text.starts_with('/')) return std::nullopt;
  text.remove_prefix(1);
  const auto below = take_whole(text);
  constexpr double finest = 64;
  if (!below || *above >= *below || (*below > finest && *above != 1 && *below != 1000)) return std::nullopt;
  if (text.find_first_of(".,/") == 0) return std::nullopt;
  return Written{*whole + *above / *below, plain_text(text)};
}

}  // namespace

bool has_doubtful_mark(std::string_view text) {
  text = without_sign(text);
  const std::size_t mark = text.find_first_not_of("0123456789");
  if (mark < 1 || mark > 3 || text[0] == '0' || (text[mark] != '.' && text[mark] != ',')) return false;
  const std::size_t end = mark + 4;
  return three_digits_follow(text, mark) && (end == text.size() || text.find_first_of(".,eE", end) != end);
}

Written split_quantity(std::string_view text, std::string_view name, const Place& place,
                       std::optional<Mark> mark) {
  const std::string plain = in_ascii(plain_text(text));
  const double sign = plain.starts_with('-') ? -1 : 1;
  std::string_view rest = without_sign(plain);
  if (auto fraction = split_fraction(rest)) return {sign * fraction->number, std::move(fraction->unit)};
  const std::string_view digits = rest.substr(0, mantissa_length(rest));
  rest.remove_prefix(digits.size());

  std::string number = without_grouping(digits);
  if (has_doubtful_mark(plain)) {
    if (!mark && digits.find(',') != npos) {
      throw InputError(
          {"the comma in {} = {} could mark decimals or thousands", Name{std::string(name)}, in_quotes(text)},
          place, suggest_marks(plain));
    }
    if (mark == Mark::thousands) std::erase(number, '.');
  }
  if (!number.empty()) number += rest;
  std::string_view unread = number;
  const std::optional<double> size = take_number(unread);
  if (!size) {
    throw InputError({"{} needs a finite number, but is {}", Name{std::string(name)}, in_quotes(text)},
                     place);
  }
  return {sign * *size, plain_text(unread)};
}

double parse_quantity(std::string_view text, Dimension dimension, std::string_view name, const Place& place,
                      Plausible range) {
  const auto read = [&](std::optional<Mark> mark) {
    const auto [number, unit] = split_quantity(text, name, place, mark);
    const auto found = find_unit(unit, dimension);
    if (!found) throw wrong_unit(text, unit, dimension, name, place);
    if (std::isfinite(found->to_si(number))) return found->to_si(number);
    throw InputError({"{} needs a finite number, but is {}", Name{std::string(name)}, in_quotes(text)},
                     place);
  };
  const std::string plain = plain_text(text);
  if (has_doubtful_mark(plain) && dimension == Dimension::spindle_speed) {
    // Nobody gives a few revolutions a minute to three decimals that end in zero, as in "14.000 rpm".
    const double number = split_quantity(text, name, place, Mark::decimal).number;
    const bool is_in_rpm = std::abs(60 * read(Mark::decimal) / number - 1) < 1e-9;
    if (is_in_rpm && number < 100 && plain[plain.find_first_of(".,") + 3] == '0')
      return read(Mark::thousands);
  }
  if (has_doubtful_mark(plain) && plain[plain.find_first_of(".,")] == ',') {
    if (const auto only = range.only_one_of(read(Mark::decimal), read(Mark::thousands))) return *only;
  }
  return read({});
}

InputError wrong_unit(std::string_view text, std::string_view unit, Dimension dimension,
                      std::string_view name, const Place& place) {
  const Message cause("{} needs {}, but {}", Name{std::string(name)}, describe(dimension), in_quotes(text));
  if (!unit.empty()) {
    const auto other = dimension_of(unit);
    return InputError(
        other ? Message("{} is {}", cause, describe(*other)) : Message("{} has an unknown unit", cause),
        place, suggest_units(unit, dimension));
  }
  const auto with = [&](UnitSystem system) {
    return in_quotes(plain_text(text) + " " + std::string(usual_unit(dimension, system)));
  };
  const std::string si = with(UnitSystem::si), us = with(UnitSystem::us);
  return InputError({"{} has no unit", cause}, place,
                    dimension == Dimension::hardness ? suggest_units(unit, dimension)
                    : si == us                       ? "add the one that is meant, as in " + si
                               : "add the one that is meant, as in " + si + " or " + us);
}

std::string suggest_units(std::string_view unit, Dimension dimension) {
  const std::size_t slash = unit.find('/');
  if (dimension == Dimension::force && slash != npos && find_unit(unit.substr(0, slash), dimension))
    return "give the whole force; one per unit of width must be multiplied by the width of cut";
  if (dimension == Dimension::hardness) return "name its scale: HB, HRC, HRB or HV";
  if (dimension == Dimension::none) return "it takes no unit but %";
  const std::string si(usual_unit(dimension)), us(usual_unit(dimension, UnitSystem::us));
  return "give it in a unit such as " + (si == us ? si : si + " or " + us);
}

std::string suggest_marks(std::string_view text) {
  const std::size_t mark = text.find_first_of(".,");
  const std::string before(text.substr(0, mark)), after(text.substr(mark + 1, 3));
  return "write " + before + "." + after + "0 or " + before + after;
}

std::string format_number(double value, int digits) {
  // Whole numbers keep their digits: 12500 reads better than 1.25e+04.
  const double size = std::abs(value);
  if (size >= 1 && size < 1e7) digits = std::max(digits, static_cast<int>(std::log10(size + 0.5)) + 1);
  std::array<char, 64> text{};
  const auto written = std::to_chars(text.data(), text.data() + text.size(), value + 0.0,
                                     std::chars_format::general, std::min(digits, 17));
  return {text.data(), written.ptr};
}

std::string format_quantity(double value, Dimension dimension, UnitSystem system, int digits) {
  const std::string_view unit = usual_unit(dimension, system);
  if (unit.empty()) return format_number(value, digits);
  return format_number(find_unit(unit, dimension).value_or(Unit{}).from_si(value), digits) + " " +
         std::string(unit);
}

std::string with_degree_sign(std::string quantity) {
  return replaced(replaced(replaced(std::move(quantity), "degC", "°C"), "degF", "°F"), " deg", "°");
}

}  // namespace chipheat
