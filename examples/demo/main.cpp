// Filters a zone plate with a circular and a square low-pass. A zone plate's frequency rises with
// the distance from its centre, so what a filter leaves of it is a picture of the filter's pass
// band.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <filesystem>
#include <numbers>
#include <optional>
#include <stdexcept>
#include <vector>

#include "io/png.hpp"
#include "jinc/frame.hpp"
#include "jinc/owning.hpp"
#include "plot/canvas.hpp"
#include "resizing.hpp"

namespace {

/// Large enough for a crisp edge to the pass band.
constexpr int picture_kernel_size = 41;

struct Image {
  int width;
  int height;
  std::vector<std::uint8_t> pixels = std::vector<std::uint8_t>(jinc::Extent{width, height}.area());
};

/// Its frequency rises by `rate`, as a fraction of Nyquist, with each pixel from the centre.
Image zone_plate(int width, int height, double rate) {
  Image image{width, height};
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const double radius = std::hypot(x - width / 2, y - height / 2);
      const double phase = std::numbers::pi * rate * radius * radius / 2;
      const double level = 128 + 120 * std::cos(phase);
      image.pixels[y * width + x] = static_cast<std::uint8_t>(std::lround(level));
    }
  }
  return image;
}

jinc::OwnedPlan low_pass(jinc::Shape shape, int size) {
  const jinc::Design design{.cutoff = jinc::Cutoff::nyquist(0.5), .size = size, .shape = shape};
  return {design, jinc::SampleType::u8};
}

void filter(const jinc::Plan& plan, const Image& in, Image& out) {
  std::vector<std::byte> workspace(plan.workspace_size(in.width));
  const jinc::Status status = jinc::filter_frame<std::uint8_t>(
      plan, {in.pixels.data(), in.width, in.height, in.width},
      {out.pixels.data(), out.width, out.height, out.width}, {}, workspace);
  if (status != jinc::Status::ok) throw std::runtime_error(jinc::message(status));
}

struct Picture {
  const char* file;
  const char* title;
  const char* caption;
  std::optional<jinc::Shape> shape;

  Image draw(int side) const {
    // The corners reach Nyquist. The margin keeps the effect of the border out of the picture.
    constexpr int margin = picture_kernel_size / 2;
    Image plate = zone_plate(side + 2 * margin, side + 2 * margin, std::numbers::sqrt2 / side);
    if (shape) {
      const jinc::OwnedPlan plan = low_pass(*shape, picture_kernel_size);
      filter(plan, plate, plate);
    }
    Image image{side, side};
    for (int y = 0; y < side; ++y) {
      std::copy_n(&plate.pixels[(y + margin) * plate.width + margin], side,
                  &image.pixels[y * side]);
    }
    return image;
  }
};

constexpr Picture pictures[] = {
    {"zone-plate.png", "Zone plate", "finer towards the edge, in all directions", std::nullopt},
    {"square.png", "Square low-pass", "diagonals keep up to 41% finer detail", jinc::Shape::square},
    {"circular.png", "Circular low-pass", "one cut-off in every direction", jinc::Shape::circular}};

void save_comparison(const std::string& path) {
  using namespace jinc::plot;
  // Small enough for a page to show it unscaled: scaling a zone plate adds moire.
  constexpr int side = 256;
  constexpr int gap = 12;
  Canvas canvas(3 * (side + gap) + gap, side + 64);
  Box box{gap, 34, side, side};
  for (const Picture& picture : pictures) {
    const Image image = picture.draw(side);
    canvas.paint(box, [&](int x, int y) {
      const std::uint8_t level = image.pixels[y * side + x];
      return Color{level, level, level};
    });
    const double middle = box.centre().x;
    canvas.text({middle, 18}, picture.title, {.size = 15, .align = Align::centre, .bold = true});
    canvas.text({middle, box.bottom() + 14}, picture.caption, {12, Align::centre, muted});
    box.left += side + gap;
  }
  canvas.save_png(path);
}

void print_speed(int size, const Image& frame) {
  using Clock = std::chrono::steady_clock;
  const jinc::OwnedPlan plan = low_pass(jinc::Shape::circular, size);
  Image out{frame.width, frame.height};
  auto best = std::chrono::duration<double, std::milli>::max();
  const auto deadline = Clock::now() + std::chrono::milliseconds(250);
  for (auto start = Clock::now(); start < deadline; start = Clock::now()) {
    filter(plan, frame, out);
    best = std::min<decltype(best)>(best, Clock::now() - start);
  }
  std::printf("  size %d: %s algorithm, %.2f ms per frame, %.0f megapixels/s\n", size,
              jinc::name(plan.view().algorithm()), best.count(),
              static_cast<double>(frame.pixels.size()) / best.count() / 1e3);
}

void run(const std::filesystem::path& folder) {
  std::filesystem::create_directories(folder);
  for (const Picture& picture : pictures) {
    const Image image = picture.draw(768);
    jinc::io::write_png(folder / picture.file, image.width, image.height, 1, image.pixels);
    std::printf("wrote %s\n", (folder / picture.file).c_str());
  }
  save_comparison(folder / "comparison.png");
  std::printf("wrote %s (open this one)\n", (folder / "comparison.png").c_str());

  const Image frame = zone_plate(1920, 1080, 1.0 / 960);
  std::printf("back end: %s\n", jinc::name(jinc::best_backend()));
  std::printf("throughput of the circular filter on %d x %d 8-bit grey, one thread, best run:\n",
              frame.width, frame.height);
  for (const int size : {11, picture_kernel_size}) print_speed(size, frame);
  show_resizing(folder);
}

}  // namespace

int main(int count, char** words) {
  if (count != 2 || words[1][0] == '-') {
    std::fputs("usage: jinc_demo OUTPUT_FOLDER\n", stderr);
    return 2;
  }
  try {
    run(words[1]);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "jinc_demo: %s\n", error.what());
    return 1;
  }
}
