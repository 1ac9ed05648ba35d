#include "choice/resize_choice.hpp"

#include <sstream>

#include "jinc/detail/pipeline/resize_geometry.hpp"

namespace jinc::choice {
namespace {

using io::UsageError;

/// Nothing is enlarged past a gigapixel: that is a slip of the keyboard, and would fill a disk.
constexpr double most_pixels = 1 << 30;

std::string size_text(double width, double height) {
  std::ostringstream text;
  text.precision(12);
  text << width << 'x' << height;
  return text.str();
}

/// To the nearest multiple, and never to 0.
double rounded(double size, int multiple) {
  return std::max(std::round(size / multiple), 1.0) * multiple;
}

/// As Exif numbers them, the orientations from 5 on have the stored rows as columns.
bool is_on_its_side(int orientation) { return orientation >= 5; }

Crop as_stored(Crop crop, FrameSize displayed, int orientation) {
  const bool right_to_left =
      orientation == 2 || orientation == 3 || orientation == 6 || orientation == 7;
  const bool bottom_up =
      orientation == 3 || orientation == 4 || orientation == 7 || orientation == 8;
  if (right_to_left) crop.x = std::max(displayed.width - crop.x - crop.width, 0.0);
  if (bottom_up) crop.y = std::max(displayed.height - crop.y - crop.height, 0.0);
  return is_on_its_side(orientation) ? Crop{crop.y, crop.x, crop.height, crop.width} : crop;
}

/// By its continued fraction, which ends at the exact one if that is small.
std::string as_ratio(double value) {
  std::int64_t above = 1, below = 0, last_above = 0, last_below = 1;
  for (double rest = value; rest < 1e9;) {
    const auto whole = static_cast<std::int64_t>(rest + 1e-6);
    if (std::max(whole * above + last_above, whole * below + last_below) > 1 << 30) break;
    last_above = std::exchange(above, whole * above + last_above);
    last_below = std::exchange(below, whole * below + last_below);
    if (rest - static_cast<double>(whole) < 1e-6) break;
    rest = 1 / (rest - static_cast<double>(whole));
  }
  // 0:0 is Y4M's "unknown".
  return above == 0 || below == 0 ? "0:0" : std::to_string(above) + ":" + std::to_string(below);
}

}  // namespace

void choose_resize(const JobArguments& job, int orientation, const std::string& input,
                   PipelineOptions& options) {
  const ResizeArguments& arguments = job.resize;
  const auto turned = [orientation](FrameSize size) {
    return is_on_its_side(orientation) ? FrameSize{size.height, size.width} : size;
  };
  const FrameSize displayed = turned(options.source_size);
  const Crop crop =
      arguments.crop.value_or(Crop{0, 0, 1.0 * displayed.width, 1.0 * displayed.height});
  // Decimal fractions that add up to the size may miss it by a last bit.
  if (crop.x + crop.width > displayed.width + 1e-9 ||
      crop.y + crop.height > displayed.height + 1e-9) {
    throw UsageError("--crop reaches to " + size_text(crop.x + crop.width, crop.y + crop.height) +
                     ", outside the " + size_text(displayed.width, displayed.height) + " of " +
                     input);
  }

  const FrameFormat format = options.destination.value_or(options.source);
  const TargetSize& to = arguments.to;
  double width = to.width;
  double height = to.height;
  if (!to.is_exact()) {
    const double scale = to.width != 0    ? width / crop.width
                         : to.height != 0 ? height / crop.height
                                          : to.percent / 100;
    const bool is_even =
        format.pixels.chroma_step_x * format.pixels.chroma_step_y > 1 || detail::is_bayer(format);
    // A side that was given is not scaled there and back, which could move a half.
    width = rounded(to.width != 0 ? width : crop.width * scale,
                    is_even ? std::max(format.pixels.chroma_step_x, 2) : 1);
    height = rounded(to.height != 0 ? height : crop.height * scale, is_even ? 2 : 1);
  }
  const double source_pixels = 1.0 * displayed.width * displayed.height;
  if (std::max(width, height) > max_width ||
      width * height > std::max(most_pixels, source_pixels)) {
    throw UsageError("--to would make " + input + " " + size_text(width, height) +
                     "; the limits are " + std::to_string(max_width) +
                     " pixels a side, and a gigapixel when enlarging");
  }
  if (arguments.background && arguments.background->alpha != 1 && !detail::has_alpha(format))
    throw UsageError(
        "--background is not opaque, and the output has no alpha; add --output-format rgba");

  Resize resize{.anti_ringing = job.plan.anti_ringing};
  resize.filter = arguments.filter.value_or(resize.filter);
  resize.blur = arguments.blur.value_or(resize.blur);
  resize.border = job.border.value_or(resize.border);
  if (arguments.crop) resize.crop = as_stored(crop, displayed, orientation);
  resize.fit = arguments.fit.value_or(resize.fit);
  resize.background = arguments.background.value_or(resize.background);
  options.border = PipelineOptions{}.border;
  options.anti_ringing = 0;
  options.resize = resize;
  options.destination_size = turned({static_cast<int>(width), static_cast<int>(height)});
}

void correct_pixel_aspect(const ResizeArguments& arguments, const PipelineOptions& planned,
                          std::vector<std::string>& tags) {
  // The other sizes and fits keep the shape, but for rounding.
  if (!arguments.to.is_exact() || arguments.fit.value_or(Fit::stretch) != Fit::stretch) return;
  const Crop crop = detail::ResizeGeometry::crop_of(planned);
  const FrameSize size = planned.destination_size;
  if (crop.width * size.height == crop.height * size.width) return;
  for (std::string& tag : tags) {
    const std::size_t colon = tag.find(':');
    if (!tag.starts_with('A') || colon == tag.npos) continue;
    const double across = io::parse_int(tag.substr(1, colon - 1)).value_or(0);
    const double down = io::parse_int(tag.substr(colon + 1)).value_or(0);
    if (across > 0 && down > 0)
      tag.erase(1).append(
          as_ratio(across * crop.width * size.height / (down * crop.height * size.width)));
  }
}

}  // namespace jinc::choice
