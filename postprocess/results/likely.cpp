#include "postprocess/results/likely.hpp"

#include <algorithm>
#include <cmath>

namespace chipheat {
namespace {

std::string two_digits(double value) {
  const double step = std::pow(10, std::floor(std::log10(value)) - 1);
  return format_number(step * std::round(value / step), 6);
}

bool is_as_rough_as_life(Result result) {
  return result == Result("tool_life") || result == Result("parts_per_edge");
}

}  // namespace

std::string format_roughly(Result result, double value, UnitSystem system) {
  const double shown = result.unit(system).from_si(value);
  const std::string symbol(result.symbol(system));
  return (is_as_rough_as_life(result) ? two_digits(shown) : format_number(shown, 3)) +
         (symbol.empty() ? "" : " ") + symbol;
}

std::string format_likely(const Summary& summary, Result result, UnitSystem system) {
  // The heat into the tool has a range only if it was inferred, and is no headline of a run.
  static constexpr Ranged inferred_heat{"tool_heat", "tool_heat_low", "tool_heat_high"};
  const auto listed = std::ranges::find(ranged_results, result, &Ranged::value);
  if (listed == ranged_results.end() && result != inferred_heat.value) return "";
  const Ranged& ranged = listed != ranged_results.end() ? *listed : inferred_heat;
  if (!summary.has(ranged.low) || !summary.has(ranged.high)) return "";
  const double low = result.unit(system).from_si(summary.at(ranged.low));
  const double high = result.unit(system).from_si(summary.at(ranged.high));
  // A life's ends differ by decades, so each gets its own two digits.
  if (is_as_rough_as_life(result) || (result.row().group == ResultGroup::job && high > 2 * low))
    return "likely " + two_digits(low) + " to " + two_digits(high);
  const double step = high > low ? std::pow(10, std::floor(std::log10(high - low)) - 1) : 1;
  const auto rounded = [&](double end) { return format_number(step * std::round(end / step), 6); };
  return "likely " + rounded(low) + " to " + rounded(high);
}

std::string format_with_range(const Summary& summary, Result result, UnitSystem system) {
  const std::string likely = format_likely(summary, result, system);
  return format_roughly(result, summary.at(result), system) + (likely.empty() ? "" : ", " + likely);
}

}  // namespace chipheat
