#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>

struct _cairo;

// Drawing in pixels from the top left. Only canvas.cpp knows of Cairo.
namespace jinc::plot {

struct Color {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
};

inline constexpr Color white{255, 255, 255};
inline constexpr Color ink{30, 33, 38};
inline constexpr Color muted{96, 102, 112};
inline constexpr Color faint{228, 230, 234};

struct Point {
  double x = 0;
  double y = 0;
};

struct Box {
  double left = 0;
  double top = 0;
  double width = 0;
  double height = 0;

  double right() const { return left + width; }
  double bottom() const { return top + height; }
  Point centre() const { return {left + width / 2, top + height / 2}; }
};

struct Pen {
  Color color = ink;
  double width = 1;
  double dash = 0;  ///< The length of dashes and gaps; 0 is a solid line.
};

enum class Align { left, centre, right };

struct TextStyle {
  double size = 13;
  Align align = Align::left;
  Color color = ink;
  bool bold = false;
  bool upwards = false;
  double room = 0;  ///< If above 0, longer text shrinks to this width.
};

/// A picture that starts white.
class Canvas {
 public:
  Canvas(int width, int height);

  void fill(Box box, Color color);
  void dot(Point centre, double radius, Color color);
  /// Through the points, and cut off at the edge of `clip`.
  void curve(std::span<const Point> points, Pen pen, Box clip);
  /// A horizontal or vertical line, moved onto whole pixels so that it is sharp.
  void rule(Point from, Point to, Pen pen);
  void outline(Box box, Pen pen);
  /// Colours each pixel of the box; x and y count from its top left.
  void paint(Box box, const std::function<Color(int x, int y)>& color_at);
  /// UTF-8. The anchor is at half the height of a digit.
  void text(Point anchor, const std::string& text, TextStyle style = {});
  double text_width(const std::string& text, TextStyle style = {});

  /// Throws io::DataError if the file cannot be written.
  void save_png(const std::string& path);

 private:
  void stroke(Pen pen);

  std::unique_ptr<_cairo, void (*)(_cairo*)> cairo_;
};

}  // namespace jinc::plot
