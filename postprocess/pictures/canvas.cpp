#include "postprocess/pictures/canvas.hpp"

#include <cairo-ft.h>
#include <cairo-svg.h>

#include <cstring>
#include <list>
#include <stdexcept>

#include "models/base/cut.hpp"
#include "postprocess/assets.hpp"
#include "postprocess/pictures/png.hpp"

namespace chipheat {
namespace {

/// Lives as long as the process, because cairo's caches hold on to it.
cairo_font_face_t* built_in_font() {
  static FT_Library library = nullptr;
  static cairo_font_face_t* const font = [] {
    const std::string_view file = asset("DejaVuSans.ttf");
    FT_Face face = nullptr;
    if (FT_Init_FreeType(&library) != 0 ||
        FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(file.data()), std::ssize(file), 0,
                           &face) != 0) {
      throw std::runtime_error("cannot load the built-in font");
    }
    return cairo_ft_font_face_create_for_ft_face(face, FT_LOAD_NO_HINTING);
  }();
  return font;
}

cairo_status_t append_to(void* text, const unsigned char* bytes, unsigned size) {
  static_cast<std::string*>(text)->append(reinterpret_cast<const char*>(bytes), size);
  return CAIRO_STATUS_SUCCESS;
}

void set_colour(cairo_t* cairo, Colour colour, double opacity = 1) {
  const auto channel = [colour](int shift) { return (colour >> shift & 0xff) / 255.0; };
  cairo_set_source_rgba(cairo, channel(16), channel(8), channel(0), opacity);
}

void trace(cairo_t* cairo, const Box& box) {
  cairo_rectangle(cairo, box.low.x, box.low.y, box.size().x, box.size().y);
}

void stroke(cairo_t* cairo, const Pen& pen) {
  const std::array<double, 2> dashes{4 * pen.width, 3 * pen.width};
  set_colour(cairo, pen.colour, pen.opacity);
  cairo_set_line_width(cairo, pen.width);
  cairo_set_dash(cairo, dashes.data(), pen.dashed ? 2 : 0, 0);
  cairo_stroke(cairo);
}

double text_width(cairo_t* cairo, const std::string& words, const Font& font) {
  cairo_text_extents_t extents;
  cairo_set_font_size(cairo, font.size);
  cairo_text_extents(cairo, words.c_str(), &extents);
  return extents.x_advance;
}

}  // namespace

struct Canvas::State {
  std::string svg;
  std::list<std::string> embedded;  // The images of an SVG file, which cairo reads when it finishes.
  cairo_surface_t* surface = nullptr;
  cairo_t* cairo = nullptr;
};

Canvas::Canvas(Point size, Format format) : state_(std::make_unique<State>()) {
  const bool png = format == Format::png;
  const Point pixels = pixels_per_unit * size;
  state_->surface = png ? cairo_image_surface_create(CAIRO_FORMAT_RGB24, static_cast<int>(pixels.x),
                                                     static_cast<int>(pixels.y))
                        : cairo_svg_surface_create_for_stream(append_to, &state_->svg, size.x, size.y);
  cairo_t* cairo = state_->cairo = cairo_create(state_->surface);
  if (png) cairo_scale(cairo, pixels_per_unit, pixels_per_unit);
  if (!png) cairo_svg_surface_set_document_unit(state_->surface, CAIRO_SVG_UNIT_PX);
  cairo_set_font_face(cairo, built_in_font());
  cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
  fill({{0, 0}, size}, white);
}

Canvas::~Canvas() {
  cairo_destroy(state_->cairo);
  cairo_surface_destroy(state_->surface);
}

void Canvas::line(std::span<const Point> points, const Pen& pen) {
  for (const Point point : points) cairo_line_to(state_->cairo, point.x, point.y);
  stroke(state_->cairo, pen);
}

void Canvas::lines(std::span<const Segment> segments, const Pen& pen) {
  for (std::size_t n = 0; n < segments.size(); ++n) {
    const auto& [from, to] = segments[n];
    if (n == 0 || !segments[n].continues(segments[n - 1])) cairo_move_to(state_->cairo, from.x, from.y);
    cairo_line_to(state_->cairo, to.x, to.y);
  }
  stroke(state_->cairo, pen);
}

void Canvas::frame(const Box& box, const Pen& pen) {
  trace(state_->cairo, box);
  stroke(state_->cairo, pen);
}

