#include <iomanip>

#include "survey/result.hpp"
#include "timed_backend.hpp"

namespace jinc::bench {
namespace {

constexpr int left_margin = 44;
constexpr int panel_width = 176;
/// In the order of Algorithm, from a palette that colour-blind readers can tell apart.
constexpr const char* colours[] = {"#0072B2", "#E69F00", "#009E73", "#777777", "#CC79A7"};

// Both axes are logarithmic.
double x_of(int panel, int size) {
  return left_margin + panel * panel_width + 10 + 140 * std::log(size / 5.0) / std::log(51.0);
}
double y_of(double speed_up) { return 330 - 240 * std::log(speed_up) / std::log(40.0); }

template <class... Text>
void label(std::ostream& out, double x, double y, const char* anchor, const Text&... text) {
  out << "<text x='" << x << "' y='" << y << "' text-anchor='" << anchor << "'>";
  (out << ... << text) << "</text>\n";
}

void dot(std::ostream& out, double x, double y, Algorithm algorithm) {
  out << "<circle cx='" << x << "' cy='" << y << "' r='3.5' fill-opacity='0.85' fill='"
      << colours[static_cast<int>(algorithm)] << "'/>\n";
}

void draw_panel(std::ostream& out, int panel, const Group& group) {
  const double left = x_of(panel, 5) - 10;
  const double middle = left + 80;
  for (const int speed_up : {1, 2, 5, 10, 20, 40}) {
    out << "<path d='M" << left << ' ' << y_of(speed_up) << "h160' stroke='"
        << (speed_up == 1 ? "#555" : "#ddd") << "'/>\n";
    if (panel == 0) label(out, left - 6, y_of(speed_up) + 4, "end", speed_up, "×");
  }
  for (const int size : {5, 21, 81, 255}) label(out, x_of(panel, size), 348, "middle", size);
  label(out, middle, 54, "middle", "<tspan font-weight='bold'>", group.name, "</tspan>");
  label(out, middle, 72, "middle", "worst ", group.worst().speed_up(), "×, mean ",
        group.geometric_mean(), "×");
  for (const Result& result : group.results)
    dot(out, x_of(panel, result.workload.size), y_of(result.speed_up()), result.algorithm);
  out << "<circle cx='" << x_of(panel, group.worst().workload.size) << "' cy='"
      << y_of(group.worst().speed_up()) << "' r='7' fill='none' stroke='#222'/>\n";
}

}  // namespace

void write_chart(std::ostream& out, const std::vector<Group>& groups) {
  const int width = left_margin + panel_width * static_cast<int>(groups.size());
  out << std::fixed << std::setprecision(1) << "<svg xmlns='http://www.w3.org/2000/svg' width='"
      << width
      << "' height='385' font-family='sans-serif' font-size='13' fill='#222'>\n<rect width='"
      << width << "' height='385' fill='white'/>\n";
  label(out, 12, 24, "start", "Times faster than cv::filter2D on a 1920×1080 frame, ",
        name(timed_backend()), ", one thread. The worst design is ringed.");
  int panel = 0;
  for (const Group& group : groups) draw_panel(out, panel++, group);
  label(out, left_margin, 373, "start", "kernel size");
  double x = width - 440;
  for (const Algorithm algorithm :
       {Algorithm::folded, Algorithm::low_rank, Algorithm::multirate, Algorithm::spectral}) {
    dot(out, x, 369, algorithm);
    label(out, x + 9, 373, "start", name(algorithm));
    x += 110;
  }
  out << "</svg>\n";
}

}  // namespace jinc::bench
