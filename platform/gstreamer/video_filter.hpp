#pragma once

#include <gst/video/video.h>

#include <array>
#include <optional>

#include "jinc/pipeline_owning.hpp"
#include "jinc/threads.hpp"

namespace jinc::gstreamer {

/// The element's properties.
struct Settings {
  bool low_pass = true;
  double cutoff = 0.5;
  int size = 0;  ///< 0 picks one that suits the cut-off.
  Window window = Window::hann;
  ResizeFilter filter = Resize{}.filter;
  double blur = 1;
  double anti_ringing = -1;  ///< Below 0 is the filter's own.
  Fit fit = Fit::contain;
  unsigned threads = 1;  ///< 0 is one for each CPU.

  bool operator==(const Settings&) const = default;
};

/// Resizes mapped video frames if their caps differ in shape, and otherwise filters them; either
/// way into the destination's format. It plans again when the caps or the settings change.
class VideoFilter {
 public:
  /// Keeps the settings that it had if it refuses these.
  Status configure(const Settings& settings);
  bool configured() const { return settings_.has_value(); }
  void forget_caps() { plans_ = {}; }

  /// Requires configured(). `from` and `to` are the caps that were negotiated.
  Status filter(const GstVideoInfo& from, const GstVideoInfo& to, const GstVideoFrame& source,
                const GstVideoFrame& destination);

 private:
  std::optional<Settings> settings_;
  /// Progressive and interlaced, as a mixed stream can change from one frame to the next.
  std::array<std::optional<OwnedPipeline>, 2> plans_;
  StripeScheduler scheduler_{1};
};

}  // namespace jinc::gstreamer
