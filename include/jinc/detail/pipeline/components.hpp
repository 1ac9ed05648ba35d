#pragma once

#include "jinc/component.hpp"
#include "jinc/detail/pipeline/picture.hpp"
#include "jinc/detail/pipeline/registration.hpp"
#include "jinc/pipeline_options.hpp"

// A frame is filtered as components, each a regular grid of samples with a kernel of its own.
// A component is one part of the picture in one phase: a field, or the even or odd rows of a
// mosaic.
namespace jinc::detail {

/// A kernel that failed may have no taps, and must not pass for one that was left out.
constexpr bool has_own_kernel(const KernelView& kernel) {
  return !kernel.taps.empty() || kernel.status != Status::ok || kernel.extent.area() > 0;
}

constexpr bool has_convolution(const PipelineOptions& options) {
  return has_own_kernel(options.kernel) || options.design.size != 0 ||
         !within(options.design.cutoff.fraction(), 0, 0) || options.decimation > 1;
}

constexpr bool has_filter(const PipelineOptions& options) {
  return options.resize || has_convolution(options);
}

struct TapSums {
  double sum = 0;
  double magnitude = 0;
  std::size_t nonzero = 0;

  constexpr explicit TapSums(const KernelView& kernel) {
    for (const double tap : kernel.taps.first(kernel.extent.area())) {
      sum += tap;
      magnitude += abs(tap);
      nonzero += tap != 0 ? 1 : 0;
    }
  }
};

/// Whether the filter turns a flat area into 0, as a high-pass or an edge detector does.
constexpr bool removes_flat_areas(const Design& design) {
  return design.band == Band::high_pass || design.band == Band::band_pass;
}

constexpr bool removes_flat_areas(const PipelineOptions& options) {
  if (!has_own_kernel(options.kernel)) return removes_flat_areas(options.design);
  const TapSums taps(options.kernel);
  // Loose enough for taps that were printed with a few digits.
  return abs(taps.sum) <= 1e-3 * taps.magnitude;
}

/// Whether an output can depend on any pixel but its own.
constexpr bool mixes_pixels(const PipelineOptions& options) {
  if (options.resize) return true;
  const KernelView& kernel = options.kernel;
  if (has_own_kernel(kernel)) return TapSums(kernel).nonzero > (kernel(0, 0) != 0 ? 1 : 0);
  const Design& design = options.design;
  const bool passes_all = design.shape == Shape::square && design.cutoff.fraction() == 1;
  const bool shifts =
      options.decimation > 1 || design.sampling.shift_x != 0 || design.sampling.shift_y != 0;
  return has_filter(options) && (shifts || (design.size > 1 && !passes_all));
}

constexpr int row_phases(const FrameFormat& format, bool interlaced) {
  return interlaced || is_bayer(format) ? 2 : 1;
}

constexpr bool has_part(const FrameFormat& format, PartKind kind) {
  if (kind == PartKind::alpha) return has_alpha(format);
  return kind == PartKind::main || is_yuv(format) || is_bayer(format);
}

/// Colourless chroma or opaque alpha; nothing for a part that holds light.
constexpr std::optional<int> resting_level(const FrameFormat& format, PartKind kind) {
  if (kind == PartKind::main || is_bayer(format)) return std::nullopt;
  return kind == PartKind::alpha ? largest_value(format) : 1 << (format.pixels.bits - 1);
}

/// The components of a picture that has `format`'s layout and subsampling when it is filtered.
class Components {
 public:
  constexpr Components(const PipelineOptions& options, const FrameFormat& format)
      : options_(options), format_(format) {}

  constexpr int phases() const { return row_phases(format_, options_.interlaced); }

  /// The options' design on the component's own samples. Requires a valid design and decimation.
  constexpr Design design(PartKind kind, int phase) const {
    // The components of one plane have one size, which keeps their rows in step.
    Design design = options_.design;
    for (const PartKind other : part_kinds) {
      if (other != kind && (format_.plane_count() > 1 || !has_part(format_, other))) continue;
      for (int each = 0; each < phases(); ++each) {
        design.sampling = sampling(other, each);
        design.size = size_to_interpolate(design);
      }
    }
    design.sampling = sampling(kind, phase);
    return design;
  }

