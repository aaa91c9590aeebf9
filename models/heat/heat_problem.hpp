#pragma once

#include <limits>
#include <vector>

#include "models/base/cut.hpp"
#include "models/materials/thermal.hpp"

namespace chipheat {

/// The conductance of a joint without resistance.
inline constexpr double perfect_contact = std::numeric_limits<double>::infinity();

struct Coating {
  Thermal material;
  double thickness = 0;  ///< [m]
  bool on_flank = true;  ///< a brazed diamond or cBN table covers the rake face only
};

struct Tool {
  Thermal substrate;
  std::vector<Coating> coatings;  ///< outermost first; together thinner than half of `length`
  double clearance_angle = 0;     ///< [rad]
  double flank_wear = 0;          ///< length of the wear land [m]
  double edge_radius = 0;         ///< [m]; the tool touches the work over at least this length
  double length = 0;  ///< from the edge to the seat, along rake face and flank; beyond contact and land [m]
  double width = 0;   ///< along the edge, at least the cut's [m]
  bool cuts_at_corner = false;                   ///< so that heat spreads along the edge to one side only
  double contact_conductance = perfect_contact;  ///< to the chip [W/(m2 K)]
  double seat_conductance = perfect_contact;     ///< to a holder at ambient; zero insulates [W/(m2 K)]
};

/// The heat that a cut sets free over its whole width, and where.
struct HeatSources {
  double primary_power = 0;    ///< uniform in a band around the shear plane [W]
  double secondary_power = 0;  ///< along the contact, in proportion to the shear stress [W]
  double flank_power = 0;      ///< uniform on the wear land [W]
  double edge_power = 0;  ///< ploughing: in the work, one edge radius ahead of, behind and below the edge [W]
  double primary_zone_thickness = 0;    ///< normal to the shear plane; above zero [m]
  double secondary_zone_thickness = 0;  ///< of the chip layer heated by sticking; up to the chip's [m]
  double sticking_fraction = 0;         ///< share of the contact under constant shear stress, 0 to 1
  double sliding_exponent = 1;          ///< of the fall of the shear stress over the rest
};

/// Newton's law of cooling.
struct Cooling {
  double coefficient = 0;  ///< [W/(m2 K)]
  double temperature = 0;  ///< of the fluid [K]
};

/// The cooling of each exposed face.
struct FaceCooling {
  Cooling rake, flank, chip, work;
};

/// All that decides the temperature field of a cut.
///
/// The frame is fixed to the tool, with the origin at the edge. The work moves along +x, its uncut layer lies
/// above y = 0, and the chip leaves along (sin rake, cos rake).
struct HeatProblem {
  Cut cut;
  double chip_thickness = 0;  ///< [m]
  double contact_length = 0;  ///< [m]
  double ambient = 0;         ///< [K]
  Thermal work;
  Tool tool;
  HeatSources heat;
  FaceCooling cooling;
};

/// With a share of the uncut thickness, at the same stresses and angles. The edge and the land rub as before.
[[nodiscard]] inline HeatProblem thinned(HeatProblem problem, double share) {
  HeatSources& heat = problem.heat;
  for (double* scaled :
       {&problem.cut.uncut_thickness, &problem.chip_thickness, &problem.contact_length, &heat.primary_power,
        &heat.secondary_power, &heat.primary_zone_thickness, &heat.secondary_zone_thickness})
    *scaled *= share;
  return problem;
}

}  // namespace chipheat
