#include "models/section/warnings.hpp"

#include <algorithm>
#include <cmath>

#include "models/heat/cooling.hpp"
#include "models/mechanics/handbook.hpp"

namespace chipheat {
namespace {

/// Oxley's theory gets a warning if it predicts a shear angle below this one [rad].
constexpr double least_trusted_angle = 8 * degree;

/// A shear stress gets a warning if it differs from the material's usual one by more than this factor. The
/// scatter of handbooks and the size effect explain a factor of two; pounds taken for newtons give 4.4.
constexpr double implausible_factor = 3;
constexpr double thickest_film = 50e-6;  // A thicker coating is probably in the wrong unit [m].

void warn_of_chip_type(const Material& work, Section& section) {
  const Maybe speed = section.cut.speed;
  Notes& notes = section.notes;
  const Machining& machining = work.machining;
  if (machining.brittle) {
    notes.warn(
        "{} makes a discontinuous chip; the model's chip is continuous, so take the results as rough "
        "averages",
        work.name);
  } else if (section.feedback.built_up > 0.5) {
    notes.warn(
        "the cut is cool enough for a built-up edge, which lowers the forces but spoils the finish; more "
        "speed removes it");
  } else if (const Maybe limit = machining.built_up_edge_below;
             speed < limit && !follows_built_up_edge(section)) {
    notes.warn(
        "below about {}, {} tends to form a built-up edge, which the model's continuous chip leaves out",
        as_speed(*limit), work.name);
  } else if (const Maybe onset = machining.serrated_above; speed > onset) {
    notes.warn(
        "above about {}, {} makes a serrated chip; the model's continuous chip gives averages over its "
        "segments",
        as_speed(*onset), work.name);
  }
}

/// Warns of an implausible shear stress, which suggests a force given in the wrong unit or per unit of width.
void warn_of_strength(const Material& work, Section& section) {
  const Machining& machining = work.machining;
  const CuttingConstants own =
      machining.cutting.value_or(CuttingConstants{handbook_chip(machining).shear_stress});
  if (!is_given(section.setup.mechanics.level) || own.shear_strength == 0) return;
  const double ratio = (Maybe(section.setup.work.hardness) / machining.hardness).value_or(1);
  const Maybe usual = hardened(*section.setup.mechanics.constants, own, ratio).shear_strength;
  const Maybe shear_stress = section.balance.shear_stress;
  Notes& notes = section.notes;
  if (!(shear_stress > implausible_factor * usual || implausible_factor * shear_stress < usual)) return;
  notes.warn(
      "the shear stress comes to {}, where about {} is usual for {}; check the forces, their unit and the "
      "width",
      Amount{*shear_stress, Dimension::stress, 3}, Amount{*usual, Dimension::stress, 2}, work.name);
}

/// Warns of an implausible cutting speed, which suggests that m/s and m/min were confused, or that a spindle
/// speed was typed in its place.
void warn_of_speed(const Material& work, Section& section) {
  // The limits are multiples of the work's usual speed, with carbide or with this tool, whichever is more
  // lenient.
  constexpr double slowest = 1.0 / 20, fastest = 5;
  const Material* tool = cutting_material(section.setup.tool);
  const double by_tool = tool != nullptr ? tool->service.speed_factor.value_or(1) : 1;
  const Maybe speed = section.cut.speed, usual = work.machining.usual_speed;
  if (!(speed < slowest * std::min(by_tool, 1.0) * usual || speed > fastest * std::max(by_tool, 1.0) * usual))
    return;
  section.notes.warn(
      "{} is far outside the usual range for {}, which carbide cuts at about {}; check the unit",
      as_speed(*speed), work.name, Amount{*usual, Dimension::speed, 2});
}

/// Warns of coolant on an interrupted cut in steel or iron. Hot carbide that is quenched in every revolution
/// cracks across its edge, and so do cermets and ceramics.
void warn_of_quenching(Section& section) {
  // The edge counts as quenched above this heat transfer coefficient [W/(m2 K)], if it is out of the cut for
  // at least this time [s].
  constexpr double as_water = 2000, long_pause = 1e-3;
  const CutSetup& setup = section.setup;
  const auto& cycle = section.cut.cycle;
  if ((cycle ? cycle->idle : setup.time.idle.value_or(0)) < long_pause) return;
  const WorkGroup work = group_of(*setup.work.material);
  const bool is_ferrous = work == WorkGroup::steel || work == WorkGroup::iron;
  Notes unread;
  if (is_ferrous && class_of(cutting_material(setup.tool)) != ToolClass::hss &&
      cooling_of(setup.cooling, setup.cut.ambient, unread).rake.coefficient > as_water) {
    section.notes.warn(
        "coolant on an interrupted cut in steel or iron widens the swing that cracks edges, which the tool "
        "life understates; makers advise cutting dry");
  }
}

/// Warns of a hardness far from that of the material as delivered. Cold work or ageing changes a metal's
/// hardness by less than twofold, and only quenched steel goes further.
void warn_of_hardness(const Material& work, Maybe hardness, Notes& notes) {
  const Maybe own = work.machining.hardness;
  if (!(2 * hardness < own || (hardness > 2 * own && !work.machining.hardenable))) return;
  notes.warn("{} is far from the {} of {} as delivered; check the scale and the material",
             Amount{*hardness, Dimension::hardness, 3}, Amount{*own, Dimension::hardness, 3}, work.name);
}

/// Warns of inputs that the case gives but that have no effect on the mechanics.
void warn_of_no_effect(Section& section) {
  // An ambient temperature this far from room temperature would change the work's strength noticeably [K].
  constexpr double felt_by_strength = 150;
  const CutSetup& setup = section.setup;
  const MechanicsSetup& given = setup.mechanics;
  const auto check = [&](double MechanicsSetup::*factor, bool is_predicted, const char* part) {
    if (given.*factor != 1 && !is_predicted)
      section.notes.warn("{} has no effect, since the {} is not predicted", factor, part);
  };
  check(&MechanicsSetup::strength_factor, !is_given(given.level), "strength");
  check(&MechanicsSetup::friction_factor, predicts_friction(given), "friction");
  check(&MechanicsSetup::chip_factor, predicts_chip(given), "chip");
  for (const Member unused : setup.unused_inputs)
    section.notes.warn("{} has no effect, since the cut is {}", unused, name_of(setup.process));
  if (setup.work.hardness && section.prediction.oxley)
    section.notes.warn("{} has no effect on Oxley's theory, which has its own flow stress",
                       &WorkSetup::hardness);
  if (section.prediction.constants && !section.work.melting_point && !is_given(given.level) &&
      std::abs(setup.cut.ambient - room_temperature) > felt_by_strength)
    section.notes.warn("without {}, the forces do not follow {}", &WorkSetup::melting_point,
                       &Conditions::ambient);
}

void warn_of_films(const ToolSetup& tool, Notes& notes) {
  for (const LayerSetup& layer : tool.coatings) {
    if (layer.material->kind != MaterialKind::coating || layer.thickness <= thickest_film) continue;
    notes.warn("the {} layer is {} thick, where such films have {} to {}; check the unit",
               layer.material->name, as_length(layer.thickness), as_length(1e-6), as_length(20e-6));
  }
}

void warn_of_geometry(Section& section) {
  const CutInPart& cut = section.cut;
  const MechanicsInPart& balance = section.balance;
  Notes& notes = section.notes;
  if (const auto& cycle = cut.cycle;
      cycle && balance.contact_length / (cut.speed * balance.chip_ratio) > cycle->engaged) {
    notes.warn(
        "a tooth leaves the cut before its chip has slid over the whole contact, so the forces of a steady "
        "cut are too high for it");
  }
  const MechanicsSetup& given = section.setup.mechanics;
  const bool needs_rake = balance.chip_ratio || given_as<ThrustForce>(given.direction) ||
                          given.shear_theory != nullptr || given_as<ShearAngle>(given.chip);
  if (needs_rake && !cut.rake_angle)
    notes.warn("without {}, the chip's geometry and the force circle stay open", &ToolSetup::rake);
  if (constexpr double steepest = 40 * degree; std::abs(section.setup.tool.rake.value_or(0)) > steepest) {
    notes.warn(
        "a rake of {} is far beyond that of real tools, whose edge would break or only plough; the tool life "
        "leaves that out",
        as_angle(*section.setup.tool.rake));
  }
  if (balance.edge_radius > cut.uncut_thickness) {
    notes.warn(
        "the edge radius of {} is more than the uncut thickness; such an edge ploughs more than it cuts, and "
        "may form no chip",
        as_length(*balance.edge_radius));
  } else if (constexpr double widest_hone = 0.1e-3; cut.edge_radius > widest_hone) {
    notes.warn(
        "an edge radius of {} is far above the usual hones of {} to {}, and the life is too long there; "
        "the corner's radius is {}",
        as_length(cut.edge_radius), as_length(10e-6), as_length(80e-6), &ToolSetup::nose_radius);
  }
  if (const auto& oxley = section.prediction.oxley; oxley && oxley->shear_angle < least_trusted_angle) {
    notes.warn(
        "Oxley's theory is at the limit of its range, with a shear angle of {}; its chip and forces are "
        "probably far too large",
        as_angle(oxley->shear_angle));
  }
  const auto forces = balance.chip.whole();
  if (forces && balance.shear_angle && on_shear_plane(*forces, *balance.shear_angle).normal < 0)
    notes.warn(
        "these forces pull the shear plane open, which suggests too little friction for so thick a chip");
  if (balance.chip_thickness < cut.uncut_thickness && !predicts_chip(given))
    notes.warn("the chip is thinner than the uncut layer, which is rare in a continuous chip");
}

}  // namespace

void warn_of_conditions(Section& section) {
  if (const auto& work = section.setup.work.material) {
    warn_of_chip_type(*work, section);
    warn_of_speed(*work, section);
    warn_of_strength(*work, section);
    warn_of_hardness(*work, section.setup.work.hardness, section.notes);

    warn_of_quenching(section);
  }
  warn_of_films(section.setup.tool, section.notes);

  warn_of_geometry(section);
  warn_of_no_effect(section);
  if (section.is_unsettled) {
    section.notes.warn(
        "the forces and the temperatures had not settled after {} fields, so both are less certain than "
        "usual",
        section.coupling_iterations);
  }
}

}  // namespace chipheat
