#include "video_filter.hpp"

#include "jinc/detail/design/default_size.hpp"

namespace jinc::gstreamer {
namespace {

struct FormatName {
  GstVideoFormat format;
  const char* name;
};

constexpr FormatName format_names[] = {
    {GST_VIDEO_FORMAT_I420, "i420"},      {GST_VIDEO_FORMAT_YV12, "yv12"},
    {GST_VIDEO_FORMAT_NV12, "nv12"},      {GST_VIDEO_FORMAT_NV21, "nv21"},
    {GST_VIDEO_FORMAT_P010_10LE, "p010"}, {GST_VIDEO_FORMAT_YUY2, "yuyv"},
    {GST_VIDEO_FORMAT_UYVY, "uyvy"},      {GST_VIDEO_FORMAT_RGB, "rgb24"},
    {GST_VIDEO_FORMAT_BGR, "bgr24"},      {GST_VIDEO_FORMAT_GRAY8, "grey"},
    {GST_VIDEO_FORMAT_GRAY16_LE, "y16"},  {GST_VIDEO_FORMAT_GRAY16_BE, "y16"},
};

std::optional<PixelFormat> pixel_format(GstVideoFormat format) {
  std::optional<PixelFormat> found;
  for (const FormatName& entry : format_names) {
    if (entry.format == format) found = find_format(entry.name);
  }
  if (found && format == GST_VIDEO_FORMAT_GRAY16_BE) found->packing = Packing::big_endian;
  return found;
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

GstCaps* supported_caps() {
  GstCaps* caps = gst_caps_new_empty();
  for (const FormatName& entry : format_names) {
    gst_caps_append_structure(
        caps, gst_structure_new(
                  "video/x-raw", "format", G_TYPE_STRING, gst_video_format_to_string(entry.format),
                  "width", GST_TYPE_INT_RANGE, 1, max_width, "height", GST_TYPE_INT_RANGE, 1,
                  G_MAXINT, "framerate", GST_TYPE_FRACTION_RANGE, 0, 1, G_MAXINT, 1, nullptr));
  }
  // The other modes store the fields apart, and would be filtered as if they were interleaved.
  GValue modes = G_VALUE_INIT;
  g_value_init(&modes, GST_TYPE_LIST);
  gst_value_deserialize(&modes, "{ progressive, interleaved, mixed }");
  gst_caps_set_value(caps, "interlace-mode", &modes);
  g_value_unset(&modes);
  return gst_caps_simplify(caps);
}

Status VideoFilter::configure(const Settings& settings) {
  Design design{
      .cutoff = Cutoff::nyquist(settings.cutoff), .size = settings.size, .window = settings.window};
  if (design.size == 0) design.size = detail::default_size(design);
  if (const Status status = validate(design); status != Status::ok) return status;
  design_ = design;
  plans_ = {};
  return Status::ok;
}

Status VideoFilter::filter(const GstVideoInfo& caps, const GstVideoFrame& source,
                           const GstVideoFrame& destination) {
  const std::optional<PixelFormat> format = pixel_format(GST_VIDEO_FRAME_FORMAT(&source));
  if (!format) return Status::format_unknown;
  const bool interlaced = GST_VIDEO_FRAME_IS_INTERLACED(&source);
  std::optional<OwnedCameraPlan>& plan = plans_[interlaced ? 1 : 0];
  if (!plan || plan->view().options().format != *format) {
    plan.emplace(CameraOptions{.format = *format, .design = *design_, .interlaced = interlaced});
  }
  if (plan->status() != Status::ok) return plan->status();
  workspace_.resize(plan->view().workspace_size(GST_VIDEO_INFO_WIDTH(&caps)));
  return filter_frame(*plan, view_of(source, caps), view_of(destination, caps), workspace_);
}

}  // namespace jinc::gstreamer
