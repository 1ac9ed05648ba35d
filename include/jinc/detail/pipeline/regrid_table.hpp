#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <span>

#include "jinc/detail/carver.hpp"
#include "jinc/detail/design/bessel.hpp"
#include "jinc/detail/pipeline/grid.hpp"
#include "jinc/detail/pixels/row_ops.hpp"
#include "jinc/detail/run/workspace.hpp"
#include "jinc/frame_format.hpp"

// Plans the move of chroma to a grid with 1/4 to 4 times the step. Each output is the normalised
// sum of the samples around it, weighed by the round kernel of size 3 whose cut-off is the Nyquist
// limit of the coarser grid. Along an axis that stays as it is, nothing is mixed.
namespace jinc::detail {

/// In steps of the coarser grid. The window ends at 2, but no weight past this reaches 0.5% of the
/// centre's, and leaving those out takes 8 taps where there would be 13.
inline constexpr double regrid_reach = 1.7;

constexpr double regrid_weight(double distance) {
  if (distance >= regrid_reach) return 0;
  return jinc_function(pi * distance) * (0.5 + 0.5 * cos_pi(distance / 2));
}

/// Output up * q + p is made of the inputs from down * q + first[p] to down * q + last[p].
struct RegridAxis {
  int up = 1;
  int down = 1;
  std::array<int, 4> first{};
  std::array<int, 4> last{};
  int taps = 1;  ///< The most that a phase has.
  int in_length = 0;

  constexpr int input_for(int output, const std::array<int, 4>& offsets) const {
    const std::int64_t input =
        std::int64_t{output / up} * down + offsets[static_cast<std::size_t>(output % up)];
    return static_cast<int>(std::clamp<std::int64_t>(input, 0, in_length - 1));
  }
};

/// Weights follow, by row phase, column phase, row and column, each as a Tap has it.
struct RegridHeader {
  SampleType type{};  ///< u8 or f32.
  int out_width = 0;
  RegridAxis x{};
  RegridAxis y{};

  static constexpr std::size_t words = 2 + 2 * sizeof(RegridAxis) / 4;
  using Words = std::array<std::uint32_t, words>;

  static constexpr RegridHeader read(const std::uint32_t* table) {
    Words copy{};
    for (std::uint32_t& word : copy) word = *table++;
    return std::bit_cast<RegridHeader>(copy);
  }

  constexpr int phase_taps() const { return x.taps * y.taps; }
  constexpr std::size_t table_words() const {
    return words + static_cast<std::size_t>(x.up * y.up * phase_taps());
  }
  /// In blocks of x.down samples: the border on either side of a ring row.
  static constexpr int margin = 3;
  /// A ring row has one such run of samples for each of the x.down phases of its columns.
  constexpr int run_length() const {
    return round_up(ceil_div(x.in_length, x.down) + 2 * margin, widest_vector);
  }
  constexpr std::size_t ring_sample_bytes() const { return type == SampleType::u8 ? 2 : 4; }
};

/// For a header whose x.down is above 1.
constexpr RowOp regrid_split_op(const RegridHeader& header) {
  return shuffle_op(RowOp::split, header.x.down,
                    header.type == SampleType::u8 ? SampleType::u16 : SampleType::f32);
}

/// The workspace of one filter, which starts at a cache line.
struct RegridMemory {
  std::byte* ring;
  std::byte* padded;  ///< A row with its borders, before it is split into phases.
  Tap* taps;

  constexpr RegridMemory(const RegridHeader& header, Carver& carver)
      : ring(take_rows(header, header.y.taps, carver)),
        padded(take_rows(header, header.x.down > 1 ? 1 : 0, carver)),
        taps(carver.take<Tap>(header.table_words() - RegridHeader::words).data()) {}

 private:
  static constexpr std::byte* take_rows(const RegridHeader& header, int rows, Carver& carver) {
    const auto samples =
        static_cast<std::uint64_t>(header.x.down) * static_cast<std::uint64_t>(header.run_length());
    return carver
        .take<std::byte>(static_cast<std::uint64_t>(rows) * samples * header.ring_sample_bytes())
        .data();
  }
};

class RegridPlanner {
 public:
  constexpr RegridPlanner(SampleType type, Grid from, Grid to, FrameSize in_size, int out_width)
      : from_(from),
        to_(to),
        header_{type, out_width, axis_of(from.x, to.x, in_size.width),
                axis_of(from.y, to.y, in_size.height)} {}

