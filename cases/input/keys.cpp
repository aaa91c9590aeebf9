// The key table. A new key is a row here, and a member of the CutSetup.
#include "cases/input/keys.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <stdexcept>
#include <unordered_map>

#include "cases/input/binding.hpp"
#include "cases/input/key_advice.hpp"
#include "cases/input/setup.hpp"
#include "models/mechanics/force_balance.hpp"

namespace chipheat {
namespace {

using enum Dimension;
using binding::outside_the_cut, binding::Rivals, binding::SharedSlot, binding::Target;
using Text = std::string_view;
using Face = Fluid CoolingSetup::*;

/// What holds if the key is left out, as in `Key`.
struct Default {
  Text preset, otherwise;
  std::vector<Text> unless;
};

Default the_materials() { return {.otherwise = "the material's"}; }

Key other(Text name, const Target& target, KeyKind kind, Text help, const Default& left_out = {}) {
  return {.name = name,
          .kind = kind,
          .help = help,
          .preset = left_out.preset,
          .otherwise = left_out.otherwise,
          .unless = left_out.unless,
          .choices = target.choices,
          .member = target.member,
          .slot = target.slot,
          .sets = target.sets,
          .process = target.process,
          .store = target.store};
}

/// The limits are in the dimension's usual unit. They are wide, and there to catch slips of unit or sign.
Key quantity(Text name, const Target& target, Dimension dimension, double lowest, double highest, Text help,
             const Default& left_out = {}, KeyKind kind = KeyKind::quantity) {
  const Unit unit = find_unit(usual_unit(dimension), dimension).value_or(Unit{});
  Key key = other(name, target, kind, help, left_out);
  key.dimension = dimension;
  key.lowest = unit.to_si(lowest);
  key.highest = unit.to_si(highest);
  return key;
}

Key integer(Text name, const Target& target, double lowest, double highest, Text help,
            const Default& left_out = {}) {
  return quantity(name, target, none, lowest, highest, help, left_out, KeyKind::integer);
}

Key property(Text name, const Target& target, Dimension dimension, double lowest, double highest, Text help) {
  return quantity(name, target, dimension, lowest, highest, help, the_materials(), KeyKind::property);
}

Key factor(Text name, const Target& target, Text help) {
  return quantity(name, target, none, 0.1, 10, help, {"1", "not calibrated"});
}

Key choice(Text name, const Target& target, Text help, const Default& left_out = {}) {
  return other(name, target, KeyKind::choice, help, left_out);
}

Key cooling_preset(Text name, Face face, Text help,
                   const Default& left_out = {.otherwise = "as in [cooling]"}) {
  return choice(name, {face, &Fluid::preset}, help, left_out);
}

Key cooling_coefficient(Text name, Face face) {
  return quantity(name, {face, &Fluid::coefficient}, conductance, 0, 1e7,
                  "Heat transfer coefficient from a cooled face to its fluid; a table, such as a boiling "
                  "curve, is read at the face's local temperature",
                  {.otherwise = "the preset's"}, KeyKind::property);
}

Key cooling_temperature(Text name, Face face) {
  return quantity(name, {face, &Fluid::temperature}, temperature, -270, 1000,
                  "Temperature of the cooling fluid", {.otherwise = "the preset's"});
}

/// Inserts the four keys of each probe after `probe.position_error`.
std::vector<Key> with_probes(std::vector<Key> keys) {
  static std::deque<std::string> names;  // A key only views its name.
  auto place = std::ranges::find(keys, Member(&ProbeSetup::position_error), &Key::member);
  for (int index = 0; index < most_probes; ++index) {
    const auto add = [&](const char* name, auto member, double lowest, Text help, Text otherwise) {
      names.push_back("probe." + std::to_string(index + 1) + "." + name);
      place = keys.insert(place + 1, quantity(names.back(), {&ProbeSetup::each, index, member}, length,
                                              lowest, 2000, help, {.otherwise = otherwise}));
    };
    add("along_rake", &Probe::along_rake, -2000,
        "Distance of a probe in the tool from the cutting edge, along the rake face. Probes are numbered 1 "
        "to 8",
        "");
    add("below_rake", &Probe::below_rake, -2000, "Depth of a probe in the tool below the rake face", "");
    add("along_edge", &Probe::along_edge, -2000,
        "Distance of a probe in the tool from the tool's corner, along the edge", "the middle of the cut");
    add("below_surface", &Probe::below_surface, 0, "Depth of a probe in the work under the finished surface",
        "");
  }
  return keys;
}

std::vector<Key> declare_keys() {
  const SharedSlot the_speed{&Conditions::speed, "the speed"};
  const SharedSlot the_thickness{&Conditions::uncut_thickness, "the uncut thickness"};
  const SharedSlot the_width{&Conditions::width, "the width of cut"};
  const SharedSlot approach{&Turning::approach_angle, "the approach angle"};
  const SharedSlot radial{&Milling::radial_depth, "the radial depth"};
  const SharedSlot travel{&Conditions::pass_length, "the length of the pass"};
  const SharedSlot geometry{&ToolSetup::insert, "the tool's geometry"};
  const std::vector<Text> rake_faces{"tool.insert", "tool.signature", "tool.back_rake", "tool.side_rake"};
  constexpr Rivals conduction{&WorkSetup::conduction, "how the work conducts heat"};
  constexpr Rivals storage{&WorkSetup::storage, "how the work stores heat"};
  constexpr Rivals level{&MechanicsSetup::level, "the force level"};
  constexpr Rivals direction{&MechanicsSetup::direction, "the force direction"};
  constexpr Rivals chip{&MechanicsSetup::chip, "the chip"};
  constexpr Rivals contact{&MechanicsSetup::contact, "the contact length"};
  constexpr Rivals grid{&SolverSetup::grid, "the grid"};
  // clang-format off
  return {
    other("title", {}, KeyKind::text, "A name for reports", {.otherwise = "the file's name"}),

    quantity("cut.speed", the_speed(&Conditions::speed), speed, 0.01, 20'000, "Cutting speed"),
    quantity("cut.uncut_thickness", the_thickness(&Conditions::uncut_thickness), length, 0.0005, 20,
             "Thickness of the layer cut off"),
    quantity("cut.width", the_width(&Conditions::width), length, 0.001, 1000, "Width of cut, along the edge"),
    quantity("cut.ambient", &Conditions::ambient, temperature, -200, 1200,
             "Temperature of the work ahead of the cut, and of the holder",
             {"20 degC", "room temperature"}),

    choice("turning.operation", &Turning::operation, "Whether the tool is fed along the axis, or toward it as a turning tool or as a blade",
           {"longitudinal", "along the axis"}),
    quantity("turning.diameter", &Turning::diameter, length, 0.01, 20'000, "Diameter of the work before the pass"),
    quantity("turning.depth", the_width(&Turning::depth), length, 0.001, 1000, "Depth of cut: radial in a longitudinal pass, and axial in facing. In parting it is the blade's width"),
    quantity("turning.final_diameter", the_width(&Turning::final_diameter), length, 0, 20'000,
             "Diameter of the work after the pass. In facing and parting it is where the pass ends, by default at the centre, and goes together with a depth"),
    quantity("turning.feed", the_thickness(&Turning::feed), length, 0.0005, 20, "Feed per revolution"),
    quantity("turning.feed_rate", the_thickness(&Turning::feed_rate), speed, 1e-5, 200, "Feed rate of the carriage: feed per revolution times spindle speed"),
    quantity("turning.spindle_speed", the_speed(&Turning::spindle_speed), spindle_speed, 0.001, 1e6, "Spindle speed"),
    quantity("turning.length", travel(&Conditions::pass_length), length, 0.01, 1e5, "Length of a longitudinal pass"),
    quantity("turning.side_cutting_edge_angle", approach(&Turning::side_cutting_edge_angle), angle, -45, 85,
             "Angle of the edge from square to the feed, which thins and widens the chip",
             {"0 deg", "an edge square to the feed", {"tool.insert", "tool.signature"}}),
    quantity("turning.approach_angle", approach(&Turning::approach_angle), angle, 5, 135,
             "Angle between the edge and the feed: 90 deg less the side cutting edge angle"),

    quantity("milling.diameter", &Milling::diameter, length, 0.02, 2000, "Diameter of the cutter; a ball nose or a rounded corner cuts at less in a shallow cut"),
    integer("milling.teeth", &Milling::teeth, 1, 300, "Number of flutes or inserts on the cutter, evenly spaced"),
    quantity("milling.feed_per_tooth", the_thickness(&Milling::feed_per_tooth), length, 0.0005, 20, "Feed for each tooth"),
    quantity("milling.feed_per_rev", the_thickness(&Milling::feed_per_rev), length, 0.0005, 1000,
             "Feed per revolution of the cutter: feed per tooth times teeth"),
    quantity("milling.feed_rate", the_thickness(&Milling::feed_rate), speed, 1e-5, 200,
             "Feed rate of the table: feed per tooth times teeth times spindle speed"),
    quantity("milling.radial_depth", radial(&Milling::radial_depth), length, 0.001, 2000,
             "Radial depth of cut ae, across the feed; a depth equal to the cutter's diameter makes a slot"),
    quantity("milling.engagement", radial(&Milling::immersion), none, 0.001, 1, "Radial depth of cut over the cutter's diameter, as in 5 %"),
    quantity("milling.axial_depth", the_width(&Milling::axial_depth), length, 0.001, 1000, "Axial depth of cut ap, along the cutter's axis"),
    choice("milling.direction", &Milling::direction,
           "Direction of milling: the chip starts thin in up milling, and ends thin in down milling", {"down", "climb milling, as on most machines today"}),
    quantity("milling.helix", &Milling::helix, angle, -45, 60,
             "Helix angle of the flutes, or the axial rake of the inserts", {.otherwise = "straight teeth, or the tilt of a negative insert"}),
    quantity("milling.approach_angle", approach(&Milling::approach_angle), angle, 5, 90,
             "Angle between the cutting edge and the feed; 45 deg for a usual face mill", {.otherwise = "90 deg, as on an end mill"}),
    quantity("milling.spindle_speed", the_speed(&Milling::spindle_speed), spindle_speed, 0.001, 1e6, "Spindle speed"),
    quantity("milling.length", travel(&Milling::length), length, 0.01, 1e5, "Distance that the table travels in the pass, with approach and overrun"),

    quantity("machine.efficiency", &MachineSetup::efficiency, none, 0.01, 1,
             "Share of the motor's power that reaches the cut"),
    quantity("machine.power", &MachineSetup::power, power, 10, 1e7,
             "Highest power of the machine: at the motor if machine.efficiency is given, and otherwise at the cut"),
    quantity("machine.torque", &MachineSetup::torque, torque, 1e-3, 1e7, "Highest torque of the spindle"),
    quantity("machine.top_speed", &MachineSetup::top_speed, spindle_speed, 1, 1e6, "Highest speed of the spindle"),

    quantity("cost.per_hour", &CostSetup::per_hour, none, 0, 1e12, "Cost of an hour of the machine and its operator, as a plain number in any currency"),
    quantity("cost.per_edge", &CostSetup::per_edge, none, 0, 1e12, "Cost of one cutting edge, in the currency of cost.per_hour"),
    quantity("cost.tool_change", &CostSetup::tool_change, time, 0, 1e5, "Time to change an edge",
             {"2 min", "an estimate for indexing an insert"}),
    quantity("cost.handling", &CostSetup::handling, time, 0, 1e6, "Time to load and unload each part",
             {"0 s", "it does not move the best cut"}),

    other("work.material", &WorkSetup::material, KeyKind::material, "Material of the work: a library name, or a material file"),
    quantity("work.hardness", &WorkSetup::hardness, hardness, 15, 835,
             "Hardness of the work, in HB, HRC, HRB or HV", the_materials()),
    quantity("work.density", &WorkSetup::density, density, 100, 25'000, "Density of the work", the_materials()),
    property("work.conductivity", conduction.as<Conductivity>(), conductivity, 0.05, 5000, "Thermal conductivity of the work"),
    quantity("work.diffusivity", conduction.as<Diffusivity>(), diffusivity, 0.02, 2000,
             "Thermal diffusivity of the work: conductivity over volumetric heat capacity"),
    property("work.specific_heat", storage.as<SpecificHeat>(), specific_heat, 20, 1e5, "Specific heat of the work"),
    quantity("work.volumetric_heat", storage.as<VolumetricHeat>(), heat_capacity, 1e-4, 0.05,
             "Volumetric heat capacity of the work: density times specific heat; it needs no separate density"),
    quantity("work.melting_point", &WorkSetup::melting_point, temperature, 0, 4000,
             "Temperature at which the work starts to melt", the_materials()),
    quantity("work.expansion", &WorkSetup::expansion, expansion, 0.1, 200,
             "Coefficient of linear thermal expansion of the work", the_materials()),

    other("tool.material", &ToolSetup::material, KeyKind::material, "Material of the tool: a library name, or a material file",
          {"carbide-k20", "uncoated carbide, as in most published tests", {"tool.conductivity"}}),
    quantity("tool.density", &ToolSetup::density, density, 100, 25'000,
             "Density of the tool; needed only with [time] or [milling]", the_materials()),
    property("tool.conductivity", &ToolSetup::conductivity, conductivity, 1e-6, 5000, "Thermal conductivity of the tool"),
    property("tool.specific_heat", &ToolSetup::specific_heat, specific_heat, 20, 1e5,
             "Specific heat of the tool; needed only with [time] or [milling]"),
    quantity("tool.melting_point", &ToolSetup::melting_point, temperature, 0, 4500,
             "Temperature at which the tool starts to melt", the_materials()),
    quantity("tool.expansion", &ToolSetup::expansion, expansion, 0.1, 200,
             "Coefficient of linear thermal expansion of the tool", the_materials()),
    quantity("tool.service_temperature", &ToolSetup::service_temperature, temperature, 0, 4000,
             "Temperature at which the tool starts to soften or decompose", the_materials()),
    other("tool.insert", geometry(&ToolSetup::insert), KeyKind::text,
          "ISO or ANSI code of the insert, as in CNMG 120408: it gives nose radius, clearance, size, and the usual holder's angles"),
    other("tool.signature", geometry(&ToolSetup::signature), KeyKind::text,
          "Signature of a ground tool, as in 6-10-6-6-8-30-0.8 mm: back rake, side rake, end relief, side relief, end and side cutting edge angle, and nose radius. End it with ORS if it is in the orthogonal rake system"),
    quantity("tool.back_rake", &ToolSetup::back_rake, angle, -45, 45,
             "Slope of the rake face along the shank. With the side rake, it takes the place of tool.rake and tool.inclination", {.otherwise = "the signature's; with a side rake alone, 0 deg"}),
    quantity("tool.side_rake", &ToolSetup::side_rake, angle, -45, 45,
             "Slope of the rake face along the feed", {.otherwise = "the signature's; with a back rake alone, 0 deg"}),
    quantity("tool.end_cutting_edge_angle", &ToolSetup::end_cutting_edge_angle, angle, 0.1, 85,
             "Angle between the trailing edge and the finished surface; it sets the finish that a sharp corner leaves", {.otherwise = "the signature's or the insert's"}),
    quantity("tool.rake", &ToolSetup::rake, angle, -60, 60,
             "Rake angle, without chip breaker and chamfer", {"5 deg", "a general-purpose insert", rake_faces}),
    quantity("tool.clearance", &ToolSetup::clearance, angle, 0.5, 45,
             "Clearance angle", {"7 deg", "an ISO insert of relief C", {"tool.insert", "tool.signature"}}),
    quantity("tool.inclination", &ToolSetup::inclination, angle, -45, 45,
             "Inclination angle of the cutting edge; it is negative where the tip lies lowest", {"0 deg", "an orthogonal cut", rake_faces}),
    quantity("tool.nose_radius", &ToolSetup::nose_radius, length, 0, 50,
             "Radius of the tool's corner, in turning or milling", {.otherwise = "the insert's, or none"}),
    quantity("tool.edge_radius", &ToolSetup::edge_radius, length, 0, 1,
             "Radius of the cutting edge, its hone", {.otherwise = "sharp; in milling, or with a nose or an insert, 10 to 50 um"}),
    quantity("tool.breaker_angle", &ToolSetup::breaker_angle, angle, 0, 45,
             "Angle that a chip breaker adds to the rake", {.otherwise = "none; with a nose or an insert, up to 10 deg"}),
    quantity("tool.chamfer_width", &ToolSetup::chamfer_width, length, 0, 5,
             "Width of a chamfer along the cutting edge", {.otherwise = "none"}),
    quantity("tool.chamfer_angle", &ToolSetup::chamfer_angle, angle, 0, 60,
             "Angle between the chamfer and the rake face", {.otherwise = "none"}),
    quantity("tool.flank_wear", &ToolSetup::flank_wear, length, 0, 5,
             "Length of the wear land, VB", {"0 mm", "a new tool"}),
    quantity("tool.length", &ToolSetup::length, length, 0.01, 500,
             "Distance from the cutting edge to the tool's seat, along rake face and flank",
             {.otherwise = "12 mm, or three times the contact or the land if that is more"}),
    quantity("tool.width", &ToolSetup::width, length, 0.001, 1000,
             "Width of the tool along the edge; a tool as wide as the cut makes the problem purely 2D",
             {.otherwise = "12.7 mm, or the cut's width if that is more; in parting, the cut's width"}),
    quantity("tool.thickness", &ToolSetup::thickness, length, 0.2, 100, "Thickness of the insert, in a solid tool",
             {.otherwise = "the insert's, or 4.76 mm"}),
    other("tool.coatings", &ToolSetup::coatings, KeyKind::coatings,
          "Coating layers on the tool, outermost first", {.otherwise = "the grade's own, or none"}),
    quantity("tool.contact_conductance", &ToolSetup::contact_conductance, conductance, 0, 1e12,
             "Thermal contact conductance between chip and tool; zero insulates", {.otherwise = "perfect contact"}),
    quantity("tool.seat_conductance", &ToolSetup::seat_conductance, conductance, 0, 1e12,
             "Thermal contact conductance between tool and holder; zero insulates",
             {.otherwise = "the seat is held at ambient"}),

    quantity("holder.shank", &HolderSetup::shank, length, 2, 200,
             "Side of the square shank. Any key of [holder], or a probe in the tool, makes the tool a solid",
             {"25 mm", "the usual shank for a half-inch insert"}),
    quantity("holder.overhang", &HolderSetup::overhang, length, 2, 2000,
             "Distance from the tool's tip to the clamp, which is held at ambient",
             {.otherwise = "one and a half times the shank's side, or more for a long insert"}),
    other("holder.material", &HolderSetup::material, KeyKind::material,
          "Material of the shank: a library name, or a material file", {"aisi-4140", "the usual steel of a holder"}),
    quantity("holder.shim", &HolderSetup::shim, length, 0, 50, "Thickness of the shim under the insert; zero for none",
             {"3.18 mm", "the usual shim for a half-inch insert"}),
    other("holder.shim_material", &HolderSetup::shim_material, KeyKind::material,
          "Material of the shim: a library name, or a material file", {"carbide-k20", "shims are usually carbide"}),
    quantity("holder.joint_conductance", &HolderSetup::joint_conductance, conductance, 10, 1e8,
             "Thermal contact conductance between insert, shim and shank",
             {"5000 W/(m2 K)", "an estimate for dry, clamped faces, uncertain by a factor of two"}),
    quantity("holder.cut_from_corner", &HolderSetup::cut_from_corner, length, 0, 1000,
             "In an orthogonal cut, distance from the tool's corner to the nearer side of the chip",
             {.otherwise = "the cut lies in the middle of the edge"}),
    quantity("holder.refine", &HolderSetup::refine, none, 0.5, 20,
             "Refinement of the solid tool's grid and time steps: 2 halves every spacing",
             {"1", "within 1 % of the temperature rise"}),

    quantity("probe.position_error", &ProbeSetup::position_error, length, 0, 5,
             "Standard deviation of a thermocouple's position in each direction, for the ranges of chipheat infer",
             {"0.1 mm", "an estimate for an eroded hole"}),

    choice("mechanics.model", &MechanicsSetup::model, "Force model that predicts whatever the case does not give of the forces and the chip",
           {"empirical", "the best of the three on measured cuts"}),
    quantity("mechanics.cutting_force", level.as<CuttingForce>(), force, 1e-4, 1e7,
             "Force along the cutting speed"),
    quantity("mechanics.cutting_power", level.as<CuttingPower>(), power, 1e-3, 1e7,
             "Cutting force times speed"),
    quantity("mechanics.gross_power", level.as<GrossPower>(), power, 1e-3, 1e7,
             "Power drawn by the machine's motor; it needs machine.efficiency"),
    quantity("mechanics.specific_energy", level.as<SpecificEnergy>(), specific_energy, 0.005, 200,
             "Cutting force over the uncut area"),
    quantity("mechanics.shear_strength", level.as<ShearStrength>(), stress, 1, 10'000,
             "Shear stress on the shear plane"),
    quantity("mechanics.thrust_force", direction.as<ThrustForce>(), force, -1e7, 1e7,
             "Force normal to the machined surface"),
    quantity("mechanics.friction_coefficient", direction.as<FrictionCoefficient>(), none, 0, 10,
             "Mean friction coefficient on the rake face; a table is read at the interface's mean temperature",
             {}, KeyKind::property),
    quantity("mechanics.friction_angle", direction.as<FrictionAngle>(), angle, 0, 84,
             "The angle whose tangent is the friction coefficient"),
    quantity("mechanics.friction_force", &MechanicsSetup::friction_force, force, 1e-4, 1e7,
             "Force of the chip along the rake face. Give it with one other force, or with the friction"),
    quantity("mechanics.shear_force", &MechanicsSetup::shear_force, force, 1e-4, 1e7,
             "Force along the shear plane. Give it with one other force, or with the friction"),
    quantity("mechanics.chip_thickness", chip.as<ChipThickness>(), length, 0.0005, 100,
             "Thickness of the chip"),
    quantity("mechanics.chip_ratio", chip.as<ChipRatio>(), none, least_chip_ratio, most_chip_ratio,
             "Uncut thickness over chip thickness"),
    quantity("mechanics.shear_angle", chip.as<ShearAngle>(), angle, least_shear_angle / degree, most_shear_angle / degree,
             "Angle between the shear plane and the direction of the cutting speed"),
    choice("mechanics.shear_theory", &MechanicsSetup::shear_theory,
           "Shear angle theory that gives the chip from the friction, or the friction from a measured chip"),
    quantity("mechanics.contact_length", contact.as<ContactLength>(), length, 0.0005, 200,
             "Length over which the chip touches the rake face"),
    choice("mechanics.contact_model", contact.as<ContactRule>(),
           "Model that gives the tool-chip contact length", {.otherwise = "twice-chip, or Oxley's own with oxley and coupled"}),
    quantity("mechanics.flank_shear_stress", &MechanicsSetup::flank_shear_stress, stress, 0, 10'000,
             "Shear stress on the wear land",
             {.otherwise = "the shear strength, softened by the land's heat"}),
    other("mechanics.forces_include_wear", &MechanicsSetup::forces_include_wear, KeyKind::flag,
          "Whether the given forces were measured with the wear land",
          {"false", "given forces are the unworn tool's"}),
    quantity("mechanics.edge_cutting_force", &MechanicsSetup::edge_cutting_force, force, 0, 1e6,
             "Part of the cutting force due to ploughing by the edge",
             {.otherwise = "from tool.edge_radius"}),
    quantity("mechanics.edge_thrust_force", &MechanicsSetup::edge_thrust_force, force, 0, 1e6,
             "Part of the thrust force due to ploughing by the edge",
             {.otherwise = "from tool.edge_radius"}),
    factor("mechanics.strength_factor", &MechanicsSetup::strength_factor, "Calibration factor on the predicted shear strength"),
    factor("mechanics.friction_factor", &MechanicsSetup::friction_factor, "Calibration factor on the predicted friction"),
    factor("mechanics.chip_factor", &MechanicsSetup::chip_factor, "Calibration factor that thickens the predicted chip if above 1"),

    quantity("heat.fraction", &HeatSetup::fraction, none, 0.01, 1,
             "Share of the work that becomes heat", {"0.98", "the rest stays in the chip as strain energy"}),
    quantity("heat.primary_zone_thickness", &HeatSetup::primary_zone_thickness, length, 1e-5, 50,
             "Thickness of the primary shear zone, normal to the shear plane",
             {.otherwise = "a tenth of the shear plane's length, or Oxley's own"}),
    quantity("heat.secondary_zone_thickness", &HeatSetup::secondary_zone_thickness, length, 0, 50,
             "Thickness of the layer of the chip that shears where the chip sticks to the tool",
             {.otherwise = "a twentieth of the chip's thickness, or Oxley's own"}),
    quantity("heat.sticking_fraction", &HeatSetup::sticking_fraction, none, 0, 1,
             "Share of the contact over which the chip sticks, at a constant shear stress",
             {"0.5", "split-tool tests find about half"}),
    quantity("heat.sliding_exponent", &HeatSetup::sliding_exponent, none, 0, 10,
             "Exponent by which the shear stress falls over the sliding part of the contact", {"1", "a linear fall"}),
    other("heat.friction_profile", &HeatSetup::friction_profile, KeyKind::stress_profile,
          "Your own shear stress along the contact, as pairs of a share of its length and a relative stress",
          {.otherwise = "from heat.sticking_fraction and heat.sliding_exponent"}),
    choice("heat.chip_flow", &HeatSetup::chip_flow, "Whether the tool holds back the chip's underside, or the chip slides as a rigid plug",
           {"flow-zone", "sections of real chips show a flow zone"}),

    cooling_preset("cooling.preset", &CoolingSetup::all,
                   "Cooling of every exposed face", {"dry", "no coolant"}),
    cooling_coefficient("cooling.coefficient", &CoolingSetup::all),
    cooling_temperature("cooling.temperature", &CoolingSetup::all),
    quantity("cooling.lubricity", &CoolingSetup::lubricity, none, 0, 1,
             "How well the fluid on the rake face lubricates: 0 not at all, and 1 as the best cutting oil",
             {.otherwise = "the preset's"}),
    quantity("cooling.pressure", &CoolingSetup::pressure, pressure, 0, 1000,
             "Pressure at the nozzle that feeds the rake face; in a dry cut, it adds a jet of emulsion",
             {.otherwise = "the preset's"}),
    cooling_preset("cooling.rake.preset", &CoolingSetup::rake, "Cooling of the rake face beyond the tool-chip contact"),
    cooling_coefficient("cooling.rake.coefficient", &CoolingSetup::rake),
    cooling_temperature("cooling.rake.temperature", &CoolingSetup::rake),
    cooling_preset("cooling.flank.preset", &CoolingSetup::flank, "Cooling of the flank beyond the wear land"),
    cooling_coefficient("cooling.flank.coefficient", &CoolingSetup::flank),
    cooling_temperature("cooling.flank.temperature", &CoolingSetup::flank),
    cooling_preset("cooling.chip.preset", &CoolingSetup::chip, "Cooling of the chip's free faces"),
    cooling_coefficient("cooling.chip.coefficient", &CoolingSetup::chip),
    cooling_temperature("cooling.chip.temperature", &CoolingSetup::chip),
    cooling_preset("cooling.work.preset", &CoolingSetup::work, "Cooling of the work's uncut and machined surfaces"),
    cooling_coefficient("cooling.work.coefficient", &CoolingSetup::work),
    cooling_temperature("cooling.work.temperature", &CoolingSetup::work),

    quantity("time.duration", &TimeSetup::duration, time, 1e-6, 1e5, "Time for which the cut is simulated, starting from cold",
             {.otherwise = "a steady cut, or an interrupted one until its cycle repeats"}),
    integer("time.frames", &TimeSetup::frames, 1, 1000, "Number of temperature fields to keep over the simulated time", {"20", "enough to animate"}),
    quantity("time.engaged", &TimeSetup::engaged, time, 1e-6, 1e4,
             "Time in the cut, in each cycle of an interrupted cut"),
    quantity("time.idle", &TimeSetup::idle, time, 1e-6, 1e4, "Time out of the cut, in each cycle of an interrupted cut"),

    quantity("wear.limit", &WearSetup::limit, length, 0.01, 5,
             "Length of the flank wear land that ends a tool's life", {"0.3 mm", "the usual limit for carbide"}),
    quantity("wear.break_in", &WearSetup::break_in, length, 0.005, 5,
             "Length of the wear land that a new edge runs in to, before it wears steadily",
             {"0.1 mm", "where the steady part of textbook wear curves starts"}),
    quantity("wear.life_factor", &WearSetup::life_factor, none, 0.001, 1000, "Calibration factor on the predicted tool life",
             {"1", "not calibrated"}),
    integer("wear.tests", &WearSetup::tests, 1, 1e6,
            "Number of measured lives on which the case is calibrated; they narrow the life's likely range",
            {.otherwise = "none; calibrate sets it"}),
    quantity("wear.tested_speed", &WearSetup::tested_speed, speed, 0.01, 1e5,
             "Typical cutting speed of the measured lives; the likely range widens away from it",
             {.otherwise = "the speed of this cut"}),
    quantity("wear.tested_thickness", &WearSetup::tested_thickness, length, 1e-5, 100,
             "Typical uncut thickness of the measured lives; the likely range widens away from it",
             {.otherwise = "the thickness of this cut"}),
    other("wear.tested_pair", &WearSetup::tested_pair, KeyKind::text,
          "Work and tool of the measured lives, as in \"aisi-1045 with carbide-p20\"; for any other pair the tests do not count",
          {.otherwise = "the pair of this cut"}),
    quantity("wear.usui_a", &WearSetup::usui_a, inverse_stress, 1e-16, 1e6,
             "Factor A of Usui's wear law; giving it replaces the default wear law with Usui's",
             {.otherwise = "with wear.usui_b, 7.8e-9 1/MPa"}),
    quantity("wear.usui_b", &WearSetup::usui_b, temperature_difference, 0, 1e5,
             "The activation temperature of Usui's law", {.otherwise = "with wear.usui_a, 5302 K"}),
    quantity("wear.taylor_n", &WearSetup::taylor_n, none, 0.01, 2,
             "The exponent of Taylor's law", {.otherwise = "typical of the tool material"}),
    quantity("wear.taylor_c", &WearSetup::taylor_c, speed, 0.1, 1e6,
             "Taylor's C: the cutting speed at which the tool lasts one minute", {.otherwise = "typical of the tool material"}),

    quantity("solver.tolerance", grid.as<GridTolerance>(), none, 1e-4, 0.2,
             "Largest estimated error of grid and time steps, as a share of the temperature rise",
             {"0.5 %", "well below what the inputs leave uncertain"}),
    quantity("solver.refine", grid.as<Refinement>(), none, 0.25, 1000,
             "Refinement of a fixed grid: 1 is the base grid, 2 halves every spacing"),

    choice("study.sampling", outside_the_cut(&StudySetup::latin_hypercube, {"grid", "latin-hypercube"}),
           "How the keys of [study.vary] combine", {"grid", "every combination"}),
    integer("study.samples", outside_the_cut(&StudySetup::samples), 1, 1e15, "Number of cuts in a Latin hypercube study"),
    integer("study.seed", outside_the_cut(&StudySetup::seed), 0, 1e15,
            "Random seed of a Latin hypercube study", {"1", "the same samples every time"}),
  };
  // clang-format on
}

/// Keys that also answer to the longer names that textbooks print.
constexpr auto names_in_books = std::to_array<std::pair<Text, Text>>({
    {"work.thermal_conductivity", "work.conductivity"},
    {"work.thermal_diffusivity", "work.diffusivity"},
    {"work.volumetric_specific_heat", "work.volumetric_heat"},
    {"tool.thermal_conductivity", "tool.conductivity"},
});

}  // namespace

std::span<const Key> case_keys() {
  static const std::vector<Key> keys = with_probes(declare_keys());
  return keys;
}

const Key* find_key(std::string_view name) {
  static const auto by_name = [] {
    std::unordered_map<Text, const Key*> map;
    for (const Key& key : case_keys()) map.emplace(key.name, &key);
    for (const auto& [in_books, key] : names_in_books) map.emplace(in_books, map.at(key));
    return map;
  }();
  const auto found = by_name.find(name);
  return found == by_name.end() ? nullptr : found->second;
}

const Key& key_named(std::string_view name, const Place& place) {
  if (const Key* key = find_key(name)) return *key;
  throw InputError("there is no key " + in_quotes(name), place, suggest_key(name));
}

const Key& key_of(Member member) {
  const auto key = std::ranges::find(case_keys(), member, &Key::member);
  if (key == case_keys().end()) throw std::logic_error("a member of the CutSetup has no key");
  return *key;
}

}  // namespace chipheat
