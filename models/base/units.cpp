#include "models/base/units.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "models/base/cut.hpp"
#include "models/base/plain_text.hpp"

namespace chipheat {
namespace {

/// The exponents of the base units in a dimension: metre, kilogram, second, kelvin, radian and hardness.
using Powers = std::array<int, 6>;

constexpr Powers plain{}, metre{1}, kilogram{0, 1}, second{0, 0, 1}, kelvin{0, 0, 0, 1},
    radian{0, 0, 0, 0, 1}, hertz{0, 0, -1}, metre_per_second{1, 0, -1}, newton{1, 1, -2}, pascal{-1, 1, -2},
    joule{2, 1, -2}, watt{2, 1, -3}, brinell{0, 0, 0, 0, 0, 1};

struct DimensionRow {
  std::string_view description, si_unit, us_unit;
  Powers powers;
};

/// One row for each `Dimension`, in the order of that enum.
constexpr auto dimensions = std::to_array<DimensionRow>({
    {"a plain number", "", "", plain},
    {"a length", "mm", "in", metre},
    {"an area", "mm2", "in2", {2}},
    {"a volume", "mm3", "in3", {3}},
    {"a time", "s", "s", second},
    {"a speed", "m/min", "ft/min", metre_per_second},
    {"an angle", "deg", "deg", radian},
    {"a temperature", "degC", "degF", kelvin},
    {"a temperature difference", "K", "degF", kelvin},
    {"a force", "N", "lbf", newton},
    {"a force per width", "N/mm", "lbf/in", {0, 1, -2}},
    {"a stress", "MPa", "ksi", pascal},
    {"an energy per volume", "J/mm3", "hp min/in3", pascal},
    {"a power", "W", "hp", watt},
    {"a volume per time", "mm3/s", "in3/min", {3, 0, -1}},
    {"a rotational speed", "rpm", "rpm", hertz},
    {"a rate", "1/s", "1/s", hertz},
    {"a density", "kg/m3", "lb/in3", {-3, 1}},
    {"a thermal conductivity", "W/(m K)", "Btu/(h ft degF)", {1, 1, -3, -1}},
    {"a specific heat", "J/(kg K)", "Btu/(lb degF)", {2, 0, -2, -1}},
    {"a heat capacity per volume", "J/(mm3 K)", "Btu/(in3 degF)", {-1, 1, -2, -1}},
    {"a diffusivity", "mm2/s", "in2/s", {2, 0, -1}},
    {"a heat transfer coefficient", "W/(m2 K)", "Btu/(h ft2 degF)", {0, 1, -3, -1}},
    {"an inverse stress", "1/MPa", "1/ksi", {1, -1, 2}},
    {"a hardness", "HB", "HB", brinell},
    {"a torque", "N m", "lbf in", joule},
    {"a thermal expansion", "um/(m K)", "uin/(in degF)", {0, 0, 0, -1}},
    {"a heat flux", "W/mm2", "Btu/(s in2)", {0, 1, -3}},
    {"a pressure", "bar", "psi", pascal},
});
static_assert(dimensions.size() == static_cast<std::size_t>(Dimension::pressure) + 1);

const DimensionRow& row_of(Dimension dimension) { return dimensions.at(static_cast<std::size_t>(dimension)); }

constexpr double inch = 0.0254, foot = 12 * inch, pound = 0.45359237, gravity = 9.80665;
constexpr double pound_force = pound * gravity, psi = pound_force / (inch * inch);

/// A parsed unit: its conversion to SI, as in `Unit`, and the exponents of its base units.
struct Measure {
  double factor = 1;
  Powers powers{};
  double offset = 0;
  std::span<const ScalePoint> scale;
};

struct Symbol {
  std::string_view spellings;  ///< The accepted spellings, in lower case and separated by spaces.
  Measure measure;
};

constexpr auto symbols = std::to_array<Symbol>({
    {"% percent pct", {0.01, plain}},
    {"rev revs revolution revolutions r u tr tooth teeth t z zahn dent dente diente flute", {1, plain}},
    {"m metre metres meter meters", {1, metre}},
    {"cm", {1e-2, metre}},
    {"mm millimetre millimetres millimeter millimeters", {1e-3, metre}},
    {"um micron microns micrometre micrometres micrometer micrometers", {1e-6, metre}},
    {"nm", {1e-9, metre}},
    {"in inch inches \" ipr ipt fpt", {inch, metre}},
    {"uin microinch microinches", {inch / 1e6, metre}},
    {"mil mils thou", {inch / 1000, metre}},
    {"ft foot feet", {foot, metre}},
    {"cc", {1e-6, {3}}},
    {"kgm", {1, kilogram}},
    {"g", {1e-3, kilogram}},
    {"lbm", {pound, kilogram}},
    {"s sec secs second seconds", {1, second}},
    {"ms", {1e-3, second}},
    {"us", {1e-6, second}},
    {"min mins minute minutes", {60, second}},
    {"h hr hrs hour hours", {3600, second}},
    {"hz", {1, hertz}},
    {"rpm", {1.0 / 60, hertz}},
    {"sfm sfpm fpm", {foot / 60, metre_per_second}},
    {"ipm", {inch / 60, metre_per_second}},
    {"mpm smm", {1.0 / 60, metre_per_second}},
    {"k degk kelvin", {1, kelvin}},
    {"c degc oc celsius", {1, kelvin, zero_celsius}},
    {"f degf fahrenheit", {5.0 / 9, kelvin, 459.67 * 5 / 9}},
    {"rad radian radians", {1, radian}},
    {"deg", {degree, radian}},
    {"n newton newtons", {1, newton}},
    {"dan", {10, newton}},
    {"kn", {1e3, newton}},
    {"kip kips", {1e3 * pound_force, newton}},
    {"kgf kp", {gravity, newton}},
    {"lbf", {pound_force, newton}},
    {"pa", {1, pascal}},
    {"kpa", {1e3, pascal}},
    {"mpa", {1e6, pascal}},
    {"gpa", {1e9, pascal}},
    {"bar bars", {1e5, pascal}},
    {"psi", {psi, pascal}},
    {"ksi kpsi", {1e3 * psi, pascal}},
    {"j", {1, joule}},
    {"kj", {1e3, joule}},
    {"gj", {1e9, joule}},
    {"cal", {4.1868, joule}},
    {"kcal", {4186.8, joule}},
    {"btu", {1055.05585262, joule}},
    {"w watt watts", {1, watt}},
    {"kw", {1e3, watt}},
    {"hp horsepower", {550 * foot * pound_force, watt}},
    {"hb hbw hbs bhn brinell", {1, brinell}},
    {"hrc rc", {1, brinell, 0, rockwell_c}},
    {"hrb hrbw rb", {1, brinell, 0, rockwell_b}},
    {"hv hv5 hv10 hv30 vhn vickers", {1, brinell, 0, vickers}},
});

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || c == '%' || c == '"'; }
/// Respells a unit in lower-case ASCII, with a space for each multiplication sign.
std::string plain_spelling(std::string_view unit) {
  std::string text = plain_text(unit);
  // These few units depend on letter case, so they are rewritten before the text is put in lower case.
  text = replaced(replaced(text, "MW", "1000000 W"), "mW", "0.001 W");
  text = replaced(replaced(text, "MJ", "1000000 J"), "mJ", "0.001 J");
  text = replaced(replaced(replaced(text, "MN/", "1000000 N/"), "Nm", "N m"), "Wm", "W m");
  for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  // clang-format off
  static constexpr auto respellings = std::to_array<std::array<std::string_view, 2>>({
      {"µ", "u"}, {"μ", "u"}, {"Μ", "u"}, {"°", "deg"}, {"º", "deg"}, {"˚", "deg"}, {"℃", "degc"}, {"℉", "degf"},
      {"²", "2"}, {"³", "3"}, {"¹", "1"}, {"⁻", "-"}, {"″", "\""}, {"”", "\""},
      {"·", " "}, {"⋅", " "}, {"**", ""}, {"^", ""}, {"*", " "}, {"_per_", "/"}, {" per ", "/"},
      {"degrees", "deg"}, {"degree", "deg"}, {"deg_", "deg"}, {"deg c", "degc"}, {"deg f", "degf"},
      {"rockwell c", "hrc"}, {"rockwell b", "hrb"}, {"pounds force", "lbf"}, {"pound-force", "lbf"},
      {"square inch", "in2"}, {"sq in", "in2"}, {"sq mm", "mm2"}, {"cubic inch", "in3"}, {"cu in", "in3"},
      {"ms-1", "m s-1"}, {"jkg", "j kg"}, {"in.2", "in2"}, {"in.3", "in3"}, {"_", "/"}});
  // clang-format on
  for (const auto& [from, to] : respellings) text = replaced(std::move(text), from, to);
  // Power per removal rate, as in "hp/(in3/min)", is the only unit in use that divides by a quotient.
  text = replaced(replaced(text, "/(in3/min)", " min/in3"), "/(cm3/min)", " min/cm3");
  text = replaced(text, "hp/in3/min", "hp min/in3");
  return text;
}

/// Looks up one unit symbol, such as "mm". Pounds and kilograms count as masses if `as_mass` is set, and
/// otherwise as forces.
std::optional<Measure> find_symbol(std::string_view word, bool as_mass) {
  if (word == "lb" || word == "lbs" || word == "pound" || word == "pounds") word = as_mass ? "lbm" : "lbf";
  if (word == "kg") word = as_mass ? "kgm" : "kgf";
  for (const auto& [spellings, measure] : symbols) {
    for (std::size_t at = 0; at < spellings.size();) {
      const std::size_t end = std::min(spellings.find(' ', at), spellings.size());
      if (spellings.substr(at, end - at) == word) return measure;
      at = end + 1;
    }
  }
  return std::nullopt;
}

void multiply(Measure& product, const Measure& by, int power) {
  product.factor *= std::pow(by.factor, power);
  for (std::size_t i = 0; i < product.powers.size(); ++i) product.powers[i] += power * by.powers[i];
}

/// Removes the leading unit symbol and its exponent from `text`, and multiplies `product` by that unit, or
/// divides if `sign` is -1. Returns false if the symbol or its exponent is not valid.
bool take_symbol(std::string_view& text, int sign, bool as_mass, Measure& product) {
  std::string_view word = text.substr(0, std::ranges::find_if_not(text, is_letter) - text.begin());
  auto symbol = find_symbol(word, as_mass);
  // In "W/mK" and "J/kgK", the temperature unit is joined to the symbol before it, so try splitting it off.
  for (const std::string_view ending : {"degc", "degf", "k"}) {
    if (symbol || sign > 0 || !word.ends_with(ending)) continue;
    word.remove_suffix(ending.size());
    symbol = find_symbol(word, as_mass);
  }
  if (!symbol || symbol->powers == brinell) return false;  // a hardness stands alone
  text.remove_prefix(word.size());
  int power = 1;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), power);
  if (power == 0 || power < -4 || power > 4) return false;
  if (error == std::errc{}) text.remove_prefix(end - text.data());
  multiply(product, *symbol, sign * power);
  return true;
}

