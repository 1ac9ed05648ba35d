#include "plot/sheet.hpp"

namespace jinc::plot {
namespace {

constexpr double page_margin = 24;

void draw_title(Canvas& canvas, int page_width, KernelView kernel, const analysis::Intent& intent) {
  canvas.text({page_margin, 32}, analysis::title_of(kernel.extent, intent),
              {.size = 20, .bold = true, .room = page_width - 2 * page_margin});
}

/// A value that does not fit beside its name goes below it.
void draw_report(Canvas& canvas, Box box, const std::vector<analysis::Section>& report) {
  constexpr double line = 22;
  const TextStyle name_style{.color = muted};
  const TextStyle value_style{.align = Align::right, .room = box.width};
  double y = box.top;
  for (const analysis::Section& section : report) {
    canvas.text({box.left, y}, section.heading, {.size = 15, .bold = true, .room = box.width});
    canvas.rule({box.left, y + 17}, {box.right(), y + 17}, {muted});
    y += 12;
    for (const auto& [name, value] : section.entries) {
      canvas.text({box.left, y += line}, name, name_style);
      if (canvas.text_width(name + value) + 12 > box.width) y += line - 4;
      canvas.text({box.right(), y}, value, value_style);
    }
    y += 2 * line;
  }
}

}  // namespace

void save_heat_map(const std::string& path, KernelView kernel, const analysis::Intent& intent) {
  constexpr int width = 700;
  Canvas canvas(width, 662);
  draw_title(canvas, width, kernel, intent);
  draw_heat_map(canvas, {80, 92, 510, 510}, kernel);
  canvas.save_png(path);
}

void save_sheet(const std::string& path, const Subject& subject,
                const std::vector<analysis::Section>& report) {
  constexpr int width = 1440;
  constexpr double side = 340;
  constexpr double upper = 92;
  constexpr double lower = 548;
  Canvas canvas(width, 968);
  draw_title(canvas, width, subject.kernel, subject.intent);
  draw_heat_map(canvas, {80, upper, side, side}, subject.kernel);
  draw_centre_slice(canvas, {604, upper, 440, side}, subject.kernel);
  draw_response_map(canvas, {80, lower, side, side}, subject);
  draw_cuts(canvas, {604, lower, 440, side}, subject);
  draw_report(canvas, {1084, upper - 18, width - 1084 - page_margin, 0}, report);
  canvas.save_png(path);
}

}  // namespace jinc::plot
