#include "camera/components.hpp"

#include <algorithm>

#include "camera/format_traits.hpp"
#include "camera/registration.hpp"

namespace jinc::detail {
namespace {

/// Along one axis, sample k lies at pixel origin + step * k of the picture.
struct Axis {
  int step = 1;
  double origin = 0;
};

Axis subsampled(int step, bool centered) { return {step, centered ? (step - 1) / 2.0 : 0}; }

Axis every_other(Axis axis, int phase) { return {2 * axis.step, axis.origin + phase * axis.step}; }

/// The output has the input's siting, so its sample k lies at origin + step * k of the smaller
/// picture, and at D times that in the input. The stream gives sample D * k; this is the rest.
double registering_shift(Axis axis, const CameraOptions& options) {
  return (options.decimation - 1) * (axis.origin + (options.centered ? 0.5 : 0)) / axis.step;
}

Sampling sampling_of(const CameraOptions& options, int part, int row_phase) {
  const PixelFormat& format = options.format;
  Axis x;
  Axis y;
  if (format.layout == PixelLayout::bayer) {
    x = every_other(x, part);
  } else if (part == chroma_part) {
    x = subsampled(format.chroma_step_x, format.siting == Siting::centered);
    y = subsampled(format.chroma_step_y, format.siting != Siting::top_left);
  }
  if (row_phases(options) == 2) y = every_other(y, row_phase);

  const Sampling& picture = options.design.sampling;
  return {picture.step_x * x.step, picture.step_y * y.step,
          picture.shift_x / x.step + registering_shift(x, options),
          picture.shift_y / y.step + registering_shift(y, options)};
}

/// The components of one plane have one size, which keeps their rows in step.
int size_in_plane(const CameraOptions& options, int part) {
  const int phases = row_phases(options);
  Design design = options.design;
  for (int index = 0; index < component_count(options); ++index) {
    if (index / phases != part && plane_count(options.format) > 1) continue;
    design.sampling = sampling_of(options, index / phases, index % phases);
    design.size = size_to_interpolate(design);
  }
  return design.size;
}

bool is_brightness(const PixelFormat& format, int part) {
  return !has_chroma(format) || part == luma_part;
}

/// Colourless chroma or opaque alpha. Zero would be saturated green, or invisible.
int neutral(const PixelFormat& format, int part) {
  return part == chroma_part ? 1 << (format.bits - 1) : format.max_value();
}

bool removes_flat_areas(const CameraOptions& options) {
  if (!has_own_kernel(options)) {
    return options.design.band == Band::high_pass || options.design.band == Band::band_pass;
  }
  double sum = 0;
  double magnitude = 0;
  for (const double tap : options.kernel.taps.first(options.kernel.extent.area())) {
    sum += tap;
    magnitude += abs(tap);
  }
  // Loose enough for taps that were printed with a few digits.
  return abs(sum) <= 1e-3 * magnitude;
}

const char* name_of(const CameraOptions& options, int part, int row_phase) {
  static constexpr const char* cell[2][2] = {{"top left", "bottom left"},
                                             {"top right", "bottom right"}};
  static constexpr const char* names[3][3] = {
      {"luma", "luma, top field", "luma, bottom field"},
      {"chroma", "chroma, top field", "chroma, bottom field"},
      {"alpha", "alpha, top field", "alpha, bottom field"}};
  static constexpr const char* whole[3] = {"picture", "top field", "bottom field"};
  if (options.format.layout == PixelLayout::bayer) return cell[part][row_phase];
  const int field = options.interlaced ? 1 + row_phase : 0;
  return has_chroma(options.format) ? names[part][field] : whole[field];
}

}  // namespace

int row_phases(const CameraOptions& options) {
  return options.interlaced || options.format.layout == PixelLayout::bayer ? 2 : 1;
}

int component_count(const CameraOptions& options) {
  switch (options.format.layout) {
    case PixelLayout::grey:
    case PixelLayout::rgb: return row_phases(options);
    case PixelLayout::planar_alpha: return 3 * row_phases(options);
    default: return 2 * row_phases(options);
  }
}

ComponentFilter component_filter(const CameraOptions& options, int index) {
  const int part = index / row_phases(options);
  const int row_phase = index % row_phases(options);
  ComponentFilter filter{name_of(options, part, row_phase),
                         options.design,
                         {options.format.max_value(), options.offset, options.anti_ringing}};
  if (!has_own_kernel(options)) {
    filter.design.sampling = sampling_of(options, part, row_phase);
    filter.design.size = size_in_plane(options, part);
  }
  if (!is_brightness(options.format, part)) {
    filter.plan_options.offset = 0;
    filter.neutral = neutral(options.format, part);
  }
  return filter;
}

Status make_component_kernel(const CameraOptions& options, const Design& design,
                             std::span<double> taps) {
  // In output pixels. Two components that are off in opposite directions stay within 0.05.
  constexpr double tolerance = 0.02;
  const Status status = make_kernel(design, taps);
  if (status == Status::ok && !removes_flat_areas(options)) {
    place_centroid(design, tolerance * options.decimation, taps);
  }
  return status;
}

int border_value(const CameraOptions& options, int part) {
  return is_brightness(options.format, part) ? options.border_value : neutral(options.format, part);
}

}  // namespace jinc::detail
