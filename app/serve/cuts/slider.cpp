#include "app/serve/cuts/slider.hpp"

#include <algorithm>
#include <cmath>

#include "app/serve/cuts/shop.hpp"
#include "postprocess/pictures/ticks.hpp"
#include "postprocess/transformed.hpp"

namespace chipheat::serve {
namespace {

constexpr double rounding = 1e-9;  // keeps an end of the travel that has been through a change of unit

/// Every number of two digits, but no two closer than 4 %, so that an arrow key makes a visible difference.
std::vector<double> round_ratios(double from, double to) {
  std::vector<double> values;
  for (auto power = static_cast<int>(std::floor(std::log10(from))) - 1; std::pow(10, power + 1) <= to;
       ++power) {
    for (int digits = 10; digits < 100; digits += digits < 30 ? 1 : digits < 50 ? 2 : 5) {
      const double value = digits * std::pow(10, power);
      if (value >= from * (1 - rounding) && value <= to * (1 + rounding)) values.push_back(value);
    }
  }
  return values;
}

Stops choices_of(const Key& key, const std::string& chosen) {
  return {{key.choices.begin(), key.choices.end()},
          static_cast<std::size_t>(std::ranges::find(key.choices, chosen) - key.choices.begin())};
}

}  // namespace

Stops stops_of(const Slider& slider, const Value& value, UnitSystem units) {
  const Key& key = slider.key();
  if (key.kind == KeyKind::choice) return choices_of(key, std::get<std::string>(value));

  constexpr int most_steps = 50;
  const std::string_view symbol = usual_unit(key.dimension, units);
  const Unit unit = find_unit(symbol, key.dimension).value();
  const double from = unit.from_si(slider.from), to = unit.from_si(slider.to);
  std::vector<double> numbers =
      from > 0 ? round_ratios(from, to) : round_values(from - rounding, to + rounding, most_steps);
  if (!slider.own_stops.empty())
    numbers = transformed(slider.own_stops, [&](double stop) { return unit.from_si(stop); });
  const bool lacks_whole = slider.is_part && numbers.back() < to * (1 - rounding);
  if (lacks_whole) numbers.push_back(to);
  const double wanted = unit.from_si(std::get<double>(value));
  const auto nearest =
      std::ranges::min_element(numbers, {}, [&](double stop) { return std::abs(stop - wanted); });
  Stops stops{.nearest = static_cast<std::size_t>(nearest - numbers.begin())};
  for (const double number : numbers)
    stops.texts.push_back(format_number(number, 6).append(" ").append(symbol));
  if (lacks_whole) stops.texts.back() = "100 %";  // rounded, it would fall short or overshoot
  return stops;
}

std::optional<Value> value_in(const Slider& slider, const Case& given, const Plan& plan) {
  if (const Value* value = given.value(slider.member)) return *value;
  if (slider.member == Member(&WorkSetup::hardness)) return hardness_in(given);
  return plan.value_of(slider.member).optional();
}

}  // namespace chipheat::serve