  constexpr const RegridHeader& header() const { return header_; }

  constexpr std::uint64_t workspace_size() const {
    Carver carver(1);
    static_cast<void>(RegridMemory(header_, carver));
    return carver.used();
  }

  struct Accuracy {
    double gain = 1;   ///< The most by which it multiplies an error of its input.
    double error = 0;  ///< What it adds: in levels for bytes, and relative to 1 for floats.
  };

  /// Writes header().table_words().
  constexpr Accuracy write(std::uint32_t* table) const {
    for (const std::uint32_t word : std::bit_cast<RegridHeader::Words>(header_)) *table++ = word;
    Accuracy worst;
    for (int phase = 0; phase < header_.x.up * header_.y.up; ++phase) {
      const Accuracy each = write_phase(phase % header_.x.up, phase / header_.x.up, table);
      worst = {std::max(worst.gain, each.gain), std::max(worst.error, each.error)};
      table += header_.phase_taps();
    }
    return worst;
  }

 private:
  /// From output `phase` to input `input`, in steps of the coarser grid.
  static constexpr double distance(GridAxis from, GridAxis to, int phase, int input) {
    return (from.origin + from.step * input - to.origin - to.step * phase) /
           std::max(from.step, to.step);
  }

  static constexpr RegridAxis axis_of(GridAxis from, GridAxis to, int in_length) {
    RegridAxis axis{.up = std::max(1, from.step / to.step),
                    .down = std::max(1, to.step / from.step),
                    .in_length = in_length};
    for (int phase = 0; from != to && phase < axis.up; ++phase) {
      int& first = axis.first[static_cast<std::size_t>(phase)];
      int& last = axis.last[static_cast<std::size_t>(phase)];
      while (distance(from, to, phase, first - 1) > -regrid_reach) --first;
      while (distance(from, to, phase, last + 1) < regrid_reach) ++last;
      axis.taps = std::max(axis.taps, last - first + 1);
    }
    return axis;
  }

  constexpr double weight(int phase_x, int phase_y, int tap) const {
    const int column = header_.x.first[static_cast<std::size_t>(phase_x)] + tap % header_.x.taps;
    const int row = header_.y.first[static_cast<std::size_t>(phase_y)] + tap / header_.x.taps;
    const double dx = distance(from_.x, to_.x, phase_x, column);
    const double dy = distance(from_.y, to_.y, phase_y, row);
    return regrid_weight(sqrt(dx * dx + dy * dy));
  }

  constexpr Accuracy write_phase(int phase_x, int phase_y, std::uint32_t* words) const {
    double sum = 0;
    for (int tap = 0; tap < header_.phase_taps(); ++tap) sum += weight(phase_x, phase_y, tap);
    const bool bytes = header_.type == SampleType::u8;
    constexpr double unit = 1 << byte_weight_bits;
    Accuracy accuracy{0, bytes ? 0.5 : 0};
    // Each weight takes over what rounding left of the one before, so that they sum to exactly 1.
    double left = 0;
    for (int tap = 0; tap < header_.phase_taps(); ++tap) {
      const double exact = weight(phase_x, phase_y, tap) / sum;
      const double whole = exact == 0 ? 0 : round(exact * unit + left);
      left += exact * unit - whole;
      words[tap] = bytes ? static_cast<std::uint32_t>(static_cast<std::int32_t>(whole))
                         : std::bit_cast<std::uint32_t>(static_cast<float>(exact));
      if (exact == 0) continue;
      accuracy.gain += abs(exact);
      accuracy.error += bytes ? 128 * abs(whole / unit - exact) + 0.5 / (1 << widened_fraction_bits)
                              : power_of_two(-23);
    }
    return accuracy;
  }

  Grid from_;
  Grid to_;
  RegridHeader header_;
};

}  // namespace jinc::detail
