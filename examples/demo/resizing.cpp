// Resizes with the round kernel, beside the separable Lanczos that most programs use.
#include "resizing.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <numbers>
#include <stdexcept>

#include "jinc/pipeline_owning.hpp"
#include "plot/canvas.hpp"

namespace {

using std::numbers::pi;

struct Picture {
  jinc::FrameSize size;
  std::vector<std::uint8_t> pixels =
      std::vector<std::uint8_t>(static_cast<std::size_t>(size.width) * size.height);

  int at(int x, int y) const { return pixels[y * size.width + x]; }
};

template <class Level>
Picture drawn(int side, const Level& level) {
  Picture picture{{side, side}};
  for (int i = 0; i < side * side; ++i) {
    const long nearest = std::lround(level(i % side, i / side));
    picture.pixels[i] = static_cast<std::uint8_t>(std::clamp(nearest, 0L, 255L));
  }
  return picture;
}

/// A planned resize of 8-bit grey, with the memory that it runs in.
class Resizer {
 public:
  Resizer(jinc::FrameSize from, jinc::FrameSize to, const jinc::Resize& resize)
      : pipeline_({.source_size = from, .destination_size = to, .resize = resize}),
        workspace_(pipeline_.view().workspace_size()),
        result_{to} {}

  const Picture& operator()(const Picture& source) {
    const auto [width, height] = source.size;
    const jinc::FrameSize to = result_.size;
    const jinc::Status status = pipeline_.view().run(
        {width, height, {std::as_bytes(std::span(source.pixels)).data()}, {width}},
        {to.width,
         to.height,
         {std::as_writable_bytes(std::span(result_.pixels)).data()},
         {to.width}},
        workspace_);
    if (status != jinc::Status::ok) throw std::runtime_error(jinc::message(status));
    return result_;
  }

 private:
  jinc::OwnedPipeline pipeline_;
  std::vector<std::byte> workspace_;
  Picture result_;
};

/// Lanczos 3 along each axis, for a square picture.
Picture separable_lanczos(const Picture& source, int side) {
  const int from = source.size.width;
  const double scale = 1.0 * from / side;
  const double stretch = std::max(scale, 1.0);
  const auto sinc = [](double t) { return t == 0 ? 1 : std::sin(pi * t) / (pi * t); };
  std::vector<std::vector<std::pair<int, double>>> taps(side);
  for (int i = 0; i < side; ++i) {
    const double centre = (i + 0.5) * scale - 0.5;
    double sum = 0;
    for (auto x = static_cast<int>(std::ceil(centre - 3 * stretch)); x <= centre + 3 * stretch;
         ++x) {
      const double t = (x - centre) / stretch;
      const int reflected = x < 0 ? -1 - x : std::min(x, 2 * from - 1 - x);
      sum += taps[i].emplace_back(reflected, sinc(t) * sinc(t / 3)).second;
    }
    for (auto& tap : taps[i]) tap.second /= sum;
  }
  return drawn(side, [&](int i, int j) {
    double sum = 0;
    for (const auto& [y, down] : taps[j]) {
      for (const auto& [x, across] : taps[i]) sum += down * across * source.at(x, y);
    }
    return sum;
  });
}

Picture round_lanczos(const Picture& source, int side) {
  return Resizer(source.size, {side, side}, {.filter = jinc::ResizeFilter::lanczos})(source);
}

Picture nearest_pixels(const Picture& source, int side) {
  const auto nearest = [&](int i) { return (2 * i + 1) * source.size.width / (2 * side); };
  return drawn(side, [&](int x, int y) { return source.at(nearest(x), nearest(y)); });
}

/// Thin lines at several angles and a ring, with hard pixels as a screen or a sharp lens gives.
Picture lines(int side) {
  return drawn(side, [side](int x, int y) {
    const bool on_line = x == y || x == y + 4 || (x + y == side + 3 && x > y + 8);
    const bool on_ring = std::abs(std::hypot(x - 0.27 * side, y - 0.73 * side) - 0.17 * side) < 0.6;
    return on_line || on_ring || x > y + 20 ? 215 : 45;
  });
}

/// Its frequency rises from the centre, and reaches half of Nyquist at the middle of each side.
Picture zone_plate(int side) {
  return drawn(side, [side](int x, int y) {
    const double radius = std::hypot(x - (side - 1) / 2.0, y - (side - 1) / 2.0);
    return 128 + 120 * std::cos(pi * radius * radius / side / 2);
  });
}

void save_comparison(const std::string& path) {
  using namespace jinc::plot;
  constexpr int side = 256;
  constexpr int gap = 12;
  constexpr const char* titles[] = {"Nearest pixel", "Separable Lanczos", "Round Lanczos"};
  constexpr Picture (*methods[])(const Picture&, int) = {nearest_pixels, separable_lanczos,
                                                         round_lanczos};
  const struct {
    Picture source;
    int by_way_of;  ///< A side that it is reduced to first, or 0.
    const char* captions[3];
  } rows[] = {
      {lines(32),
       0,
       {"lines, enlarged 8 times", "diagonals turn into beads", "diagonals stay lines"}},
      {zone_plate(side),
       side / 3,
       {"a zone plate, to a third and back", "keeps a square of frequencies", "keeps a disc"}}};
  Canvas canvas(3 * (side + gap) + gap, 2 * (side + 34) + 30);
  double top = 34;
  for (const auto& [source, by_way_of, captions] : rows) {
    for (int column = 0; column < 3; ++column) {
      const auto resize = methods[column];
      const Picture result = resize(by_way_of == 0 ? source : resize(source, by_way_of), side);
      const Box box{1.0 * gap + column * (side + gap), top, side, side};
      canvas.paint(box, [&](int x, int y) {
        const auto level = static_cast<std::uint8_t>(result.at(x, y));
        return Color{level, level, level};
      });
      const double middle = box.centre().x;
      if (top == 34)
        canvas.text({middle, 18}, titles[column],
                    {.size = 15, .align = Align::centre, .bold = true});
      canvas.text({middle, box.bottom() + 14}, captions[column], {12, Align::centre, muted});
    }
    top += side + 34;
  }
  canvas.save_png(path);
}

void print_speed(jinc::FrameSize to) {
  using Clock = std::chrono::steady_clock;
  const Picture frame{{1920, 1080}};
  Resizer resize(frame.size, to, {});
  auto best = std::chrono::duration<double, std::milli>::max();
  const auto deadline = Clock::now() + std::chrono::milliseconds(250);
  for (auto start = Clock::now(); start < deadline; start = Clock::now()) {
    resize(frame);
    best = std::min<decltype(best)>(best, Clock::now() - start);
  }
  std::printf("  resized to %d x %d: %.2f ms per frame\n", to.width, to.height, best.count());
}

}  // namespace

void show_resizing(const std::filesystem::path& folder) {
  for (const jinc::FrameSize to : {jinc::FrameSize{1280, 720}, {224, 224}}) print_speed(to);
  save_comparison(folder / "resizing.png");
  std::printf("wrote %s (and this one)\n", (folder / "resizing.png").c_str());
}
