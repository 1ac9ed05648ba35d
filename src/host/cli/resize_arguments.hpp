#pragma once

#include <optional>

#include "cli/option_values.hpp"
#include "jinc/resize.hpp"

namespace jinc::cli {

/// What --to says. A side that was left out is 0, and so are both with a percentage.
struct TargetSize {
  int width = 0;
  int height = 0;
  double percent = 0;

  bool is_exact() const { return width != 0 && height != 0; }
};

/// Sizes and the crop refer to the picture as it is displayed.
struct ResizeArguments {
  TargetSize to;
  Resize resize;
  std::optional<Color> background;
};

OptionValue target_size(TargetSize& target);
OptionValue crop_rectangle(std::optional<Crop>& target);
OptionValue color_value(std::optional<Color>& target);

}  // namespace jinc::cli
