#pragma once

#include <optional>
#include <string>
#include <vector>

#include "models/results/summary.hpp"

namespace chipheat {

/// Draws the tool, the chip and the work to scale as SVG, with Merchant's circle at the cutting edge and the
/// rake, shear and friction angles. Without the forces, the circle is left out. Returns nothing unless the
/// summary has the rake and the shear angle. The text stays text, so that the drawing can be edited.
[[nodiscard]] std::optional<std::string> merchant_drawing(const Summary& summary,
                                                          UnitSystem system = UnitSystem::si);

/// An angle, a force or a length of the drawing.
struct SketchedValue {
  std::string symbol, name, text;
  std::string colour;  ///< The colour of its symbol, as CSS writes it.
};

/// A small drawing of Merchant's circle. The values come apart from it, for the page to list.
struct MerchantSketch {
  std::string svg;
  std::vector<SketchedValue> values;
  std::string_view remark;  ///< What the circle leaves out, if anything.
};

/// The summary must have the rake and the shear angle.
[[nodiscard]] MerchantSketch merchant_sketch(const Summary& summary, UnitSystem system);

}  // namespace chipheat
