#pragma once

#include <algorithm>

#include "jinc/detail/plan/weights.hpp"

namespace jinc::detail {

/// The positive weights around the largest one, as columns that shorten away from it. It has at
/// least the four nearest neighbours: with the centre alone, anti-ringing would undo a sharpener.
class MainLobe {
 public:
  constexpr explicit MainLobe(const Weights& weights) : weights_(weights) {
    for (int dy = weights.y.first; dy <= weights.y.last; ++dy) {
      for (int dx = weights.x.first; dx <= weights.x.last; ++dx) {
        if (weights.at(dx, dy) <= weights.at(x, y)) continue;
        x = dx;
        y = dy;
      }
    }
    while (columns <= weights.radius_x && is_positive(columns, 0)) ++columns;
    columns = std::max(columns, std::min(2, weights.radius_x + 1));
  }

  /// Writes the rows above and below the centre that each column reaches.
  constexpr void write(std::uint32_t* reaches) const {
    int limit = weights_.radius_y;
    for (int column = 0; column < columns; ++column) {
      int reach = column == 0 ? std::min(1, limit) : 0;
      while (reach < limit && is_positive(column, reach + 1)) ++reach;
      reaches[column] = static_cast<std::uint32_t>(limit = reach);
    }
  }

  int x = 0;
  int y = 0;
  int columns = 1;

 private:
  /// On any side, so that a lobe centred between two pixels is covered.
  constexpr bool is_positive(int dx, int dy) const {
    return positive_at(x + dx, y + dy) || positive_at(x - dx, y + dy) ||
           positive_at(x + dx, y - dy) || positive_at(x - dx, y - dy);
  }

  constexpr bool positive_at(int dx, int dy) const {
    return in_range(dx, -weights_.radius_x, weights_.radius_x) &&
           in_range(dy, -weights_.radius_y, weights_.radius_y) && weights_.at(dx, dy) > 0;
  }

  const Weights& weights_;
};

}  // namespace jinc::detail
