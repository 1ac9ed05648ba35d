#pragma once
#include "jinc/detail/hide_macros.h"

#include <optional>

#include "jinc/resize_filter.hpp"
#include "jinc/stream_options.hpp"

namespace jinc {

/// What happens when the destination has another shape than the source, or than its crop.
enum class Fit {
  stretch,
  contain,  ///< All of the picture, centred between two bars of the background.
  cover,    ///< As much of the picture's middle as fills the destination.
};

/// In pixels from the source's top left corner, to the nearest 1/65536. The pixels around it count
/// as they would without the crop.
struct Crop {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;
};

/// Each from 0 to 1, as an RGB file would hold it.
struct Color {
  double red = 0;
  double green = 0;
  double blue = 0;
  double alpha = 1;
};

/// Takes the place of a pipeline's filter, and makes a picture of its destination_size.
struct Resize {
  ResizeFilter filter = ResizeFilter::lanczos_sharp;
  double blur = 1;  ///< Multiplies the kernel's radius: from 0.75 to 8.
  /// From 0 to 1. Without one it is the filter's own: 0.8 for lanczos4_sharpest, otherwise 0.
  std::optional<double> anti_ringing{};
  Border border = Border::reflect;
  std::optional<Crop> crop{};
  Fit fit = Fit::stretch;
  Color background{};
  /// For contain and cover: how many times as wide for its height a source pixel is on the screen
  /// as one of the destination.
  double pixel_aspect = 1;
};

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
