#pragma once

#include <optional>
#include <string_view>

#include "cases/input/case.hpp"

// The cut that a machine shop would try first. These are starting points, and no result rests on them.
namespace chipheat::serve {

/// Medium turning, in SI.
struct ShopCut {
  std::string_view tool;  ///< the usual one for the work
  double feed = 0;
  double depth = 0;
  double rake = 0;
  std::string_view coolant;
  double life = 30 * 60;  ///< How long an edge is expected to last [s].
};

/// For the work of a case, and with its tool if it has one.
[[nodiscard]] ShopCut shop_cut(const Case& given);

/// Returns the speed [m/s] at which the case's tool has the expected life in that cut of its work, to two
/// digits. If that is far from what is usual for the two, as for diamond on steel, the usual speed is
/// returned. The result is empty if no usual speed is known.
[[nodiscard]] std::optional<double> shop_speed(const Case& given);

/// Adds the feed, depth and nose of that cut.
void set_up_turning(Case& given, const ShopCut& cut);

/// The hardness of the case's work [HB], as it is given or else as the material is delivered.
[[nodiscard]] std::optional<double> hardness_in(const Case& given);

/// Null if the case describes its work or tool without naming a material.
[[nodiscard]] const NamedMaterial* material_in(const Case& given, Member member);

}  // namespace chipheat::serve