/// Parses a simple or compound unit. Everything after the first slash is in the denominator, as engineers
/// mean it in "W/m K" and "W/m/K".
std::optional<Measure> parse_unit(std::string_view unit, bool as_mass) {
  constexpr std::size_t longest = 64;
  if (unit.size() > longest) return std::nullopt;
  const std::string spelling = plain_spelling(unit);
  std::string_view text = spelling;
  if (const auto alone = find_symbol(text, as_mass)) return alone;
  if (std::ranges::count(text, '(') != std::ranges::count(text, ')') || text.ends_with('-') ||
      text.ends_with('/'))
    return std::nullopt;
  Measure product;
  int sign = 1;
  for (const auto& [prefix, factor] :
       {std::pair<std::string_view, double>{"1000000 ", 1e6}, {"0.001 ", 1e-3}}) {
    if (text.starts_with(prefix)) text.remove_prefix(prefix.size()), product.factor = factor;
  }
  if (text.starts_with("1/")) text.remove_prefix(1);
  while (!text.empty()) {
    if (text.front() == '/') sign = -1;
    if (std::string_view("/ ().-").find(text.front()) != std::string_view::npos) {
      text.remove_prefix(1);
    } else if (is_digit(text.front()) || !take_symbol(text, sign, as_mass, product)) {
      return std::nullopt;
    }
  }
  // An angle per time is a rotational speed, which the program holds in revolutions per second.
  if (product.powers == Powers{0, 0, -1, 0, 1}) return Measure{product.factor / (2 * pi), hertz};
  return product;
}

