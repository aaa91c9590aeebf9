#include "app/serve/cuts/processes.hpp"

#include <algorithm>

namespace chipheat::serve {
namespace {

void set_up_orthogonal(Case& given, const ShopCut& cut) {
  given.set(&Conditions::uncut_thickness, cut.feed);
  given.set(&Conditions::width, cut.depth);
}

/// An end mill on a shoulder, half engaged. Its slender teeth bear about a third of an insert's feed.
void set_up_milling(Case& given, const ShopCut& cut) {
  constexpr double diameter = 12e-3;
  given.set(&Milling::diameter, diameter);
  given.set(&Milling::teeth, 4);
  given.set(&Milling::helix, 35 * degree);
  given.set(&Milling::feed_per_tooth, 0.3 * cut.feed);
  given.set(&Milling::axial_depth, diameter / 2);
  given.set(&Milling::radial_depth, diameter / 2);
}

Message describe_cutter(const Case& given, const Plan& plan) {
  const double teeth = *given.number(&Milling::teeth);
  return {"{}, {} {}, {}, {} % engaged",
          as_length(*plan.value_of(&Milling::diameter)),
          Amount{teeth},
          teeth == 1 ? "tooth" : "teeth",
          given.word(&Milling::direction),
          Amount{.value = 100 * *plan.value_of(&Milling::immersion), .digits = 3}};
}

std::vector<PageProcess> declare_processes() {
  return {
      {.name = Orthogonal::name,
       .label = "Orthogonal cut",
       .section = "Cross-section",
       .sliders = {{"feed", "Feed (uncut thickness)", &Conditions::uncut_thickness, 0.05e-3, 0.6e-3},
                   {"depth", "Depth (width of cut)", &Conditions::width, 0.5e-3, 8e-3}},
       .forces = {"cutting_force", "thrust_force"},
       .set_up = set_up_orthogonal},
      {.name = Turning::name,
       .label = "Turning",
       .section = "Hottest section",
       .sliders = {{"feed", "Feed per revolution", &Turning::feed, 0.05e-3, 0.6e-3},
                   {"depth", "Depth of cut", &Turning::depth, 0.2e-3, 6e-3}},
       .forces = {"cutting_force", "feed_force", "passive_force"},
       .set_up = set_up_turning},
      {.name = Milling::name,
       .label = "Milling",
       .section = "A tooth at its hottest",
       .sliders = {{"feed", "Feed per tooth", &Milling::feed_per_tooth, 0.02e-3, 0.25e-3},
                   {"depth", "Axial depth", &Milling::axial_depth, 0.5e-3, 24e-3},
                   {"stepover", "Radial depth", &Milling::radial_depth, 1.0 / 40, 1, &Milling::diameter,
                    true}},
       .forces = {"peak_force", "mean_feed_force", "mean_cross_force", "mean_torque"},
       .set_up = set_up_milling,
       .describe_cutter = describe_cutter},
  };
}

}  // namespace

std::span<const PageProcess> processes() {
  static const std::vector<PageProcess> all = declare_processes();
  return all;
}

std::vector<Slider> sliders_of(const PageProcess& process) {
  // The speed runs from where steel builds up an edge to where a tool lasts under a minute.
  std::vector<Slider> sliders{
      {"speed", "Cutting speed", &Conditions::speed, 1.0 / 8, 2.5, &Conditions::speed}};
  sliders.insert(sliders.end(), process.sliders.begin(), process.sliders.end());
  sliders.push_back({"rake", "Rake angle", &ToolSetup::rake, -15 * degree, 25 * degree});
  sliders.push_back({"wear", "Flank wear", &ToolSetup::flank_wear, 0, 0.4e-3});
  sliders.push_back({"coolant", "Coolant", Member(&CoolingSetup::all, &Fluid::preset)});
  sliders.push_back({.name = "hardness",
                     .label = "Hardness",
                     .member = &WorkSetup::hardness,
                     .role = Slider::Role::property});
  const auto add_measured = [&](std::string_view name, std::string_view label, Member member) {
    sliders.push_back({.name = name, .label = label, .member = member, .role = Slider::Role::measurement});
  };
  add_measured("force", "Measured cutting force", &CuttingForce::value);
  add_measured("thrust", "Measured thrust force", &ThrustForce::value);
  add_measured("chip", "Measured chip thickness", &ChipThickness::value);
  return sliders;
}

const PageProcess& process_named(std::string_view name) {
  return *std::ranges::find(processes(), name, &PageProcess::name);
}

bool erase_table(Case& given, Member member) {
  const std::size_t before = given.givens().size();
  for (const Key& key : case_keys()) {
    if (key.table() == key_of(member).table()) given.erase(key);
  }
  return given.givens().size() < before;
}

void erase_process(Case& given) {
  const auto others =
      std::to_array<Member>({&Conditions::uncut_thickness, &Conditions::width, &ToolSetup::insert,
                             &ToolSetup::nose_radius, &ToolSetup::inclination});
  for (const Key& key : case_keys()) {
    if (key.process || std::ranges::count(others, key.member) > 0) given.erase(key);
  }
}

}  // namespace chipheat::serve
