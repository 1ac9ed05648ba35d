#pragma once

#include <optional>

#include "cli/row_filter.hpp"

namespace jinc::cli {

/// The filters behind an image whose last channel is straight alpha.
struct AlphaSetup {
  RowFilterSetup color;           ///< The colour channels as they are.
  RowFilterSetup alpha;           ///< Its kernel sums to 1, so that opaque stays opaque.
  RowFilterSetup weighted_color;  ///< Floats: colour times opacity, which is alpha from 0 to 1.
  /// Floats: the opacity to divide by. A filter that removes flat areas has none.
  std::optional<RowFilterSetup> weight;
  float offset = 0;  ///< What `color` adds, and `weighted_color` does not.
  int radius = 0;    ///< Of the kernel, in rows.
};

/// Premultiplies, in floats so that faint pixels keep their colour. Rows with no transparency
/// within reach come from the integer filter, and so equal those of an image without alpha.
std::unique_ptr<RowFilter> make_alpha_filter(const AlphaSetup& setup);

}  // namespace jinc::cli
