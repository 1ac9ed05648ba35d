#pragma once

#include <cmath>
#include <map>
#include <vector>

#include "jinc/plan.hpp"

// Reads back from a table the kernel that it really applies, to aim inputs at its error.
namespace jinc::test {

/// Weights by source offset.
using Line = std::map<int, double>;

inline double stored_tap(const Plan& plan, const detail::Stage& stage, int line, int tap,
                         int output) {
  const std::uint32_t* words = plan.table().data() + stage.offset;
  const int size = detail::pair_words(plan.arithmetic());
  const std::uint32_t* pair =
      words + 2 * stage.outputs +
      ((line * ((stage.taps + 1) / 2) + tap / 2) * stage.outputs + output) * size;
  if (size == 1)
    return std::ldexp(static_cast<std::int16_t>(*pair >> (tap % 2 * 16)),
                      -static_cast<int>(words[2 * output + 1]));
  if (size == 2) return std::bit_cast<float>(pair[tap % 2]);
  return std::bit_cast<double>(pair[tap % 2 * 2] | std::uint64_t{pair[tap % 2 * 2 + 1]} << 32);
}

inline Line stored_line(const Plan& plan, const detail::Stage& stage, int line, int output,
                        int first, int step = 1) {
  Line weights;
  for (int tap = 0; tap < stage.taps; ++tap) {
    const double weight = stored_tap(plan, stage, line, tap, output);
    weights[(first + tap) * step] += weight;
    if (stage.mirrored) weights[(first + stage.length - 1 - tap) * step] += weight;
  }
  return weights;
}

inline Line convolved(const Line& a, const Line& b) {
  Line result;
  for (const auto& [i, x] : a) {
    for (const auto& [j, y] : b) result[i + j] += x * y;
  }
  return result;
}

/// Rows by source offset. For multirate, at the columns that are multiples of the rate. For a
/// spectral plan, before any band is dropped.
inline std::map<int, Line> stored_kernel(const Plan& plan) {
  const detail::TableHeader header = detail::read_header(plan.table().data());
  const detail::Stages stages(header);
  std::map<int, Line> rows;
  if (plan.algorithm() == Algorithm::folded) {
    detail::for_each_orbit(
        header.x.last, header.has(detail::Variant::disc), [&](detail::Orbit orbit, int index) {
          const double scale = detail::output_lift(header) != 0 ? 8.0 / orbit.size() : 1;
          for (const int a : {-orbit.near, orbit.near}) {
            for (const int b : {-orbit.far, orbit.far})
              rows[a][b] = rows[b][a] = scale * stored_tap(plan, stages.horizontal, 0, index, 0);
          }
        });
    return rows;
  }
  for (int line = 0; line < stages.horizontal.lines; ++line) {
    Line row = stored_line(plan, stages.horizontal, line, 0, header.x.first, header.rate);
    if (plan.algorithm() == Algorithm::multirate) {
      row = convolved(row, stored_line(plan, stages.decimate, 0, 0, 0));
      row = convolved(
          row, stored_line(plan, stages.interpolate, 0, 0, 1 - header.resampler_taps, header.rate));
    }
    Line column;
    if (plan.algorithm() == Algorithm::direct) {
      column[header.y.first + line] = 1;
    } else if (plan.algorithm() == Algorithm::spectral) {
      column[header.y.last - line] = 1;
      column[header.y.first + line] += header.y.mirrored;
    } else {
      column = stored_line(plan, stages.vertical, 0, line, header.y.first);
    }
    for (const auto& [dy, v] : column) {
      for (const auto& [dx, h] : row) rows[dy][dx] += v * h;
    }
  }
  return rows;
}

}  // namespace jinc::test
