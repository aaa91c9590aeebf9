#pragma once

#include <span>
#include <vector>

#include "postprocess/pictures/box.hpp"
#include "postprocess/pictures/raster.hpp"
#include "postprocess/results/run.hpp"

// The geometry of a map of a cut's field, whoever then paints it.
namespace chipheat {

/// Up the rake face, from the edge.
[[nodiscard]] Point rake_direction(const Summary& summary);

/// The field of a milling tooth is that of its hottest moment, when the chip need not be at its thickest.
[[nodiscard]] double in_field(const Summary& summary, Result usual, Result when_hottest);
[[nodiscard]] double contact_in_field(const Summary& summary);

/// Where the shear plane meets the uncut surface [m].
[[nodiscard]] Point free_surface_corner(const Summary& summary);

/// Just holds the shear plane, the chip over the contact, and the wear land [m].
[[nodiscard]] Box heated_extent(const Summary& summary);

/// From the cut's metres to a sheet, on which y runs downward.
struct Projection {
  Box zone;  ///< what is shown [m]
  Box map;   ///< where on the sheet; it has the zone's shape
  double pixels_per_unit = 1;

  [[nodiscard]] double scale() const { return map.size().x / zone.size().x; }
  Point operator()(Point p) const { return map.low + scale() * Point{p.x - zone.low.x, zone.high.y - p.y}; }

  /// From the sheet to the map's raster.
  [[nodiscard]] Point in_pixels(Point on_sheet) const { return pixels_per_unit * (on_sheet - map.low); }
};

/// All positions are on the sheet.
struct FieldMap {
  Mesh mesh;  ///< the cells that reach into the map
  Raster raster;
  std::vector<Segment> outlines;  ///< of work, chip, tool and coatings
  Segment gap;  ///< past the contact the chip is drawn straight, but does not touch the tool
  Box unknown;  ///< work past the grid's end, of which nothing is known; it may have no width
};

/// `values` has a temperature, in any unit, for each point of the run's mesh.
[[nodiscard]] FieldMap map_field(const Run& run, std::span<const double> values, const Projection& project);

}  // namespace chipheat
