#pragma once

#include "jinc/detail/pipeline/components.hpp"
#include "jinc/detail/pipeline/resize_geometry.hpp"

namespace jinc::detail {

/// The options with nothing left to a default. Their formats must be valid.
constexpr PipelineOptions specified(PipelineOptions options) {
  const FrameFormat destination = options.destination.value_or(options.source);
  options.source = specified(options.source);
  options.destination = specified(destination, options.source);
  if (options.resize) {
    Resize& resize = *options.resize;
    options.border = resize.border;
    options.anti_ringing =
        resize.anti_ringing.value_or(resample::shape_of(resize.filter).anti_ringing);
    resize.anti_ringing = options.anti_ringing;
  } else if (options.destination_size == FrameSize{}) {
    options.destination_size = {decimated_size(options.source_size.width, options.decimation),
                                decimated_size(options.source_size.height, options.decimation)};
  }
  return options;
}

constexpr bool is_named(Backend backend) {
  return backend == Backend::automatic ||
         std::find(all_backends.begin(), all_backends.end(), backend) != all_backends.end();
}

constexpr Status check_own_kernel(const PipelineOptions& options) {
  const KernelView& kernel = options.kernel;
  if (kernel.status != Status::ok) return kernel.status;
  for (const int size : {kernel.extent.width, kernel.extent.height}) {
    if (const Status status = check_size(size); status != Status::ok) return status;
  }
  if (kernel.taps.size() < kernel.extent.area()) return Status::buffer_too_small;
  return options.centered && options.decimation > 1 ? Status::centering_needs_design : Status::ok;
}

constexpr bool is_sample(double value, const FrameFormat& format) {
  constexpr double largest_float = 3.4e38;
  if (format.encoding == Encoding::float32) return within(value, -largest_float, largest_float);
  return within(value, 0, largest_value(format)) && value == round(value);
}

/// All but the sizes and the destination, which the released camera calls do not have.
constexpr Status check_filtering(const PipelineOptions& options) {
  if (const Status status = options.source.check(); status != Status::ok) return status;
  if (!is_enumerator(options.border, Border::constant) || !is_named(options.backend) ||
      !is_enumerator(options.transfer, Transfer::linear)) {
    return Status::unknown_enumerator;
  }
  if (!in_range(options.decimation, 1, max_decimation)) return Status::decimation_out_of_range;
  if (options.interlaced && is_bayer(options.source)) return Status::bayer_interlaced;
  if (options.border == Border::constant && !is_sample(options.border_value, options.source))
    return Status::border_value_out_of_range;
  if (!within(options.tolerance, 1, 4096)) return Status::tolerance_out_of_range;
  if (!std::is_constant_evaluated() && !is_available(options.backend))
    return Status::backend_unavailable;
  if (has_own_kernel(options.kernel)) return check_own_kernel(options);
  return has_convolution(options) ? validate(options.design) : Status::ok;
}

constexpr Status check_conversion(const FrameFormat& from, const FrameFormat& to, bool linear) {
  if (is_bayer(from) != is_bayer(to) || (is_bayer(from) && from.order != to.order))
    return Status::bayer_not_convertible;
  if (from.channels == 1 && to.channels == 1) return Status::ok;
  const bool same_channels = from.channels == to.channels && from.extra == to.extra;
  return same_channels && !linear ? Status::ok : Status::channels_not_colors;
}

/// A resize's border and anti-ringing may stand outside it too, as specified() leaves them.
constexpr Status check_resizing(const PipelineOptions& given) {
  const PipelineOptions options = specified(given);
  if (has_convolution(given) || given.offset != 0 ||
      (given.border != PipelineOptions{}.border && given.border != options.border) ||
      (given.anti_ringing != 0 && given.anti_ringing != options.anti_ringing)) {
    return Status::resize_with_filter;
  }
  if (const Status status = check_resize(options); status != Status::ok) return status;
  return check_filtering(options);
}

constexpr Status check_options(const PipelineOptions& given) {
  if (const Status status = check_filtering(given); status != Status::ok) return status;
  if (!within(given.offset, -1e6, 1e6)) return Status::offset_out_of_range;
  if (!within(given.anti_ringing, 0, 1)) return Status::anti_ringing_out_of_range;
  if (given.anti_ringing != 0 && given.offset != 0) return Status::anti_ringing_unsuited;
  // An offset with nothing to add it to is a filter that was forgotten.
  if (given.offset != 0 && !has_filter(given)) return Status::cutoff_out_of_range;
  const FrameFormat destination = given.destination.value_or(given.source);
  Status status = destination.check();
  if (status == Status::ok) status = check_conversion(given.source, destination, given.linear);
  if (status != Status::ok) return status;

  if (given.resize) return check_resizing(given);

  const FrameSize size = given.source_size;
  if (given.source.row_bytes(0, size.width) == 0) return Status::width_out_of_range;
  if (size.height < 1) return Status::height_out_of_range;
  const FrameSize decimated{decimated_size(size.width, given.decimation),
                            decimated_size(size.height, given.decimation)};
  return specified(given).destination_size == decimated ? Status::ok : Status::frame_size_mismatch;
}

}  // namespace jinc::detail
