#include "app/serve/cuts/shop.hpp"

#include "cases/workflows/search/limit.hpp"
#include "models/base/cut.hpp"
#include "models/setup/cut_setup.hpp"

namespace chipheat::serve {
namespace {

/// Estimates from shop practice, in the order of `WorkGroup`.
constexpr auto by_group = std::to_array<ShopCut>({
    {"carbide-p25-cvd", 0.25e-3, 2e-3, 5 * degree, "dry"},      // steel
    {"carbide-m20-cvd", 0.2e-3, 2e-3, 8 * degree, "flood"},     // stainless
    {"carbide-k15-cvd", 0.3e-3, 2e-3, 0, "dry"},                // iron
    {"carbide-k20", 0.25e-3, 2e-3, 15 * degree, "flood"},       // aluminium
    {"carbide-k20", 0.2e-3, 2e-3, 12 * degree, "flood"},        // copper
    {"carbide-s15-pvd", 0.2e-3, 1.5e-3, 6 * degree, "flood"},   // titanium
    {"carbide-s15-pvd", 0.15e-3, 1.5e-3, 6 * degree, "flood"},  // nickel
});
static_assert(by_group.size() == work_group_names.size());

/// Ceramics and cBN chip unless they are held at a negative rake.
bool is_brittle(const NamedMaterial& tool) {
  const ToolClass kind = class_of(tool.material.get());
  return kind == ToolClass::alumina || kind == ToolClass::nitride || kind == ToolClass::cbn;
}

double to_two_digits(double speed) {
  return parse_quantity(format_quantity(speed, Dimension::speed, UnitSystem::si, 2), Dimension::speed,
                        "a speed");
}

}  // namespace

const NamedMaterial* material_in(const Case& given, Member member) {
  return std::get_if<NamedMaterial>(given.value(member));
}

std::optional<double> hardness_in(const Case& given) {
  const NamedMaterial* work = material_in(given, &WorkSetup::material);
  return given.has(&WorkSetup::hardness) || work == nullptr ? given.number(&WorkSetup::hardness)
                                                            : work->material->machining.hardness;
}

ShopCut shop_cut(const Case& given) {
  const NamedMaterial* work = material_in(given, &WorkSetup::material);
  const NamedMaterial* tool = material_in(given, &ToolSetup::material);
  const WorkGroup group = work ? group_of(*work->material) : WorkGroup::steel;
  ShopCut cut = by_group.at(static_cast<std::size_t>(group));
  if (tool != nullptr && is_brittle(*tool)) {
    cut.rake = -6 * degree;
    // A nickel alloy notches such a tool at any speed, so shops run it fast and index it often.
    if (group == WorkGroup::nickel) cut.life = 3 * 60;
  }
  return cut;
}

void set_up_turning(Case& given, const ShopCut& cut) {
  given.set(&Turning::feed, cut.feed);
  given.set(&Turning::depth, cut.depth);
  given.set(&ToolSetup::nose_radius, 0.8e-3);
}

std::optional<double> shop_speed(const Case& given) {
  const NamedMaterial* work = material_in(given, &WorkSetup::material);
  const NamedMaterial* tool = material_in(given, &ToolSetup::material);
  if (work == nullptr || tool == nullptr || !work->material->machining.usual_speed) return std::nullopt;
  const Machining& machining = work->material->machining;
  const double hardening = (Maybe(hardness_in(given)) / machining.hardness).value_or(1);
  const double usual = *machining.usual_speed * tool->material->service.speed_factor.value_or(1) / hardening;

  const ShopCut cut = shop_cut(given);
  Case trial;
  trial.set({&key_of(&WorkSetup::material), *work});
  trial.set({&key_of(&ToolSetup::material), *tool});
  if (const Given* hardness = given.find(&WorkSetup::hardness)) trial.set(*hardness);
  trial.set(&ToolSetup::rake, cut.rake);
  trial.set(Member(&CoolingSetup::all, &Fluid::preset), cut.coolant);
  set_up_turning(trial, cut);
  // The usual speed knows a tool only by one factor, and on soft metals is set by the machine, not by wear.
  const LimitSearch search{.key = &key_of(&Conditions::speed),
                           .bounds = {{"tool_life", false, cut.life}},
                           .from = usual / (2 * hardening),
                           .to = usual * 5};
  try {
    return to_two_digits(find_limit(trial, search).value);
  } catch (const NoSolution&) {
    return to_two_digits(usual);
  }
}

}  // namespace chipheat::serve