void Canvas::fill(const Box& box, Colour colour) {
  trace(state_->cairo, box);
  set_colour(state_->cairo, colour);
  cairo_fill(state_->cairo);
}

void Canvas::disc(Point centre, double radius, Colour colour) {
  cairo_arc(state_->cairo, centre.x, centre.y, radius, 0, 2 * pi);
  set_colour(state_->cairo, colour);
  cairo_fill(state_->cairo);
}

void Canvas::text(const std::string& words, Point at, const Font& font) {
  constexpr double half_capital = 0.365;
  cairo_t* cairo = state_->cairo;
  cairo_save(cairo);
  cairo_translate(cairo, at.x, at.y);
  if (font.upright) cairo_rotate(cairo, -pi / 2);
  cairo_move_to(cairo, -font.anchor * text_width(cairo, words, font), half_capital * font.size);
  set_colour(cairo, font.colour);
  cairo_show_text(cairo, words.c_str());
  cairo_new_path(cairo);
  cairo_restore(cairo);
}

Box Canvas::text_box(const std::string& words, Point at, const Font& font) const {
  const Point size{text_width(state_->cairo, words, font), font.size};
  const Point low = at - Point{font.anchor * size.x, size.y / 2};
  return {low, low + size};
}

void Canvas::image(const Box& box, std::span<const Colour> pixels, int width) {
  const int height = static_cast<int>(pixels.size()) / width;
  cairo_surface_t* image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
  if (unsigned char* bytes = cairo_image_surface_get_data(image))
    std::memcpy(bytes, pixels.data(), pixels.size_bytes());
  cairo_surface_mark_dirty(image);
  if (cairo_surface_get_type(state_->surface) == CAIRO_SURFACE_TYPE_SVG) {
    // Given the encoded image, cairo embeds that, and spares its own slow encoder.
    const std::string& png = state_->embedded.emplace_back(encode_png(pixels, width));
    cairo_surface_set_mime_data(image, CAIRO_MIME_TYPE_PNG,
                                reinterpret_cast<const unsigned char*>(png.data()), png.size(), nullptr,
                                nullptr);
  }
  cairo_t* cairo = state_->cairo;
  cairo_save(cairo);
  cairo_translate(cairo, box.low.x, box.low.y);
  cairo_scale(cairo, box.size().x / width, box.size().y / height);
  cairo_set_source_surface(cairo, image, 0, 0);
  cairo_pattern_set_filter(cairo_get_source(cairo), CAIRO_FILTER_NEAREST);
  cairo_paint(cairo);
  cairo_restore(cairo);
  cairo_surface_destroy(image);
}

void Canvas::clip(const Box& box, std::span<const Box> holes) {
  unclip();
  // On whole units a clip needs no mask, which is many times faster.
  const auto whole = [](Point p) { return Point{std::round(p.x), std::round(p.y)}; };
  trace(state_->cairo, box);
  for (const Box& hole : holes) trace(state_->cairo, {whole(hole.low), whole(hole.high)});
  cairo_set_fill_rule(state_->cairo, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_clip(state_->cairo);
}

void Canvas::unclip() { cairo_reset_clip(state_->cairo); }

std::span<Colour> Canvas::pixel_row(int row) {
  cairo_surface_t* surface = state_->surface;
  unsigned char* bytes = cairo_image_surface_get_data(surface);
  if (bytes == nullptr) throw std::runtime_error("cannot draw a picture: out of memory");
  return {reinterpret_cast<Colour*>(bytes + row * cairo_image_surface_get_stride(surface)),
          static_cast<std::size_t>(cairo_image_surface_get_width(surface))};
}

std::string Canvas::finish() {
  if (const cairo_status_t status = cairo_status(state_->cairo); status != CAIRO_STATUS_SUCCESS) {
    throw std::runtime_error(std::string("cannot draw a picture: ") + cairo_status_to_string(status));
  }
  if (cairo_surface_get_type(state_->surface) == CAIRO_SURFACE_TYPE_SVG) {
    cairo_surface_finish(state_->surface);
    return state_->svg;
  }
  cairo_surface_flush(state_->surface);
  const std::span<Colour> top = pixel_row(0);
  return encode_png({top.data(), top.size() * cairo_image_surface_get_height(state_->surface)}, top.size());
}

}  // namespace chipheat
