#include "models/wear/usui.hpp"

#include <algorithm>

#include "models/mechanics/rubbing.hpp"
#include "models/wear/wear_history.hpp"

namespace chipheat {
namespace {

constexpr std::string_view source = "P20 carbide on steel after Usui et al. 1984, for comparison only";
constexpr std::array<WearConstant, 2> usui_constants{
    {{&WearSetup::usui_a, Usui().a, source}, {&WearSetup::usui_b, Usui().b, source}}};

/// Returns the mean wear rate over a cycle, as a share of the rate at the temperature `hottest` [K].
/// `temperature_of` picks the wearing face's temperature from each moment's readings.
double mean_share_of_rate(const Exposure& exposure, const Usui& law, double hottest, auto temperature_of) {
  double sum = 0;
  for (const Phase& phase : exposure.phases)
    sum += phase.span * std::exp(law.b * (1 / hottest - 1 / temperature_of(phase.readings)));
  return sum / exposure.period;
}

/// Returns the depth worn from the flank wear land in unit time [m/s].
double land_wear_rate(const Exposure& exposure, const Usui& law) {
  const double normal_stress = land_forces(1, 1, exposure.mechanics.flank_shear_stress).thrust;
  return usui_wear_rate(law, normal_stress, exposure.problem.cut.speed, *exposure.readings.flank_mean) *
         mean_share_of_rate(exposure, law, *exposure.readings.flank_mean,
                            [](const Readings& at) { return at.flank_mean.value(); });
}

/// Returns the depth worn from the rake face in unit time [m/s], at a distance [m] from the edge.
double crater_wear_rate(const Exposure& exposure, const Usui& law, double distance) {
  const HeatProblem& problem = exposure.problem;
  if (distance >= problem.contact_length) return 0;
  const double exponent = problem.heat.sliding_exponent;
  const double mean_stress = on_rake_face(exposure.mechanics.chip, problem.cut.rake_angle).normal /
                             (problem.contact_length * problem.cut.width);
  const double stress =
      (exponent + 1) * mean_stress * std::pow(1 - distance / problem.contact_length, exponent);
  return usui_wear_rate(law, stress,
                        chip_speed(problem.cut.speed, exposure.mechanics.shear_angle, problem.cut.rake_angle),
                        temperature_at(exposure.rake, distance)) *
         mean_share_of_rate(exposure, law, exposure.readings.interface_peak,
                            [](const Readings& at) { return at.interface_peak; });
}

Damage damage_by_usui(const CutSetup& setup, std::span<const Exposure> history) {
  const WearSetup& wear = setup.wear;
  const Usui law{wear.usui_a.value_or(Usui().a) / wear.life_factor, wear.usui_b.value_or(Usui().b)};
  Damage damage{.land_rate = [law](const Exposure& exposure) { return land_wear_rate(exposure, law); },
                .crater_rate = [law](const Exposure& exposure,
                                     double distance) { return crater_wear_rate(exposure, law, distance); }};
  const WearHistory curve = integrate_wear(setup.tool.flank_wear, history, damage);
  const CraterPoint deepest = std::ranges::max(curve.crater, {}, &CraterPoint::depth);
  damage.life = damage.land_life = curve.life();
  damage.crater_depth = deepest.depth;
  damage.crater_position = deepest.distance;
  return damage;
}

}  // namespace

const WearLaw usuis_law{
    .applies =
        [](const CutSetup& setup) { return setup.wear.usui_a || setup.wear.usui_b || !setup.work.material; },
    .evidence =
        [](const CutSetup& setup) { return setup.wear.usui_a ? Evidence::measured : Evidence::other_pair; },
    .damage = damage_by_usui,
    .follows_land = true,
    .constants = usui_constants};

}  // namespace chipheat
