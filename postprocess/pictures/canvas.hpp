#pragma once

#include <memory>
#include <span>
#include <string>

#include "postprocess/pictures/box.hpp"
#include "postprocess/pictures/colours.hpp"

namespace chipheat {

struct Pen {
  Colour colour = ink;
  double width = 1;
  bool dashed = false;
  double opacity = 1;
};

struct Font {
  double size = 14;
  Colour colour = ink;
  double anchor = 0.5;   ///< the share of the text that lies before the point given
  bool upright = false;  ///< to be read from the bottom up
};

/// A white sheet to draw on, with y downward. Its font is built in.
class Canvas {
 public:
  enum class Format { png, svg };

  /// In a PNG file, to each unit of the sheet.
  static constexpr int pixels_per_unit = 2;

  Canvas(Point size, Format format);
  Canvas(const Canvas&) = delete;
  Canvas& operator=(const Canvas&) = delete;
  ~Canvas();

  void line(std::span<const Point> points, const Pen& pen);
  void lines(std::span<const Segment> segments, const Pen& pen);
  void frame(const Box& box, const Pen& pen);
  void fill(const Box& box, Colour colour);
  void disc(Point centre, double radius, Colour colour);

  /// One line, centred on `at` in height.
  void text(const std::string& words, Point at, const Font& font);
  [[nodiscard]] Box text_box(const std::string& words, Point at, const Font& font) const;

  /// Keeps what follows inside `box` and out of the `holes`, which must not overlap, until the next call.
  void clip(const Box& box, std::span<const Box> holes = {});
  void unclip();

  /// Fills `box` with an image, whose `pixels` are listed by rows of `width`.
  void image(const Box& box, std::span<const Colour> pixels, int width);

  /// A row of a PNG's pixels, to be painted directly.
  [[nodiscard]] std::span<Colour> pixel_row(int row);

  /// The contents of the file. Nothing can be drawn afterwards.
  [[nodiscard]] std::string finish();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace chipheat
