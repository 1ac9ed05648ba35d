#include "properties.hpp"

namespace jinc::gstreamer {
namespace {

enum Property : guint {
  cutoff_property = 1,
  size_property,
  window_property,
  low_pass_property,
  filter_property,
  blur_property,
  anti_ringing_property,
  fit_property,
  threads_property
};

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

GType register_filter_type() {
  static GEnumValue values[all_resize_filters.size() + 1]{};
  for (const ResizeFilter filter : all_resize_filters)
    values[static_cast<gint>(filter)] = {static_cast<gint>(filter), name(filter), name(filter)};
  return g_enum_register_static("GstJincFilter", values);
}

GType register_fit_type() {
  static constexpr GEnumValue values[] = {
      {static_cast<gint>(Fit::stretch), "Stretch the picture", "stretch"},
      {static_cast<gint>(Fit::contain), "Add black bars", "contain"},
      {static_cast<gint>(Fit::cover), "Crop the picture", "cover"},
      {0, nullptr, nullptr}};
  return g_enum_register_static("GstJincFit", values);
}

}  // namespace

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
                       max_kernel_size, defaults.size, flags));
  g_object_class_install_property(
      object, window_property,
      g_param_spec_enum("window", "Window", "How the kernel tapers", register_window_type(),
                        static_cast<gint>(defaults.window), flags));
  g_object_class_install_property(
      object, low_pass_property,
      g_param_spec_boolean("low-pass", "Low-pass",
                           "Whether frames that are not resized are filtered",
                           defaults.low_pass ? TRUE : FALSE, flags));
  g_object_class_install_property(
      object, filter_property,
      g_param_spec_enum("filter", "Filter", "The kernel that resizes", register_filter_type(),
                        static_cast<gint>(defaults.filter), flags));
  g_object_class_install_property(
      object, blur_property,
      g_param_spec_double("blur", "Blur", "Multiplies that kernel's radius",
                          detail::resample::min_blur, detail::resample::max_blur, defaults.blur,
                          flags));
  g_object_class_install_property(
      object, anti_ringing_property,
      g_param_spec_double("anti-ringing", "Anti-ringing",
                          "How far a resize's halos are removed; -1 is the filter's own", -1, 1,
                          defaults.anti_ringing, flags));
  g_object_class_install_property(
      object, fit_property,
      g_param_spec_enum("fit", "Fit",
                        "What happens if the caps differ in their shape on the screen",
                        register_fit_type(), static_cast<gint>(defaults.fit), flags));
  g_object_class_install_property(
      object, threads_property,
      g_param_spec_uint("n-threads", "Threads",
                        "How many threads share a frame; 0 is one for each CPU", 0, 1024,
                        defaults.threads, flags));
}

bool set_setting(Settings& settings, guint id, const GValue* value) {
  switch (id) {
    case cutoff_property: settings.cutoff = g_value_get_double(value); break;
    case size_property: settings.size = g_value_get_int(value); break;
    case window_property: settings.window = static_cast<Window>(g_value_get_enum(value)); break;
    case low_pass_property: settings.low_pass = g_value_get_boolean(value) != FALSE; break;
    case filter_property:
      settings.filter = static_cast<ResizeFilter>(g_value_get_enum(value));
      break;
    case blur_property: settings.blur = g_value_get_double(value); break;
    case anti_ringing_property: settings.anti_ringing = g_value_get_double(value); break;
    case fit_property: settings.fit = static_cast<Fit>(g_value_get_enum(value)); break;
    case threads_property: settings.threads = g_value_get_uint(value); break;
    default: return false;
  }
  return true;
}

bool get_setting(const Settings& settings, guint id, GValue* value) {
  switch (id) {
    case cutoff_property: g_value_set_double(value, settings.cutoff); break;
    case size_property: g_value_set_int(value, settings.size); break;
    case window_property: g_value_set_enum(value, static_cast<gint>(settings.window)); break;
    case low_pass_property: g_value_set_boolean(value, settings.low_pass ? TRUE : FALSE); break;
    case filter_property: g_value_set_enum(value, static_cast<gint>(settings.filter)); break;
    case blur_property: g_value_set_double(value, settings.blur); break;
    case anti_ringing_property: g_value_set_double(value, settings.anti_ringing); break;
    case fit_property: g_value_set_enum(value, static_cast<gint>(settings.fit)); break;
    case threads_property: g_value_set_uint(value, settings.threads); break;
    default: return false;
  }
  return true;
}

}  // namespace jinc::gstreamer
