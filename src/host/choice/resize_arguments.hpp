#pragma once

#include <optional>

#include "choice/option_values.hpp"
#include "jinc/resize.hpp"

namespace jinc::choice {

/// What --to says. A side that was left out is 0, and so are both with a percentage.
struct TargetSize {
  int width = 0;
  int height = 0;
  double percent = 0;

  bool is_exact() const { return width != 0 && height != 0; }
  friend bool operator==(const TargetSize&, const TargetSize&) = default;
};

/// Sizes and the crop refer to the picture as it is displayed.
struct ResizeArguments {
  TargetSize to;
  std::optional<Fit> fit;
  std::optional<Color> background;
  std::optional<Crop> crop;
  std::optional<ResizeFilter> filter;
  std::optional<double> blur;
};

OptionValue target_size(TargetSize& target);
OptionValue crop_rectangle(std::optional<Crop>& target);
OptionValue color_value(std::optional<Color>& target);

}  // namespace jinc::choice
