#include "video_filter.hpp"

#include <cmath>

#include "jinc/detail/design/default_size.hpp"

namespace jinc::gstreamer {
namespace {

ColorMatrix matrix_of(GstVideoColorMatrix matrix) {
  switch (matrix) {
    // SMPTE 240M's weights are within 0.015 of BT.709's, and the FCC's within 0.005 of BT.601's.
    case GST_VIDEO_COLOR_MATRIX_SMPTE240M:
    case GST_VIDEO_COLOR_MATRIX_BT709: return ColorMatrix::bt709;
    case GST_VIDEO_COLOR_MATRIX_BT2020: return ColorMatrix::bt2020;
    default: return ColorMatrix::bt601;
  }
}

std::optional<FrameFormat> format_of(const GstVideoInfo& caps) {
  std::optional<FrameFormat> format = frame_format(GST_VIDEO_INFO_NAME(&caps));
  if (!format || GST_VIDEO_INFO_IS_RGB(&caps)) return format;
  format->range = caps.colorimetry.range == GST_VIDEO_COLOR_RANGE_16_235 ? ColorRange::limited
                                                                         : ColorRange::full;
  if (!GST_VIDEO_INFO_IS_YUV(&caps)) return format;
  format->matrix = matrix_of(caps.colorimetry.matrix);
  if (caps.chroma_site != GST_VIDEO_CHROMA_SITE_UNKNOWN) {
    format->pixels.siting =
        (caps.chroma_site & GST_VIDEO_CHROMA_SITE_H_COSITED) == 0   ? Siting::centered
        : (caps.chroma_site & GST_VIDEO_CHROMA_SITE_V_COSITED) == 0 ? Siting::left
                                                                    : Siting::top_left;
  }
  return format;
}

Design design_of(const Settings& settings) {
  Design design{
      .cutoff = Cutoff::nyquist(settings.cutoff), .size = settings.size, .window = settings.window};
  if (design.size == 0) design.size = detail::default_size(design);
  return design;
}

/// Nothing if the picture's size stays, and its shape on the screen either stays or is let change.
std::optional<Resize> resize_between(const GstVideoInfo& from, const GstVideoInfo& to,
                                     const Settings& settings) {
  const double pixel_aspect = 1.0 * from.par_n * to.par_d / from.par_d / to.par_n;
  const double ratio = pixel_aspect * from.width / from.height;
  // A size that was only rounded gets no bars.
  const bool keeps_shape = std::abs(to.width - ratio * to.height) <= std::max(ratio, 1.0);
  const Fit fit = keeps_shape ? Fit::stretch : settings.fit;
  if (from.width == to.width && from.height == to.height && fit == Fit::stretch)
    return std::nullopt;
  return Resize{.filter = settings.filter,
                .blur = settings.blur,
                .anti_ringing =
                    settings.anti_ringing < 0 ? std::nullopt : std::optional(settings.anti_ringing),
                .fit = fit,
                .pixel_aspect = pixel_aspect};
}

/// A mapped frame takes its strides from its buffer's GstVideoMeta, and its size too. Hardware
/// decoders count their padding in that size, so the picture's comes from the caps.
FrameView<std::byte> view_of(const GstVideoFrame& frame, const GstVideoInfo& caps) {
  FrameView<std::byte> view{GST_VIDEO_INFO_WIDTH(&caps), GST_VIDEO_INFO_HEIGHT(&caps)};
  for (guint plane = 0; plane < GST_VIDEO_FRAME_N_PLANES(&frame); ++plane) {
    view.data[plane] = static_cast<std::byte*>(GST_VIDEO_FRAME_PLANE_DATA(&frame, plane));
    view.stride[plane] = GST_VIDEO_FRAME_PLANE_STRIDE(&frame, plane);
  }
  return view;
}

}  // namespace

Status VideoFilter::configure(const Settings& settings) {
  if (const Status status = validate(design_of(settings)); status != Status::ok) return status;
  settings_ = settings;
  scheduler_.set_threads(
      static_cast<int>(settings.threads != 0 ? settings.threads : g_get_num_processors()));
  plans_ = {};
  return Status::ok;
}

Status VideoFilter::filter(const GstVideoInfo& from, const GstVideoInfo& to,
                           const GstVideoFrame& source, const GstVideoFrame& destination) {
  const bool interlaced = GST_VIDEO_FRAME_IS_INTERLACED(&source);
  std::optional<OwnedPipeline>& plan = plans_[interlaced ? 1 : 0];
  if (!plan) {
    const Settings settings = settings_.value_or(Settings{});
    const std::optional<FrameFormat> format = format_of(from);
    PipelineOptions options{.source = format.value_or(FrameFormat{}),
                            .source_size = {from.width, from.height},
                            .destination = format_of(to),
                            .destination_size = {to.width, to.height},
                            .interlaced = interlaced,
                            .resize = resize_between(from, to, settings)};
    if (!format || !options.destination) return Status::format_unknown;
    if (!options.resize && settings.low_pass) options.design = design_of(settings);
    plan.emplace(options);
  }
  if (plan->status() != Status::ok) return plan->status();
  return scheduler_.run(*plan, view_of(source, from), view_of(destination, to));
}

}  // namespace jinc::gstreamer
