#include "models/mechanics/empirical.hpp"

#include <algorithm>
#include <cmath>

#include "models/base/smooth_step.hpp"
#include "models/mechanics/handbook.hpp"
#include "models/mechanics/merchant.hpp"

namespace chipheat {
namespace {

/// The value at which the friction coefficient levels off.
constexpr double most_friction = 2;
/// Friction vanishes at this homologous temperature: 0 is room temperature, and 1 is melting.
constexpr double frictionless_temperature = 0.96;

double fourth_power(double x) { return x * x * x * x; }

/// Limits a friction coefficient smoothly, so that it approaches `most_friction` but never exceeds it.
double levelled(double friction) {
  return friction / std::pow(1 + fourth_power(friction / most_friction), 0.25);
}

/// The inverse of `levelled`. A friction above 95 % of `most_friction` counts as 95 %, to keep the result
/// finite.
double before_levelling(double friction) {
  const double reached = std::min(friction, 0.95 * most_friction);
  return reached / std::pow(1 - fourth_power(reached / most_friction), 0.25);
}

double hardness_ratio(const WorkSetup& work, const Machining& machining, Notes& notes) {
  notes.given_or(work, &WorkSetup::hardness, Maybe(machining.hardness), Basis::material, "the material's");
  if (!work.hardness) return 1;
  if (machining.hardness) return *work.hardness / *machining.hardness;
  throw SetupError({&WorkSetup::hardness},
                   {"{} needs a material whose own hardness is known", &WorkSetup::hardness},
                   work.material ? Message("add hardness to the file of {}", work.material->name)
                                 : Message("name a {}, or leave the hardness out", &WorkSetup::material));
}

std::string_view how_of(const Machining& machining) {
  if (machining.cutting)
    return machining.fitted ? "empirical, with fitted constants" : "empirical, with estimated constants";
  return machining.kienzle || machining.shear_strength ? "empirical, with handbook constants"
                                                       : "empirical, with general constants";
}

}  // namespace

double strength_left(double homologous_shear_plane) {
  const double homologous = std::min(homologous_shear_plane, 1.0);
  return 1 - homologous * homologous * homologous;
}

double friction_left(const SharedConstants& shared, double homologous) {
  return std::pow(std::max(1 - homologous / frictionless_temperature, 0.0), shared.softening);
}

double built_up_share(const SharedConstants& shared, double homologous_interface) {
  return smooth_step(0.5 + (shared.built_up_below - homologous_interface) / (2 * shared.built_up_span));
}

double built_up_relief(const SharedConstants& shared, double share) {
  return std::lerp(1, shared.built_up_friction, share);
}

CuttingConstants hardened(const SharedConstants& shared, CuttingConstants own, double hardness_ratio) {
  if (hardness_ratio == 1) return own;
  return {own.shear_strength * std::pow(hardness_ratio, shared.strength_by_hardness),
          own.friction * std::pow(hardness_ratio, shared.friction_by_hardness),
          own.steepness * std::pow(hardness_ratio, shared.steepness_by_hardness)};
}

CuttingConstants scaled(CuttingConstants own, const MechanicsSetup& factors) {
  return {own.shear_strength * factors.strength_factor, own.friction * factors.friction_factor,
          own.steepness / factors.chip_factor};
}

ChipState apply_law(const SharedConstants& shared, const CuttingConstants& own, const Cut& cut,
                    const HomologousTemperatures& homologous, double built_up) {
  const double size = cut.uncut_thickness / reference_thickness;
  const double friction = levelled(own.friction * friction_left(shared, homologous.chip));
  return {.shear_stress = own.shear_strength * std::pow(size, shared.strength_by_size) *
                          strength_left(homologous.shear_plane),
          .friction_angle = std::atan(friction * built_up_relief(shared, built_up) *
                                      std::exp(shared.friction_by_rake * cut.rake_angle)),
          .steepness = own.steepness};
}

CuttingConstants constants_through(const SharedConstants& shared, const ChipState& chip, const Cut& cut,
                                   const HomologousTemperatures& homologous) {
  // Near melting, the softening factors that are divided by below tend to zero. So the homologous
  // temperatures are capped, in case a handbook's values almost melt the chip.
  constexpr double hottest = 0.8;
  const HomologousTemperatures trusted{std::min(homologous.shear_plane, hottest),
                                       std::min(homologous.chip, hottest)};
  const ChipState unit = apply_law(shared, {1, 1, 1}, cut, trusted, 0);
  const double friction = std::tan(chip.friction_angle) / std::exp(shared.friction_by_rake * cut.rake_angle);
  return {chip.shear_stress / unit.shear_stress,
          before_levelling(friction) / friction_left(shared, trusted.chip), chip.steepness};
}

double shear_angle_of(double steepness, double rake_angle, double friction_angle) {
  return std::min({(pi / 2 + rake_angle - friction_angle) * steepness / (1 + steepness), 75 * degree,
                   shear_angle_from_ratio(1.25, rake_angle)});
}

double steepness_of(double shear_angle, double rake_angle, double friction_angle) {
  return shear_angle / (pi / 2 + rake_angle - friction_angle - shear_angle);
}

Prediction as_prediction(const ChipState& chip, double rake_angle, std::string_view how) {
  const auto shear_angle = [steepness = chip.steepness, rake_angle](double friction_angle) {
    return shear_angle_of(steepness, rake_angle, friction_angle);
  };
  return {chip.shear_stress, chip.friction_angle, shear_angle, how};
}

Prediction predict_empirical(const ChipQuestion& question, Notes& notes) {
  static const Machining unknown;
  const auto& [setup, cut, work, feedback] = question;
  const SharedConstants& shared = *setup.mechanics.constants;
  const Machining& machining = setup.work.material ? setup.work.material->machining : unknown;
  const CuttingConstants delivered =
      machining.cutting
          ? *machining.cutting
          : constants_through(shared, handbook_chip(machining), handbook_cut(machining), feedback.usual_cut);
  const double hardness = hardness_ratio(setup.work, machining, notes);
  CuttingConstants own = scaled(hardened(shared, delivered, hardness), setup.mechanics);
  own.friction *= std::pow(hardness, shared.tempering * (0.5 - feedback.homologous.chip));
  Prediction prediction = as_prediction(apply_law(shared, own, cut, feedback.homologous, feedback.built_up),
                                        cut.rake_angle, how_of(machining));
  if (own.shear_strength == 0) prediction.shear_stress = {};
  prediction.constants = own;
  return prediction;
}

}  // namespace chipheat
