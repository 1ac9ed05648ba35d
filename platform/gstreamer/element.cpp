// The `jinc` element as a GObject type, and its plugin.
#include <gst/video/gstvideofilter.h>

#include <memory>
#include <mutex>

#include "video_filter.hpp"

namespace {

using jinc::Status;
using jinc::Window;
using jinc::gstreamer::Settings;

struct State {
  std::mutex mutex;
  Settings wanted;  ///< Any thread may set it, under the mutex. The rest is the streaming thread's.
  std::optional<Settings> seen;
  jinc::gstreamer::VideoFilter filter;
};

struct GstJinc {
  GstVideoFilter parent;
  State* state;
};

struct GstJincClass {
  GstVideoFilterClass parent;
};

enum Property : guint { cutoff_property = 1, size_property, window_property };

G_DEFINE_TYPE(GstJinc, gst_jinc, GST_TYPE_VIDEO_FILTER)  // NOLINT(performance-no-int-to-ptr)

State& state_of(gpointer element) { return *static_cast<GstJinc*>(element)->state; }

GType register_window_type() {
  static constexpr GEnumValue values[] = {
      {static_cast<gint>(Window::hann), "Hann", "hann"},
      {static_cast<gint>(Window::hamming), "Hamming", "hamming"},
      {static_cast<gint>(Window::blackman), "Blackman", "blackman"},
      {static_cast<gint>(Window::kaiser), "Kaiser, beta 5", "kaiser"},
      {static_cast<gint>(Window::jinc), "EWA Lanczos", "jinc"},
      {static_cast<gint>(Window::none), "No window", "none"},
      {0, nullptr, nullptr}};
  return g_enum_register_static("GstJincWindow", values);
}

void set_property(GObject* object, guint id, const GValue* value, GParamSpec* spec) {
  State& state = state_of(object);
  const std::lock_guard lock(state.mutex);
  switch (id) {
    case cutoff_property: state.wanted.cutoff = g_value_get_double(value); break;
    case size_property: state.wanted.size = g_value_get_int(value); break;
    case window_property: state.wanted.window = static_cast<Window>(g_value_get_enum(value)); break;
    default: G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
  }
}

Settings wanted_settings(State& state) {
  const std::lock_guard lock(state.mutex);
  return state.wanted;
}

void get_property(GObject* object, guint id, GValue* value, GParamSpec* spec) {
  const Settings settings = wanted_settings(state_of(object));
  switch (id) {
    case cutoff_property: g_value_set_double(value, settings.cutoff); break;
    case size_property: g_value_set_int(value, settings.size); break;
    case window_property: g_value_set_enum(value, static_cast<gint>(settings.window)); break;
    default: G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
  }
}

/// Lets a GstControlSource animate the properties.
void before_transform(GstBaseTransform* transform, GstBuffer* buffer) {
  const GstClockTime time =
      gst_segment_to_stream_time(&transform->segment, GST_FORMAT_TIME, GST_BUFFER_PTS(buffer));
  if (GST_CLOCK_TIME_IS_VALID(time)) gst_object_sync_values(GST_OBJECT(transform), time);
}

/// Bad settings stop a pipeline from starting, but do not end one that is playing.
bool apply_settings(GstVideoFilter* element) {
  State& state = state_of(element);
  const Settings settings = wanted_settings(state);
  if (state.filter.configured() && settings == state.seen) return true;
  state.seen = settings;
  const Status status = state.filter.configure(settings);
  if (status == Status::ok) return true;
  if (state.filter.configured()) {
    GST_ELEMENT_WARNING(element, LIBRARY, SETTINGS,
                        ("%s; keeping the previous filter", jinc::message(status)), (nullptr));
    return true;
  }
  GST_ELEMENT_ERROR(element, LIBRARY, SETTINGS, ("%s", jinc::message(status)), (nullptr));
  return false;
}

GstFlowReturn transform_frame(GstVideoFilter* element, GstVideoFrame* in, GstVideoFrame* out) {
  try {
    if (!apply_settings(element)) return GST_FLOW_ERROR;
    const Status status = state_of(element).filter.filter(element->in_info, *in, *out);
    if (status == Status::ok) return GST_FLOW_OK;
    GST_ELEMENT_ERROR(element, STREAM, FAILED, ("%s", jinc::message(status)), (nullptr));
  } catch (const std::bad_alloc&) {
    GST_ELEMENT_ERROR(element, RESOURCE, NO_SPACE_LEFT, ("out of memory"), (nullptr));
  }
  return GST_FLOW_ERROR;
}

void finalize(GObject* object) {
  delete &state_of(object);
  G_OBJECT_CLASS(gst_jinc_parent_class)->finalize(object);
}

void install_properties(GObjectClass* object) {
  constexpr auto flags =
      static_cast<GParamFlags>(guint{G_PARAM_READWRITE} | G_PARAM_STATIC_STRINGS |
                               GST_PARAM_MUTABLE_PLAYING | GST_PARAM_CONTROLLABLE);
  constexpr Settings defaults;
  g_object_class_install_property(
      object, cutoff_property,
      g_param_spec_double("cutoff", "Cut-off", "As a fraction of Nyquist, above 0", 0, 1,
                          defaults.cutoff, flags));
  g_object_class_install_property(
      object, size_property,
      g_param_spec_int("size", "Size", "The kernel's width, odd; 0 suits the cut-off", 0,
                       jinc::max_kernel_size, defaults.size, flags));
  g_object_class_install_property(
      object, window_property,
      g_param_spec_enum("window", "Window", "How the kernel tapers", register_window_type(),
                        static_cast<gint>(defaults.window), flags));
}

void gst_jinc_class_init(GstJincClass* type) {
  GObjectClass* object = G_OBJECT_CLASS(type);
  object->set_property = set_property;
  object->get_property = get_property;
  object->finalize = finalize;
  install_properties(object);

  GstElementClass* element = GST_ELEMENT_CLASS(type);
  gst_element_class_set_static_metadata(
      element, "Isotropic low-pass", "Filter/Effect/Video",
      "Removes detail finer than a cut-off, alike in every direction", "The jinc project");
  GstCaps* caps = jinc::gstreamer::supported_caps();
  gst_element_class_add_pad_template(
      element, gst_pad_template_new("sink", GST_PAD_SINK, GST_PAD_ALWAYS, caps));
  gst_element_class_add_pad_template(
      element, gst_pad_template_new("src", GST_PAD_SRC, GST_PAD_ALWAYS, caps));
  gst_caps_unref(caps);

  GST_BASE_TRANSFORM_CLASS(type)->before_transform = before_transform;
  type->parent.transform_frame = transform_frame;
}

void gst_jinc_init(GstJinc* element) { element->state = new State; }

gboolean register_elements(GstPlugin* plugin) {
  return gst_element_register(plugin, "jinc", GST_RANK_NONE, gst_jinc_get_type());
}

}  // namespace

#define PACKAGE "jinc"
GST_PLUGIN_DEFINE(GST_VERSION_MAJOR, GST_VERSION_MINOR, jinc, "Isotropic image filtering",
                  register_elements, JINC_VERSION, GST_LICENSE_UNKNOWN, PACKAGE, PACKAGE)
