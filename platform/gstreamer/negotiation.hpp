#pragma once

#include <gst/video/video.h>

// What the element can make of one side's caps on the other. Each returns a new reference.
namespace jinc::gstreamer {

GstCaps* supported_caps();

/// The same caps first, so that the element only filters where it may. Then the same in any format,
/// and then at any size too.
GstCaps* reachable_caps(const GstCaps* caps);

/// Chooses from `choices` what changes the fixed `caps` least: the nearest format, and a size and
/// pixel shape that keep the picture's shape on the screen.
GstCaps* nearest_caps(const GstCaps* caps, const GstCaps* choices);

}  // namespace jinc::gstreamer
