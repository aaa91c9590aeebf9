#pragma once

#include "models/results/summary.hpp"
#include "postprocess/pictures/canvas.hpp"

// The sheet on which a map of temperatures stands, with its heading, colour bar and scale.
namespace chipheat {

inline constexpr Point sheet{800, 620};
inline constexpr Box map_box{{14, 60}, {694, 580}};
inline constexpr int most_isotherms = 13;

/// Under the headline stand the work and the tool, if the summary names them, and then the conditions.
void draw_heading(Canvas& canvas, const std::string& headline, const Summary& summary,
                  const std::string& conditions);

/// In degC.
void draw_colour_bar(Canvas& canvas, double coldest, double hottest, std::span<const double> levels,
                     const std::string& label);

/// `scale` is in units of the sheet to the metre.
void draw_length_scale(Canvas& canvas, double scale);

}  // namespace chipheat
