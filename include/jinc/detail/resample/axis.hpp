#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>

#include "jinc/stream_options.hpp"

// Where the outputs lie in the source, and which samples each one weighs. All of it is in integers,
// so a position is as exact at the end of a row as at its start.
namespace jinc::detail::resample {

inline constexpr int max_size = max_width;
inline constexpr int max_reduction = 1 << 16;
/// Leaves a position of 2^23 samples, which is a whole row and the widest kernel, within 63 bits.
inline constexpr std::int64_t max_unit = std::int64_t{1} << 40;

/// Requires divisor > 0.
constexpr std::int64_t floor_div(std::int64_t value, std::int64_t divisor) {
  return (value < 0 ? value - divisor + 1 : value) / divisor;
}

/// From 0 up to the divisor, for negative values too.
constexpr std::int64_t floor_mod(std::int64_t value, std::int64_t divisor) {
  return value - floor_div(value, divisor) * divisor;
}

/// Along one axis, output i lies at (origin + i * step) / unit, where source sample n lies at n.
struct Mapping {
  int source = 0;  ///< Samples in the source.
  int output = 0;
  std::int64_t origin = 0;
  std::int64_t step = 1;
  std::int64_t unit = 1;

  /// The whole source onto the whole output, with their outer edges together.
  static constexpr Mapping whole(int source, int output) {
    return {source, output, source - output, std::int64_t{2} * source, std::int64_t{2} * output};
  }

  friend constexpr bool operator==(const Mapping&, const Mapping&) = default;

  constexpr std::int64_t position(int i) const { return origin + i * step; }
  /// The kernel widens by this factor; it does not narrow when enlarging.
  constexpr double stretch() const {
    return step > unit ? static_cast<double>(step) / static_cast<double>(unit) : 1;
  }
  /// After this many outputs the kernel meets the samples in the same way again.
  constexpr std::int64_t period() const { return unit / std::gcd(step, unit); }

  constexpr bool has_sizes_in_range() const {
    return source >= 1 && source <= max_size && output >= 1 && output <= max_size && unit >= 1 &&
           unit <= max_unit && step >= 1;
  }
  constexpr bool has_reduction_in_range() const { return step <= unit * max_reduction; }
  /// An output may lie up to a step outside, as the chroma of an odd size does.
  constexpr bool lies_in_source() const {
    const std::int64_t end = source * unit + step;
    return origin >= -unit - step && origin <= end && (end - origin) / step >= output - 1;
  }
};

/// A mapping, and the samples under its kernel.
struct Axis : Mapping {
  double radius = 0;       ///< The kernel's, in 1 / unit of a sample.
  std::int64_t reach = 0;  ///< The same, rounded down.
  int taps = 0;            ///< The most samples under any output.
  int phases = 0;          ///< Output i has the taps of output i % phases.

  /// These may lie outside the source.
  constexpr int last(int i) const { return static_cast<int>(floor_div(position(i) + reach, unit)); }
  constexpr int first(int i) const {
    return static_cast<int>(floor_div(position(i) - reach + unit - 1, unit));
  }
  /// The most samples that the kernel could cover at any position.
  constexpr int most_taps() const { return static_cast<int>(2 * reach / unit) + 1; }

  /// The lowest sample that the border mirrors into the last output's kernel. Earlier outputs keep
  /// it too, so that lowest() never decreases.
  constexpr int lowest_mirrored(Border border) const {
    const int beyond = last(output - 1) - (source - 1);
    return source - 1 - mirror_depth(beyond, border);
  }
  constexpr int highest_mirrored(Border border) const { return mirror_depth(-first(0), border); }

  /// The range of real samples that output i needs, borders included. Neither end decreases with i.
  constexpr int lowest(int i, Border border) const {
    return std::max(0, std::min(first(i), lowest_mirrored(border)));
  }
  constexpr int highest(int i, Border border) const {
    return std::min(source - 1, std::max(last(i), highest_mirrored(border)));
  }
  /// At least highest(i) - lowest(i) + 1, for every output and border, were the source endless.
  constexpr int span() const {
    return taps + std::max(0, highest_mirrored(Border::reflect101) - last(0)) +
           std::max(0, first(output - 1) - lowest_mirrored(Border::reflect101));
  }

 private:
  /// How far in from the edge the border looks, for a position that is `beyond` it.
  constexpr int mirror_depth(int beyond, Border border) const {
    const int depth = border == Border::reflect101 ? beyond
                      : border == Border::reflect  ? beyond - 1
                                                   : 0;
    return std::clamp(depth, 0, source - 1);
  }
};

/// `radius` is the kernel's when it is not stretched.
constexpr Axis make_axis(Mapping mapping, double radius) {
  // In lowest terms, so that equal mappings give equal tables.
  const std::int64_t common = std::gcd(std::gcd(mapping.origin, mapping.step), mapping.unit);
  Axis axis{{mapping.source, mapping.output, mapping.origin / common, mapping.step / common,
             mapping.unit / common}};
  axis.radius = radius * static_cast<double>(std::max(axis.step, axis.unit));
  axis.reach = static_cast<std::int64_t>(axis.radius);
  axis.phases = static_cast<int>(std::min<std::int64_t>(axis.period(), axis.output));
  for (int i = 0; i < axis.phases && axis.taps < axis.most_taps(); ++i) {
    axis.taps = std::max(axis.taps, axis.last(i) - axis.first(i) + 1);
  }
  return axis;
}

}  // namespace jinc::detail::resample