Unit known_unit(std::string_view unit) {
  const auto dimension = dimension_of(unit);
  const auto found = dimension ? find_unit(unit, *dimension) : std::nullopt;
  if (!found) throw std::invalid_argument("unknown unit " + in_quotes(unit));
  return *found;
}

}  // namespace

std::optional<Unit> find_unit(std::string_view unit, Dimension dimension) {
  const auto first = unit.find_first_not_of(" \t");
  unit = first == std::string_view::npos ? "" : unit.substr(first, unit.find_last_not_of(" \t") + 1 - first);
  // The underscore in the torque unit "N_m" multiplies. In all other units an underscore divides.
  if (dimension == Dimension::torque && unit == "N_m") unit = "N m";
  for (const bool as_mass : {false, true}) {
    const auto measure = parse_unit(unit, as_mass);
    if (!measure) break;
    if (measure->powers != row_of(dimension).powers) continue;
    return Unit{measure->factor, dimension == Dimension::temperature ? measure->offset : 0, measure->scale};
  }
  return std::nullopt;
}

std::optional<Dimension> dimension_of(std::string_view unit) {
  for (const bool as_mass : {false, true}) {
    const auto measure = parse_unit(unit, as_mass);
    if (!measure) break;
    const auto row = std::ranges::find(dimensions, measure->powers, &DimensionRow::powers);
    if (row != dimensions.end()) return static_cast<Dimension>(row - dimensions.begin());
  }
  return std::nullopt;
}

std::string_view describe(Dimension dimension) { return row_of(dimension).description; }

std::string_view usual_unit(Dimension dimension, UnitSystem system) {
  return system == UnitSystem::us ? row_of(dimension).us_unit : row_of(dimension).si_unit;
}

double to_si(double value, std::string_view unit) { return known_unit(unit).to_si(value); }

double from_si(double value, std::string_view unit) { return known_unit(unit).from_si(value); }

}  // namespace chipheat
