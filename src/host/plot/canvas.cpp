#include "plot/canvas.hpp"

#include <cairo.h>
#include <fontconfig/fontconfig.h>

#include <cmath>
#include <numbers>
#include <vector>

#include "io/errors.hpp"
#include "io/png.hpp"

namespace jinc::plot {
namespace {

/// Leak checkers report the font caches unless they are freed at exit.
struct FontCaches {
  ~FontCaches() {
    cairo_debug_reset_static_data();
    FcFini();
  }
};

cairo_t* create_context(int width, int height) {
  static const FontCaches caches;
  cairo_surface_t* surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
  cairo_t* cairo = cairo_create(surface);
  cairo_surface_destroy(surface);
  // The desktop's settings could ask for coloured fringes, which suit one screen only.
  cairo_font_options_t* options = cairo_font_options_create();
  cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
  cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
  cairo_set_font_options(cairo, options);
  cairo_font_options_destroy(options);
  cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
  return cairo;
}

void set_color(cairo_t* cairo, Color color) {
  cairo_set_source_rgb(cairo, color.red / 255.0, color.green / 255.0, color.blue / 255.0);
}

}  // namespace

Canvas::Canvas(int width, int height) : cairo_(create_context(width, height), cairo_destroy) {
  set_color(cairo_.get(), white);
  cairo_paint(cairo_.get());
}

void Canvas::fill(Box box, Color color) {
  set_color(cairo_.get(), color);
  cairo_rectangle(cairo_.get(), box.left, box.top, box.width, box.height);
  cairo_fill(cairo_.get());
}

void Canvas::dot(Point centre, double radius, Color color) {
  set_color(cairo_.get(), color);
  cairo_arc(cairo_.get(), centre.x, centre.y, radius, 0, 2 * std::numbers::pi);
  cairo_fill(cairo_.get());
}

void Canvas::stroke(Pen pen) {
  set_color(cairo_.get(), pen.color);
  cairo_set_line_width(cairo_.get(), pen.width);
  cairo_set_dash(cairo_.get(), &pen.dash, pen.dash > 0 ? 1 : 0, 0);
  cairo_stroke(cairo_.get());
}

void Canvas::curve(std::span<const Point> points, Pen pen, Box clip) {
  cairo_t* cairo = cairo_.get();
  cairo_rectangle(cairo, clip.left, clip.top, clip.width, clip.height);
  cairo_clip(cairo);
  for (const Point point : points) cairo_line_to(cairo, point.x, point.y);
  stroke(pen);
  cairo_reset_clip(cairo);
}

void Canvas::rule(Point from, Point to, Pen pen) {
  const double half = std::fmod(pen.width, 2) / 2;
  const Point shift = from.x == to.x ? Point{half, 0} : Point{0, half};
  for (const Point end : {from, to}) {
    cairo_line_to(cairo_.get(), std::round(end.x - shift.x) + shift.x,
                  std::round(end.y - shift.y) + shift.y);
  }
  stroke(pen);
}

void Canvas::outline(Box box, Pen pen) {
  cairo_rectangle(cairo_.get(), box.left - pen.width / 2, box.top - pen.width / 2,
                  box.width + pen.width, box.height + pen.width);
  stroke(pen);
}

void Canvas::paint(Box box, const std::function<Color(int x, int y)>& color_at) {
  for (int y = 0; y < box.height; ++y) {
    for (int x = 0; x < box.width; ++x) fill({box.left + x, box.top + y, 1, 1}, color_at(x, y));
  }
}

double Canvas::text_width(const std::string& text, TextStyle style) {
  cairo_select_font_face(cairo_.get(), "DejaVu Sans", CAIRO_FONT_SLANT_NORMAL,
                         style.bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
  cairo_set_font_size(cairo_.get(), style.size);
  cairo_text_extents_t extents{};
  cairo_text_extents(cairo_.get(), text.c_str(), &extents);
  return extents.x_advance;
}

void Canvas::text(Point anchor, const std::string& text, TextStyle style) {
  constexpr double digit_height = 0.73;
  // Measuring also selects the font.
  double width = text_width(text, style);
  while (style.room > 0 && width > style.room && style.size > 5) {
    style.size -= 0.5;
    width = text_width(text, style);
  }
  const double before = style.align == Align::left    ? 0
                        : style.align == Align::right ? width
                                                      : width / 2;
  cairo_t* cairo = cairo_.get();
  cairo_translate(cairo, std::round(anchor.x), std::round(anchor.y));
  if (style.upwards) cairo_rotate(cairo, -std::numbers::pi / 2);
  cairo_move_to(cairo, -std::round(before), std::round(digit_height * style.size / 2));
  set_color(cairo, style.color);
  cairo_show_text(cairo, text.c_str());
  cairo_new_path(cairo);
  cairo_identity_matrix(cairo);
}

void Canvas::save_png(const std::string& path) {
  if (const cairo_status_t status = cairo_status(cairo_.get()); status != CAIRO_STATUS_SUCCESS) {
    throw io::DataError(path, std::string("cannot draw: ") + cairo_status_to_string(status));
  }
  cairo_surface_t* surface = cairo_get_target(cairo_.get());
  cairo_surface_flush(surface);
  const int width = cairo_image_surface_get_width(surface);
  const int height = cairo_image_surface_get_height(surface);
  std::vector<std::uint8_t> pixels;
  for (int y = 0; y < height; ++y) {
    const auto* row = reinterpret_cast<const std::uint32_t*>(
        cairo_image_surface_get_data(surface) + y * cairo_image_surface_get_stride(surface));
    for (int x = 0; x < width; ++x) {
      for (const int shift : {16, 8, 0}) pixels.push_back(row[x] >> shift & 0xFF);
    }
  }
  io::write_png(path, width, height, 3, pixels);
}

}  // namespace jinc::plot
