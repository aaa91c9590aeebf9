#include "app/serve/view/readouts.hpp"

#include <fmt/core.h>

#include <cmath>

#include "app/serve/view/words.hpp"
#include "postprocess/results/likely.hpp"

namespace chipheat::serve {
namespace {

std::string text_of(const Summary& summary, Result result, UnitSystem units) {
  if (!summary.has(result)) return "–";
  const double value = summary.at(result);
  return with_signs(result.is_word() ? result.format(value) : format_roughly(result, value, units));
}

/// The likely range; and for Cook's estimate, which has none, how far it is from the field's mean.
std::string remark_on(const Summary& summary, Result result, UnitSystem units) {
  if (result != Result("cook") || !summary.has(result)) return format_likely(summary, result, units);
  const double excess = summary.at(result) - summary.at("interface_mean");
  const Result difference = "cook_rise";
  return with_signs(fmt::format("{:.0f} {} {} ours", std::abs(difference.unit(units).from_si(excess)),
                                difference.symbol(units), excess < 0 ? "below" : "above"));
}

Json readout_json(Result result, Shown cuts, UnitSystem units) {
  std::vector<std::string> values;
  for (const auto& cut : cuts) values.push_back(text_of(cut->run.summary, result, units));
  return Json()
      .set("name", result.row().stem)
      .set("label", result.row().label)
      .set("meaning", result.row().meaning)
      .set("values", values)
      .set("remark", remark_on(cuts.front()->run.summary, result, units));
}

}  // namespace

Json readouts_json(Shown cuts, UnitSystem units) {
  const std::vector<Result>& forces = cuts.front()->start->process->forces;
  Json cards = Json::list(), lines = Json::list();
  for (const Result result :
       std::to_array<Result>({"interface_peak", "interface_mean", "cook", forces.front(), "tool_life"}))
    cards.push(readout_json(result, cuts, units));
  for (const Result result : std::span(forces).subspan(1)) lines.push(readout_json(result, cuts, units));
  for (const Result result : std::to_array<Result>(
           {"cutting_power", "chip_thickness", "shear_angle", "flank_peak", "life_ended_by"}))
    lines.push(readout_json(result, cuts, units));
  return Json().set("headlines", std::move(cards)).set("details", std::move(lines));
}

}  // namespace chipheat::serve
