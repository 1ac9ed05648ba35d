#pragma once

#include "video_filter.hpp"

// Settings as GObject properties.
namespace jinc::gstreamer {

void install_properties(GObjectClass* object);

/// These return false for an id that is no property.
bool set_setting(Settings& settings, guint id, const GValue* value);
bool get_setting(const Settings& settings, guint id, GValue* value);

}  // namespace jinc::gstreamer
