#pragma once

#include "app/serve/view/scales.hpp"

namespace chipheat::serve {

/// A field for page/field.js, which colours the pixels and lays the rest over them.
struct Picture {
  Json drawing;        ///< its size, its lines as SVG paths, and its labels; all in pixels
  std::string pixels;  ///< by rows, a byte each: its shade of the colour bar from 1 up, or 0 for no material
};

[[nodiscard]] Picture draw_picture(const Run& run, const Scales& scales, int width);

}  // namespace chipheat::serve
