#pragma once

#include <algorithm>
#include <array>
#include <span>

#include "jinc/detail/math.hpp"

namespace jinc::detail {

struct Interval {
  double low = 0;
  double high = 0;
};

struct Trial {
  double x = 0;
  double cost = 0;
};

struct Minimum {
  Trial best;
  /// No cost below this would have been found. It is best.cost if the search ran to its end.
  double floor = 0;
};

/// The trials of one search.
class Valley {
 public:
  /// The most that minimise() makes: the scan of a small kernel's widest transition, and the rest.
  static constexpr int capacity = 128;

  explicit Valley(Trial first) : trials_{first}, best_(first) {}

  Trial best() const { return best_; }
  Trial latest() const { return trials_[count_ - 1]; }

  /// Returns whether the trial is the new best. During the scan, a tie goes to the lowest x.
  bool add(Trial trial, bool scanning) {
    trials_[count_++] = trial;
    const bool improves =
        trial.cost < best_.cost || (scanning && trial.cost == best_.cost && trial.x < best_.x);
    if (improves) best_ = trial;
    return improves;
  }

  /// How low the cost can be between the best trial's neighbours. If it is convex there, it lies
  /// above the line through any two trials, outside them; this allows for twice that fall.
  double floor() const {
    double fall = 0;
    for (const double direction : {-1, 1}) {
      const Trial* near = next(best_, direction);
      if (near == nullptr) continue;
      const Trial *behind = next(best_, -direction), *far = next(*near, direction);
      if (behind == nullptr && far == nullptr) return 0;
      const double lowest =
          behind != nullptr ? line_at(*behind, best_, near->x) : line_at(*far, *near, best_.x);
      // A line that passes above the best trial shows by how much the cost is not convex.
      fall = std::max(fall, abs(best_.cost - lowest));
    }
    return std::max(best_.cost - 2 * fall, 0.0);
  }

 private:
  static double line_at(Trial a, Trial b, double x) {
    return b.cost + (b.cost - a.cost) * (x - b.x) / (b.x - a.x);
  }

  /// The nearest trial in a direction, or null.
  const Trial* next(Trial from, double direction) const {
    const Trial* found = nullptr;
    for (const Trial& trial : std::span(trials_).first(count_)) {
      const bool nearer = found == nullptr || (found->x - trial.x) * direction > 0;
      if ((trial.x - from.x) * direction > 0 && nearer) found = &trial;
    }
    return found;
  }

  std::array<Trial, capacity> trials_;
  std::size_t count_ = 1;
  Trial best_;
};

struct Search {
  Interval range;
  int scan_points = 0;
  double scale = 1;      ///< Every trial has at most log10(scale) decimals.
  double guess = 0;      ///< Where the scan starts. A good one saves time.
  bool thorough = true;  ///< If not, the scan turns back where the cost climbs steeply.
  double wanted = 0;     ///< The search gives up once it cannot get below this cost.
};

/// Scans for the best valley, then narrows it by golden section. cost_at(x, to_beat) may give any
/// higher value in place of a cost that is not below `to_beat`.
template <class Cost>
Minimum minimise(const Search& search, const Cost& cost_at) {
  constexpr int golden_steps = 14;
  constexpr double golden_part = 0.3819660112501051;
  const auto rounded = [&](double x) { return round(x * search.scale) / search.scale; };
  Interval range = search.range;
  const double spacing = (range.high - range.low) / (search.scan_points - 1);

  const int start = spacing > 0
                        ? static_cast<int>(round(std::clamp((search.guess - range.low) / spacing,
                                                            0.0, search.scan_points - 1.0)))
                        : 0;
  const double first = rounded(range.low + start * spacing);
  Valley valley({first, cost_at(first, 1e300)});
  const auto improves = [&](double x, bool scanning = false) {
    x = rounded(x);
    return x != valley.best().x && valley.add({x, cost_at(x, valley.best().cost)}, scanning);
  };
  for (const int step : {-1, 1}) {
    for (int i = start + step; i >= 0 && i < search.scan_points; i += step) {
      const bool improved = improves(range.low + i * spacing, true);
      if (!search.thorough && !improved && valley.latest().cost > 1.25 * valley.best().cost) break;
    }
  }

  range = {std::max(range.low, valley.best().x - spacing),
           std::min(range.high, valley.best().x + spacing)};
  for (int step = 0; step < golden_steps; ++step) {
    // The scan's spacing can hide a second valley, so a near miss gets a look to either side first.
    const bool trusted = step >= 4 || valley.floor() > 2 * search.wanted;
    if (trusted && valley.floor() > search.wanted) return {valley.best(), valley.floor()};
    const double centre = valley.best().x;
    const bool upwards = range.high - centre > centre - range.low;
    const double x = centre + golden_part * ((upwards ? range.high : range.low) - centre);
    if (improves(x)) {
      (upwards ? range.low : range.high) = centre;
    } else {
      (upwards ? range.high : range.low) = x;
    }
  }
  return {valley.best(), valley.best().cost};
}

}  // namespace jinc::detail
