#pragma once

#include <gst/video/video.h>

#include <array>
#include <optional>
#include <vector>

#include "jinc/camera_owning.hpp"

namespace jinc::gstreamer {

/// The element's properties.
struct Settings {
  double cutoff = 0.5;
  int size = 0;  ///< 0 picks one that suits the cut-off.
  Window window = Window::hann;

  bool operator==(const Settings&) const = default;
};

/// A new reference to the caps of every format that VideoFilter takes.
GstCaps* supported_caps();

/// Filters mapped video frames, and plans again when their format or the settings change.
class VideoFilter {
 public:
  /// Keeps the settings that it had if it refuses these.
  Status configure(const Settings& settings);
  bool configured() const { return design_.has_value(); }

  /// Requires configured(). `caps` is what was negotiated for both frames.
  Status filter(const GstVideoInfo& caps, const GstVideoFrame& source,
                const GstVideoFrame& destination);

 private:
  std::optional<Design> design_;
  /// Progressive and interlaced, as a mixed stream can change from one frame to the next.
  std::array<std::optional<OwnedCameraPlan>, 2> plans_;
  std::vector<std::byte> workspace_;
};

}  // namespace jinc::gstreamer
