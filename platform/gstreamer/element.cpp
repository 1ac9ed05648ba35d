// The `jinc` element as a GObject type, and its plugin.
#include <gst/video/gstvideofilter.h>

#include <memory>
#include <mutex>
#include <system_error>

#include "negotiation.hpp"
#include "properties.hpp"

namespace {

using jinc::Status;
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

G_DEFINE_TYPE(GstJinc, gst_jinc, GST_TYPE_VIDEO_FILTER)  // NOLINT(performance-no-int-to-ptr)

State& state_of(gpointer element) { return *static_cast<GstJinc*>(element)->state; }

void set_property(GObject* object, guint id, const GValue* value, GParamSpec* spec) {
  State& state = state_of(object);
  const std::lock_guard lock(state.mutex);
  if (!set_setting(state.wanted, id, value)) G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
}

Settings wanted_settings(State& state) {
  const std::lock_guard lock(state.mutex);
  return state.wanted;
}

void get_property(GObject* object, guint id, GValue* value, GParamSpec* spec) {
  const Settings settings = wanted_settings(state_of(object));
  if (!get_setting(settings, id, value)) G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
}

/// Lets a GstControlSource animate the properties.
void before_transform(GstBaseTransform* transform, GstBuffer* buffer) {
  const GstClockTime time =
      gst_segment_to_stream_time(&transform->segment, GST_FORMAT_TIME, GST_BUFFER_PTS(buffer));
  if (GST_CLOCK_TIME_IS_VALID(time)) gst_object_sync_values(GST_OBJECT(transform), time);
}

GstCaps* transform_caps(GstBaseTransform* /*transform*/, GstPadDirection /*direction*/,
                        GstCaps* caps, GstCaps* filter) {
  GstCaps* reachable = jinc::gstreamer::reachable_caps(caps);
  if (filter == nullptr) return reachable;
  // In our order, so that a neighbour which could do either leaves the frames as they are.
  GstCaps* allowed = gst_caps_intersect_full(reachable, filter, GST_CAPS_INTERSECT_FIRST);
  gst_caps_unref(reachable);
  return allowed;
}

GstCaps* fixate_caps(GstBaseTransform* /*transform*/, GstPadDirection /*direction*/, GstCaps* caps,
                     GstCaps* choices) {
  GstCaps* chosen = jinc::gstreamer::nearest_caps(caps, choices);
  gst_caps_unref(choices);
  return chosen;
}

gboolean set_info(GstVideoFilter* element, GstCaps* /*in*/, GstVideoInfo* /*in_info*/,
                  GstCaps* /*out*/, GstVideoInfo* /*out_info*/) {
  state_of(element).filter.forget_caps();
  return TRUE;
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
    const Status status =
        state_of(element).filter.filter(element->in_info, element->out_info, *in, *out);
    if (status == Status::ok) return GST_FLOW_OK;
    GST_ELEMENT_ERROR(element, STREAM, FAILED, ("%s", jinc::message(status)), (nullptr));
  } catch (const std::bad_alloc&) {
    GST_ELEMENT_ERROR(element, RESOURCE, NO_SPACE_LEFT, ("out of memory"), (nullptr));
  } catch (const std::system_error& error) {
    GST_ELEMENT_ERROR(element, RESOURCE, FAILED, ("cannot start a thread: %s", error.what()),
                      (nullptr));
  }
  return GST_FLOW_ERROR;
}

void finalize(GObject* object) {
  delete &state_of(object);
  G_OBJECT_CLASS(gst_jinc_parent_class)->finalize(object);
}

void gst_jinc_class_init(GstJincClass* type) {
  GObjectClass* object = G_OBJECT_CLASS(type);
  object->set_property = set_property;
  object->get_property = get_property;
  object->finalize = finalize;
  jinc::gstreamer::install_properties(object);

  GstElementClass* element = GST_ELEMENT_CLASS(type);
  gst_element_class_set_static_metadata(
      element, "Isotropic low-pass and resizer", "Filter/Effect/Converter/Video/Scaler",
      "Removes detail finer than a cut-off, or resizes, alike in every direction",
      "The jinc project");
  GstCaps* caps = jinc::gstreamer::supported_caps();
  gst_element_class_add_pad_template(
      element, gst_pad_template_new("sink", GST_PAD_SINK, GST_PAD_ALWAYS, caps));
  gst_element_class_add_pad_template(
      element, gst_pad_template_new("src", GST_PAD_SRC, GST_PAD_ALWAYS, caps));
  gst_caps_unref(caps);

  GST_BASE_TRANSFORM_CLASS(type)->before_transform = before_transform;
  GST_BASE_TRANSFORM_CLASS(type)->transform_caps = transform_caps;
  GST_BASE_TRANSFORM_CLASS(type)->fixate_caps = fixate_caps;
  type->parent.set_info = set_info;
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