  constexpr const char* name(PartKind kind, int phase) const {
    constexpr const char* cell[2][2] = {{"top left", "bottom left"}, {"top right", "bottom right"}};
    constexpr const char* names[4][3] = {{"luma", "luma, top field", "luma, bottom field"},
                                         {"chroma", "chroma, top field", "chroma, bottom field"},
                                         {"alpha", "alpha, top field", "alpha, bottom field"},
                                         {"picture", "top field", "bottom field"}};
    const int part = static_cast<int>(kind);
    if (is_bayer(format_)) return cell[kind == PartKind::main ? 0 : 1][phase];
    return names[kind == PartKind::main && !is_yuv(format_) ? 3 : part]
                [options_.interlaced ? 1 + phase : 0];
  }

 private:
  /// The output has the input's siting, so its sample k lies at pixel origin + step * k of the
  /// smaller picture, and at D times that in the input. Decimation gives input sample D * k, which
  /// falls short of that place by the shift that this returns, in the component's samples.
  constexpr double registering_shift(GridAxis axis) const {
    return (options_.decimation - 1) * (axis.origin + (options_.centered ? 0.5 : 0)) / axis.step;
  }

  constexpr Sampling sampling(PartKind kind, int phase) const {
    Grid grid = kind == PartKind::second ? chroma_grid(format_.pixels) : Grid{};
    if (is_bayer(format_)) grid.x = grid.x.every_other(static_cast<int>(kind));
    if (phases() == 2) grid.y = grid.y.every_other(phase);
    const Sampling& picture = options_.design.sampling;
    return {picture.step_x * grid.x.step, picture.step_y * grid.y.step,
            picture.shift_x / grid.x.step + registering_shift(grid.x),
            picture.shift_y / grid.y.step + registering_shift(grid.y)};
  }

  const PipelineOptions& options_;
  FrameFormat format_;
};

constexpr Status compute_component_taps(const Design& design, int decimation,
                                        std::span<double> taps) {
  // In output pixels. Two components that are off in opposite directions stay within 0.05.
  constexpr double tolerance = 0.02;
  const Status status = make_kernel(design, taps);
  if (status == Status::ok && !removes_flat_areas(design))
    place_centroid(design, tolerance * decimation, taps);
  return status;
}

/// The stage that filters a part with the plan of each phase, whose tables lie after `tables`.
constexpr StageSpec convolve_stage(const Part& part, std::span<const Plan* const> plans,
                                   const std::uint32_t* tables, int decimation,
                                   bool may_share_tile = true) {
  StageSpec stage{.kind = StageKind::convolve,
                  .type = part.levels.type,
                  .streams = static_cast<std::uint8_t>(part.streams),
                  .channels = static_cast<std::uint8_t>(part.channels),
                  .phases = static_cast<std::uint8_t>(plans.size()),
                  .decimation = static_cast<std::uint8_t>(decimation),
                  .in = part.rows,
                  .in_size = part.size,
                  .out_size = {decimated_size(part.size.width, decimation),
                               decimated_size(part.size.height, decimation)}};
  for (std::size_t phase = 0; phase < plans.size(); ++phase) {
    if (plans[phase]->status() != Status::ok) continue;
    stage.table[phase] = static_cast<std::uint32_t>(plans[phase]->table().data() - tables);
    const StreamMemory needed(read_header(plans[phase]->table().data()),
                              {part.size.width, part.channels, decimation}, may_share_tile);
    // 0 means more than a 32-bit CPU can address.
    stage.memory[phase] = needed.own == 0 ? UINT32_MAX : needed.own;
    stage.shared_tile[phase] = needed.shared_tile;
  }
  return stage;
}

}  // namespace jinc::detail
