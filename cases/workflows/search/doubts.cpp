#include "cases/workflows/search/doubts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "cases/cut/summarise.hpp"
#include "cases/input/origins.hpp"
#include "cases/workflows/search/factors.hpp"

namespace chipheat {
namespace {

// These limits are estimates. No real batch of a metal differs twofold from the library's, no tool but
// diamond lets a dry chip slide below this friction, and a life this far off lies well outside its likely
// range.
constexpr double most_real_factor = 2, least_dry_friction = 0.2, most_real_life_factor = 30;

bool is_beyond(double value, double factor) { return std::abs(std::log(value)) >= std::log(factor); }

bool has_unreal_friction(const Section& section) {
  const CutSetup& setup = section.setup;
  const Material* tool = cutting_material(setup.tool);
  const bool is_dry =
      section.problem->cooling.rake.coefficient < 100;  // [W/(m2 K)], which still air stays under
  return is_dry && !(tool != nullptr && tool->service.diamond) &&
         section.balance.friction_angle < std::atan(least_dry_friction);
}

/// Lists the inputs that move the forces but that the case leaves to a default, each with its value.
std::vector<Message> assumed_inputs(const Case& cut, const ResolvedCut& resolved) {
  const auto suspects =
      std::to_array<Member>({&ToolSetup::edge_radius, &ToolSetup::breaker_angle, &ToolSetup::rake,
                             &ToolSetup::flank_wear, &WorkSetup::hardness});
  std::vector<Message> assumed;
  for (const Resolved& input : resolved_inputs(cut, resolved)) {
    const auto* value = std::get_if<double>(&input.value);
    if (input.origin != Origin::given && value != nullptr &&
        std::ranges::count(suspects, input.key->member) > 0)
      assumed.push_back({"{} = {}", *input.key, Amount{*value, input.key->dimension, 3}});
  }
  return assumed;
}

/// Says what could explain the measurements in place of an unreal strength, friction or chip.
Message other_explanations(const Calibration& calibration, const Case& cut, const ResolvedCut& resolved) {
  if (std::ranges::any_of(calibration.measurements, [](const MeasuredCell& cell) {
        return cell.result.dimension() == Dimension::temperature;
      })) {
    return "a temperature read inside the tool or by a camera is far below the interface's, so give it as a "
           "probe";
  }
  const std::vector<Message> assumed = assumed_inputs(cut, resolved);
  if (assumed.empty()) return "check the table's units, and which force each column is";
  return {"the assumed {} may be wrong instead, so give those that you know", listed(assumed, "or")};
}

}  // namespace

void warn_of_open_keys(Calibration& calibration, const LeastSquaresFit& fit,
                       std::span<const std::size_t> with_prior) {
  const auto name = [&](std::size_t j) { return calibration.keys[j].key->name; };
  std::vector<Message>& warnings = calibration.warnings;
  for (const auto& set : fit.confounded) {
    std::vector<std::string_view> names;
    calibration.confounded.emplace_back();
    for (const std::size_t j : set)
      names.push_back(name(j)), calibration.confounded.back().push_back(calibration.keys[j].key);
    warnings.push_back(
        fmt::format("the data cannot tell {} apart, for one makes up for another; fit fewer keys, or measure "
                    "other cuts or results",
                    join_names(names, "and")));
  }
  for (const std::size_t j : fit.without_effect) {
    warnings.push_back(
        fmt::format("the data cannot tell {}: it has no effect on the measured results", name(j)));
  }
  for (const std::size_t j : fit.at_bound) {
    warnings.push_back(fmt::format(
        "{} ended at the edge of its range, so something else in the case is probably wrong", name(j)));
  }
  for (std::size_t j = 0; j < calibration.keys.size(); ++j) {
    if (fit.standard_errors[j] > 1) warnings.push_back(fmt::format("the data hardly fix {}", name(j)));
  }
  if (fit.degrees_of_freedom == 0) {
    warnings.push_back(
        "there are no more measurements than keys, which leaves no scatter to give standard errors");
  }
  for (const std::size_t j : with_prior) {
    const double change = 100 * (calibration.keys[j].value / calibration.keys[j].start - 1);
    warnings.push_back(fmt::format(
        "no column speaks for {} alone, {}; strength shows in the cutting force, friction in the thrust, and "
        "the chip in its thickness",
        name(j),
        std::abs(change) < 5 ? "so it is held near its start"
                             : fmt::format("yet the others have moved it by {:+.0f} %", change)));
  }
}

void warn_of_unreal_values(Calibration& calibration, const Case& cut) {
  std::vector<Message> unreal;
  bool fits_mechanics = false;
  for (const FittedKey& fitted : calibration.keys) {
    const Message value("a {} of {}", *fitted.key, Amount{.value = fitted.value, .digits = 2});
    fits_mechanics |= fitted.key->table() == key_of(&MechanicsSetup::model).table();
    if (is_factor(*fitted.key) && is_beyond(fitted.value, most_real_factor)) unreal.push_back(value);
    if (fitted.key->member == Member(&WearSetup::life_factor) &&
        is_beyond(fitted.value, most_real_life_factor)) {
      calibration.warnings.push_back(
          {"{} fits no real cut of this pair; check the unit of the lives, the tool's grade and {}", value,
           key_of(&WorkSetup::hardness)});
    }
  }
  if (!fits_mechanics) return;
  std::optional<ResolvedCut> resolved;
  try {
    resolved = resolve_on_field(cut);
  } catch (const InputError&) {
    return;  // A textbook problem names no material, so nothing says what is real for it.
  }
  if (has_unreal_friction(resolved->section)) {
    unreal.push_back({"a dry friction coefficient of {}",
                      Amount{.value = std::tan(*resolved->section.balance.friction_angle), .digits = 2}});
  }
  if (unreal.empty()) return;
  calibration.warnings.push_back(
      {"no real cut of this material has {}, so do not trust its temperatures or its life; {}",
       listed(unreal, "or"), other_explanations(calibration, cut, *resolved)});
}

}  // namespace chipheat
