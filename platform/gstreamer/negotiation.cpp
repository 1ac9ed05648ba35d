#include "negotiation.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "jinc/stream_options.hpp"

namespace jinc::gstreamer {
namespace {

/// frame_format() knows each by GStreamer's name.
constexpr const char* format_names[] = {
    "I420",      "YV12",      "NV12",      "NV21",      "P010_10LE", "YUY2",  "UYVY", "RGB",
    "BGR",       "GRAY8",     "GRAY16_LE", "GRAY16_BE", "RGBx",      "BGRx",  "xRGB", "xBGR",
    "RGBA",      "BGRA",      "ARGB",      "ABGR",      "RGB16",     "BGR16", "YVYU", "VYUY",
    "NV16",      "NV61",      "NV24",      "Y41B",      "Y42B",      "Y444",  "A420", "I420_10LE",
    "I422_10LE", "Y444_10LE", "I420_12LE", "I422_12LE", "Y444_12LE"};

constexpr const char* pixel_shape = "pixel-aspect-ratio";

void allow_any_size(GstStructure* structure) {
  gst_structure_set(structure, "width", GST_TYPE_INT_RANGE, 1, max_width, "height",
                    GST_TYPE_INT_RANGE, 1, G_MAXINT, nullptr);
}

/// What converting costs. Losing colour is worst, then alpha, chroma's detail and depth.
int distance(const GstVideoFormatInfo* from, const GstVideoFormatInfo* to) {
  const auto change = [](int had, int has, int loss) {
    return has < had ? loss : has > had ? 1 : 0;
  };
  const auto chroma = [](const GstVideoFormatInfo* format) {
    return -static_cast<int>(format->w_sub[1] + format->h_sub[1]);
  };
  return (from != to ? 1 : 0) +
         (GST_VIDEO_FORMAT_INFO_IS_YUV(from) != GST_VIDEO_FORMAT_INFO_IS_YUV(to) ? 2 : 0) +
         change(!GST_VIDEO_FORMAT_INFO_IS_GRAY(from), !GST_VIDEO_FORMAT_INFO_IS_GRAY(to), 64) +
         change(GST_VIDEO_FORMAT_INFO_HAS_ALPHA(from), GST_VIDEO_FORMAT_INFO_HAS_ALPHA(to), 32) +
         change(chroma(from), chroma(to), 16) +
         change(static_cast<int>(from->depth[0]), static_cast<int>(to->depth[0]), 8);
}

/// The first of the choices that has the nearest format, with that format alone.
GstStructure* with_nearest_format(const GstVideoInfo& from, const GstCaps* choices) {
  GstStructure* best = nullptr;
  int least = G_MAXINT;
  for (guint index = 0; index < gst_caps_get_size(choices); ++index) {
    for (const char* name : format_names) {
      const int cost =
          distance(from.finfo, gst_video_format_get_info(gst_video_format_from_string(name)));
      if (cost >= least) continue;
      GstStructure* only = gst_structure_new("video/x-raw", "format", G_TYPE_STRING, name, nullptr);
      GstStructure* both = gst_structure_intersect(gst_caps_get_structure(choices, index), only);
      gst_structure_free(only);
      if (both == nullptr) continue;
      if (best != nullptr) gst_structure_free(best);
      best = both;
      least = cost;
    }
  }
  return best;
}

/// Sets a field to what is nearest to `wanted`, if there is still a choice, and returns it.
int settle(GstStructure* structure, const char* field, double wanted) {
  int value = static_cast<int>(std::clamp<double>(std::round(wanted), 1, G_MAXINT));
  gst_structure_fixate_field_nearest_int(structure, field, value);
  gst_structure_get_int(structure, field, &value);
  return value;
}

void settle_size(const GstVideoInfo& from, GstStructure* to) {
  const double shape = 1.0 * from.width * from.par_n / from.height / from.par_d;
  // The size is chosen for the source's pixels if they are allowed, and otherwise for the nearest.
  int across = from.par_n;
  int down = from.par_d;
  if (gst_structure_has_field(to, pixel_shape)) {
    GstStructure* trial = gst_structure_copy(to);
    gst_structure_fixate_field_nearest_fraction(trial, pixel_shape, across, down);
    gst_structure_get_fraction(trial, pixel_shape, &across, &down);
    gst_structure_free(trial);
  }
  const double ratio = shape * down / across;

  int width = 0;
  int height = 0;
  if (!gst_structure_get_int(to, "width", &width))
    width = settle(to, "width",
                   ratio * (gst_structure_get_int(to, "height", &height) ? height : from.height));
  height = settle(to, "height", width / ratio);

  // A size that is only rounded keeps those pixels. Otherwise they make up for the stretch.
  if (std::abs(width - ratio * height) > 0.5 * std::max(ratio, 1.0)) {
    int n = 0;
    int d = 0;
    if (gst_util_fraction_multiply(from.width, from.height, from.par_n, from.par_d, &n, &d))
      gst_util_fraction_multiply(n, d, height, width, &across, &down);
  }
  if (gst_structure_has_field(to, pixel_shape)) {
    gst_structure_fixate_field_nearest_fraction(to, pixel_shape, across, down);
  } else if (across != down) {
    gst_structure_set(to, pixel_shape, GST_TYPE_FRACTION, across, down, nullptr);
  }
}

/// Without these, a small picture would get other defaults than the large one that it came from.
void carry_colors_over(const GstStructure* from, const GstVideoInfo& info, GstStructure* to) {
  const GstVideoFormatInfo* format = gst_video_format_get_info(
      gst_video_format_from_string(gst_structure_get_string(to, "format")));
  if (!GST_VIDEO_INFO_IS_YUV(&info) || !GST_VIDEO_FORMAT_INFO_IS_YUV(format)) return;
  const auto offer = [&](const char* field, const char* value) {
    if (value == nullptr) return;
    if (gst_structure_has_field(to, field)) {
      gst_structure_fixate_field_string(to, field, value);
    } else {
      gst_structure_set(to, field, G_TYPE_STRING, value, nullptr);
    }
  };
  gchar* colorimetry = gst_video_colorimetry_to_string(&info.colorimetry);
  offer("colorimetry", colorimetry);
  g_free(colorimetry);
  if (format->w_sub[1] == info.finfo->w_sub[1] && format->h_sub[1] == info.finfo->h_sub[1])
    offer("chroma-site", gst_structure_get_string(from, "chroma-site"));
}

}  // namespace

GstCaps* supported_caps() {
  GstCaps* caps = gst_caps_new_empty();
  for (const char* name : format_names) {
    GstStructure* structure =
        gst_structure_new("video/x-raw", "format", G_TYPE_STRING, name, "framerate",
                          GST_TYPE_FRACTION_RANGE, 0, 1, G_MAXINT, 1, nullptr);
    allow_any_size(structure);
    gst_caps_append_structure(caps, structure);
  }
  // The other modes store the fields apart, and would be filtered as if they were interleaved.
  GValue modes = G_VALUE_INIT;
  g_value_init(&modes, GST_TYPE_LIST);
  gst_value_deserialize(&modes, "{ progressive, interleaved, mixed }");
  gst_caps_set_value(caps, "interlace-mode", &modes);
  g_value_unset(&modes);
  return gst_caps_simplify(caps);
}

GstCaps* reachable_caps(const GstCaps* caps) {
  GstCaps* reachable = gst_caps_copy(caps);
  for (const bool resizes : {false, true}) {
    for (guint index = 0; index < gst_caps_get_size(caps); ++index) {
      GstStructure* structure = gst_structure_copy(gst_caps_get_structure(caps, index));
      gst_structure_remove_fields(structure, "format", "colorimetry", "chroma-site", nullptr);
      if (resizes) {
        allow_any_size(structure);
        gst_structure_remove_field(structure, pixel_shape);
      }
      reachable = gst_caps_merge_structure_full(
          reachable, structure, gst_caps_features_copy(gst_caps_get_features(caps, index)));
    }
  }
  return reachable;
}

GstCaps* nearest_caps(const GstCaps* caps, const GstCaps* choices) {
  GstCaps* same = gst_caps_intersect_full(const_cast<GstCaps*>(caps), const_cast<GstCaps*>(choices),
                                          GST_CAPS_INTERSECT_FIRST);
  GstVideoInfo info;
  if (!gst_caps_is_empty(same) || !gst_video_info_from_caps(&info, caps))
    return gst_caps_is_empty(same) ? same : gst_caps_fixate(same);
  GstStructure* chosen = with_nearest_format(info, choices);
  if (chosen == nullptr) return same;
  settle_size(info, chosen);
  carry_colors_over(gst_caps_get_structure(caps, 0), info, chosen);
  same = gst_caps_make_writable(same);
  gst_caps_append_structure(same, chosen);
  return gst_caps_fixate(same);
}

}  // namespace jinc::gstreamer
