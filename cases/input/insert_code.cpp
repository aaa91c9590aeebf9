#include "cases/input/insert_code.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "cases/input/csv/records.hpp"
#include "models/base/cut.hpp"
#include "models/base/plain_text.hpp"

namespace chipheat {
namespace {

constexpr double inch = 25.4e-3;
constexpr std::string_view digits = "0123456789";

struct Shape {
  char letter;
  double edge_over_size;  ///< ISO counts the edge's length, and ANSI the inscribed circle
  double approach_angle;  ///< of the usual holder [deg]
  double corner_angle;    ///< [deg]
  int corners = 2;        ///< with that angle, on one face
};

constexpr auto shapes = std::to_array<Shape>({{'C', 1.015, 95, 80},
                                              {'D', 1.221, 93, 55},
                                              {'E', 1.035, 95, 75},
                                              {'R', 1, 90, 0},
                                              {'S', 1, 75, 90},
                                              {'T', 1.732, 91, 60, 3},
                                              {'V', 1.743, 93, 35},
                                              {'W', 0.684, 95, 80, 3}});

constexpr std::string_view clearance_letters = "NABCPDEFG";
constexpr std::array<double, clearance_letters.size()> clearances{0, 3, 5, 7, 11, 15, 20, 25, 30};  // [deg]
constexpr std::string_view with_breaker = "GMRTHFUJXPSKZ", without_breaker = "NAWQBC";
constexpr auto eighths_of_an_inch = std::to_array<double>({1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5, 6, 8, 10});

struct Sizes {
  double circle, thickness, nose;  ///< [m]
  std::size_t length;              ///< The number of characters that give these sizes.
};

bool are_digits(std::string_view text) { return text.find_first_not_of(digits) == std::string_view::npos; }

double two_digits(std::string_view text) { return 10 * (text[0] - '0') + (text[1] - '0'); }

/// ISO gives a thickness as its whole millimetres. It is a multiple of 1/32 in: the least in that millimetre,
/// except for "07". After a T, it is the greatest multiple of 1/64 in.
double iso_thickness(std::string_view code) {
  const double whole = 1e-3 * (code[0] == 'T' ? code[1] - '0' : two_digits(code));
  if (code[0] == 'T' || code == "07") return std::floor((whole + 1e-3) / (inch / 64)) * inch / 64;
  return std::max(std::ceil(whole / (inch / 32)), 1.0) * inch / 32;
}

/// "120408", "09T304" or "1204M0": the edge in whole mm, the thickness, and the nose in tenths of a mm.
std::optional<Sizes> iso_sizes(const Shape& shape, std::string_view text) {
  if (text.size() < 6 || !are_digits(text.substr(0, 2)) ||
      (text[2] != 'T' && text[2] != '0' && text[2] != '1') || !are_digits(text.substr(3, 1)))
    return std::nullopt;
  const double edge = 1e-3 * two_digits(text);
  const double thickness = iso_thickness(text.substr(2, 2));
  const std::string_view nose = text.substr(4, 2);
  if (shape.letter == 'R' && (nose == "M0" || nose == "MO")) return Sizes{edge, thickness, 0, 6};
  const auto off = [&](double eighths) {
    return std::abs(eighths * inch / 8 * shape.edge_over_size - edge - 0.5e-3);
  };
  const double nearest = std::ranges::min(eighths_of_an_inch, {}, off);
  if (!are_digits(nose) || off(nearest) > 1e-3) return std::nullopt;
  // "005" is in hundredths.
  const bool is_tiny =
      nose == "00" && text.size() > 6 && are_digits(text.substr(6, 1)) && shape.letter != 'R';
  return Sizes{nearest * inch / 8, thickness, is_tiny ? 1e-5 * (text[6] - '0') : 1e-4 * two_digits(nose),
               is_tiny ? 7U : 6U};
}

/// Returns the numbers that an ANSI code's digits stand for, if they make exactly `count` of them. A number
/// is one digit, or has tenths, whose point makers often leave out: "2.5" or "25", "1.8" or "18", "0.5" or
/// "05".
std::optional<std::vector<double>> ansi_numbers(std::string_view text, std::size_t count) {
  constexpr auto with_tenths = std::to_array<std::string_view>({"05", "12", "15", "18", "25", "35"});
  if (count == 0) return text.empty() ? std::optional(std::vector<double>()) : std::nullopt;
  for (std::size_t length = 1; length <= std::min<std::size_t>(3, text.size()); ++length) {
    const std::string_view number = text.substr(0, length);
    const bool is_valid = length == 1   ? number != "."
                          : length == 2 ? number == ".5" || std::ranges::count(with_tenths, number) > 0
                                        : number[0] != '.' && number[1] == '.' && number[2] != '.';
    auto numbers = is_valid ? ansi_numbers(text.substr(length), count - 1) : std::nullopt;
    if (!numbers) continue;
    const double whole = number[0] == '.' ? 0 : number[0] - '0';
    numbers->insert(numbers->begin(), whole + (length > 1 ? (number.back() - '0') / 10.0 : 0));
    // Only the nose is ever as small as zero, and only a circle of 1.2 eighths or more is made.
    if (count == 1 || numbers->front() >= (count == 3 ? 1.2 : 0.5)) return numbers;
  }
  return std::nullopt;
}

/// "432", "32.51" or "3251": the circle in eighths of an inch, the thickness in sixteenths, and the nose in
/// 64ths. The nose takes its metric twin's radius, since the insert is the same.
std::optional<Sizes> ansi_sizes(const Shape& shape, std::string_view text) {
  text = text.substr(0, text.find_first_not_of("0123456789."));
  auto numbers = ansi_numbers(text, shape.letter == 'R' && text.size() == 2 ? 2 : 3);
  if (!numbers || numbers->at(0) < 1.2 || numbers->at(1) == 0) return std::nullopt;
  numbers->resize(3);
  return Sizes{numbers->at(0) * inch / 8, numbers->at(1) * inch / 16, 0.4e-3 * numbers->at(2), text.size()};
}

/// Returns a code in capitals, with a space for each of its separators.
std::string in_capital_words(std::string_view code) {
  std::string words;
  for (const char c : code) {
    if (c == '(' || c == ')') continue;
    const bool is_separator = std::string_view("\t-_").find(c) != std::string_view::npos;
    words += is_separator ? ' ' : c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  }
  return words;
}

/// Returns `text` without its first `count` characters, where the spaces between them do not count.
std::string_view after(std::string_view text, std::size_t count) {
  for (; count > 0 && !text.empty(); text.remove_prefix(1)) count -= text[0] != ' ' ? 1 : 0;
  return trimmed(text);
}

/// Reads what follows the sizes. A chamfer is T, S or K, its width, and two digits for its angle. ISO gives
/// the width in three digits, as hundredths of a mm, and ANSI in two, as thousandths of an inch.
void read_suffix(Insert& insert, std::string_view suffix, bool is_ansi) {
  const std::size_t end = std::min(suffix.find_first_not_of(digits, 1), suffix.size());
  if (suffix.find_first_of("TSK") == 0 && (end == 6 || (end == 5 && is_ansi))) {
    const double number = two_digits(suffix.substr(end - 4)) + (end == 6 ? 100 * (suffix[1] - '0') : 0);
    const double width = number * (end == 6 ? 1e-5 : inch / 1000), angle = two_digits(suffix.substr(end - 2));
    // Some grades look alike, such as T9115, but would be a chamfer of no usual size.
    if (width > 0 && width <= (end == 6 ? 2e-3 : 0.8e-3) && angle > 0 && angle <= 45) {
      insert.chamfer_width = width;
      insert.chamfer_angle = angle * degree;
      suffix = after(suffix, end);
    }
  }
  insert.unread = suffix;
}

}  // namespace

Insert parse_insert(std::string_view code, const Place& place) {
  const auto refuse = [&](const std::string& cause, const Message& remedy) {
    return InputError(fmt::format("the insert {} {}", in_quotes(code), cause), place, remedy);
  };
  constexpr const char* example =
      R"(try a code such as "CNMG 120408" or "CNMG 432"; if it has no nose radius, as in milling, give tool.nose_radius instead)";
  constexpr const char* by_keys = "check the code, or give tool.nose_radius and tool.clearance instead";
  const std::string words = in_capital_words(code), text = replaced(words, " ", "");
  // ANSI may leave out the fourth letter, for an insert with no hole and no chip breaker.
  const std::size_t letters = text.find_first_of(digits);
  if (letters != 3 && letters != 4) throw refuse("does not start with four letters and its size", example);
  const auto shape = std::ranges::find(shapes, text[0], &Shape::letter);
  if (shape == shapes.end()) throw refuse("has a shape other than C, D, E, R, S, T, V or W", by_keys);
  const std::size_t clearance = clearance_letters.find(text[1]);
  if (clearance == std::string_view::npos)
    throw refuse("has no standard clearance as its second letter", by_keys);
  const char type = letters == 4 ? text[3] : 'N';
  const bool has_breaker = with_breaker.find(type) != std::string_view::npos;
  if (!has_breaker && without_breaker.find(type) == std::string_view::npos)
    throw refuse("has no standard type as its fourth letter", by_keys);

  // ISO sizes may be parted by spaces, but ANSI's are one word, which a grade's number may follow.
  const std::string_view rest = after(words, letters);
  const auto by_iso = iso_sizes(*shape, std::string_view(text).substr(letters)),
             by_ansi = ansi_sizes(*shape, rest);
  const bool is_ansi = by_ansi && (!by_iso || by_ansi->length == 3);
  const std::optional<Sizes> sizes = is_ansi ? by_ansi : by_iso;
  if (!sizes || sizes->circle == 0 || 3 * sizes->nose > sizes->circle)
    throw refuse("does not give a standard size, thickness and nose radius", example);
  Insert insert{.size = sizes->circle,
                .nose_radius = shape->letter == 'R' ? sizes->circle / 2 : sizes->nose,
                .clearance = clearances.at(clearance) * degree,
                .approach_angle = shape->approach_angle * degree,
                .corner_angle = shape->corner_angle * degree,
                .thickness = sizes->thickness,
                .corners = shape->corners,
                .has_breaker = has_breaker};
  read_suffix(insert, after(rest, sizes->length), is_ansi);
  return insert;
}

}  // namespace chipheat
