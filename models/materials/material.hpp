#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "models/base/embedded_file.hpp"
#include "models/materials/classes.hpp"
#include "models/materials/johnson_cook.hpp"
#include "models/materials/thermal.hpp"

namespace chipheat {

enum class MaterialKind { work, tool, coating };

/// Kienzle's size effect: the specific cutting energy falls as a power of the uncut thickness.
struct Kienzle {
  double specific_energy = 0;  ///< The specific cutting energy at an uncut thickness of 1 mm [J/m3].
  double size_exponent = 0;    ///< The specific energy is proportional to thickness^(-size_exponent).
};

/// The specific cutting energy [J/m3] that Kienzle's law gives at `uncut_thickness` [m].
[[nodiscard]] double specific_energy(const Kienzle& law, double uncut_thickness);

/// A work material's own constants in the empirical law of cutting, which models/mechanics/empirical.hpp
/// states.
struct CuttingConstants {
  double shear_strength = 0;  ///< k0: the shear stress at room temperature and 0.2 mm uncut thickness [Pa].
  /// f0: the friction coefficient at room temperature and zero rake, before its limit of 2.
  double friction = 0;
  double steepness = 0;  ///< s0: sets the shear angle. 1 gives Merchant's angle, and less a thicker chip.
};

/// How a work material behaves in cutting.
struct Machining {
  std::optional<WorkGroup> group;  ///< The material's group in the wear law. If empty, `group_of` guesses it.
  std::optional<double> hardness;  ///< The hardness as delivered [HB].
  std::optional<CuttingConstants> cutting;  ///< The empirical law's constants at the delivered hardness.
  bool fitted = false;  ///< Whether the constants in `cutting` were fitted to measured cuts of this material.
  /// Whether the constants in `cutting` were fitted to cuts of a closely related alloy.
  bool kindred = false;
  bool builds_up_edge = false;  ///< Whether the empirical law includes a built-up edge in cool cuts.
  bool hardenable = false;      ///< Whether the material is a steel that can be hardened by quenching.

  /// Kienzle's law from a handbook. If `cutting` is empty, the empirical law's constants are derived from
  /// this and the other handbook values: see models/mechanics/handbook.hpp.
  std::optional<Kienzle> kienzle;
  /// A handbook's shear stress on the shear plane [Pa]. If set, it is used in place of `kienzle`.
  std::optional<double> shear_strength;
  /// A handbook's chip ratio in a dry cut at `usual_speed`, 0.2 mm uncut thickness and zero rake.
  std::optional<double> chip_ratio;
  /// A handbook's friction coefficient in a dry cut at `usual_speed`, 0.2 mm uncut thickness and zero rake.
  std::optional<double> friction_coefficient;
  /// Accepted in a material file but ignored, since friction is computed from the simulated temperature.
  std::optional<double> friction_exponent;

  /// A factor on the cutting speed in the wear law (A in models/wear/wear_law.hpp). At 2, the material wears
  /// a tool as a typical member of its group, of the same hardness, would at twice the speed.
  double abrasiveness = 1;
  std::optional<double> usual_speed;  ///< A typical cutting speed with uncoated carbide [m/s].
  /// A cutting speed below this [m/s] gets a warning of a built-up edge. It is meant for materials whose
  /// built-up edge is not modelled (`builds_up_edge` is false).
  std::optional<double> built_up_edge_below;
  std::optional<double> serrated_above;  ///< The cutting speed above which the chip is serrated [m/s].
  bool brittle = false;                  ///< Whether the chip breaks into pieces at any speed.
  bool ferrous = false;                  ///< Whether the material is a steel or an iron.
  /// Whether the material dissolves carbon and so wears diamond tools away, as iron and nickel do.
  bool dissolves_carbon = false;
};

struct Material;

/// One layer on a tool: a coating, or a plate ("table") of diamond or cBN.
struct LayerSetup {
  std::shared_ptr<const Material> material;
  double thickness = 0;    ///< The layer's thickness [m].
  bool rake_only = false;  ///< Whether the layer covers only the rake face, and leaves the flank bare.
};

/// The constants of Taylor's law of tool life, V T^n = C.
struct Taylor {
  double n = 0;  ///< Taylor's exponent.
  double c = 0;  ///< The speed at which the tool lasts one minute [m/s].
};

/// How a tool material or a coating stands up to cutting.
struct Service {
  /// The material's class in the wear law. If empty, `class_of` guesses it.
  std::optional<ToolClass> tool_class;
  std::vector<LayerSetup> coatings;  ///< The layers that come with a coated grade, outermost first.
  double wear_resistance = 1;  ///< This grade's tool life divided by that of a typical tool of its class.
  /// The groups of work for which the maker means this grade. If it is empty, the grade suits any work.
  std::vector<WorkGroup> made_for;
  /// Whether this is a steel-cutting grade of carbide: one with cubic carbides, which hot steel dissolves
  /// only slowly.
  bool steel_grade = false;
  /// The service temperature [K], above which the material softens or decomposes.
  std::optional<double> temperature;
  /// This material's typical cutting speed divided by that of uncoated carbide.
  std::optional<double> speed_factor;
  std::optional<Taylor> taylor_steel;  ///< Typical Taylor constants for cutting steel.
  std::optional<Taylor> taylor_other;  ///< Typical Taylor constants for metals easier to cut than steel.
  bool diamond = false;                ///< Whether the material is diamond.
  /// Whether a layer of this material covers only the rake face by default, as a table of diamond or cBN
  /// does.
  bool rake_only = false;
};

/// Where one value of a material comes from.
struct Provenance {
  std::string key;       ///< The value's key in the material's file.
  std::string value;     ///< The value as a user would write it, in the usual metric unit.
  std::string source;    ///< The publication, or the reasoning behind an estimate.
  bool estimate = true;  ///< Whether the value is an estimate, not taken from a source.
};

/// An entry of the library, or a user's material file.
struct Material {
  std::string name;
  std::string description;
  std::string names;  ///< The material's other names, separated by semicolons. The live page shows the first.
  std::string relatives;  ///< The names of similar but different alloys, separated by semicolons.
  MaterialKind kind = MaterialKind::work;
  Thermal thermal;
  std::optional<double> melting_point;  ///< The temperature at which melting starts [K].
  std::optional<double> expansion;      ///< The mean coefficient of linear thermal expansion [1/K].
  std::optional<JohnsonCook> johnson_cook;
  Machining machining;  ///< How a work material cuts. Unused for tools and coatings.
  Service service;      ///< How a tool or a coating stands up to cutting. Unused for work materials.
  std::vector<Provenance> provenance;
  /// The absolute path of a user's file, and the text that was read from it. Both are empty in the library.
  std::string file, file_text;
};

/// The built-in material library: the TOML files of models/materials/, in alphabetical order.
[[nodiscard]] std::span<const EmbeddedFile> material_files();

}  // namespace chipheat
