#include "io/png_filter.hpp"

#include <algorithm>
#include <limits>

// The loops here have no branches and stay within bytes, so that compilers vectorise them.
namespace jinc::io {
namespace {

using Byte = std::uint8_t;

constexpr Byte smaller(Byte a, Byte b) { return a < b ? a : b; }
constexpr Byte larger(Byte a, Byte b) { return a < b ? b : a; }
constexpr Byte distance(Byte a, Byte b) { return static_cast<Byte>(larger(a, b) - smaller(a, b)); }

/// Whichever neighbour is nearest to left + up - corner.
constexpr Byte paeth(Byte left, Byte up, Byte corner) {
  const Byte from_left = distance(up, corner);
  const Byte from_up = distance(left, corner);
  // If both lie on one side of the corner, its distance is the sum of the other two, and it loses.
  const Byte on_one_side = (up < corner) == (left < corner) ? 0xFF : 0;
  const auto from_corner = static_cast<Byte>(distance(from_left, from_up) | on_one_side);
  const Byte nearer = from_left <= from_up ? left : up;
  return smaller(from_left, from_up) <= from_corner ? nearer : corner;
}

/// Returns the sum of the differences' magnitudes, which for the longest row still fits.
template <class Predict>
std::uint32_t subtract(const Byte* row, const Byte* above, std::size_t pixel,
                       std::span<Byte> differences, Predict predict) {
  Byte* __restrict out = differences.data();
  std::uint32_t sum = 0;
  for (std::size_t i = 0; i < differences.size(); ++i) {
    const auto difference =
        static_cast<Byte>(row[i + pixel] - predict(row[i], above[i + pixel], above[i]));
    out[i] = difference;
    sum += smaller(difference, static_cast<Byte>(-difference));
  }
  return sum;
}

}  // namespace

PngRowFilter::PngRowFilter(std::size_t row_bytes, std::size_t pixel_bytes)
    : pixel_bytes_(pixel_bytes),
      row_(pixel_bytes + row_bytes),
      above_(pixel_bytes + row_bytes),
      best_(row_bytes),
      trial_(row_bytes) {}

std::span<std::byte> PngRowFilter::next_row() {
  return std::as_writable_bytes(std::span(row_).subspan(pixel_bytes_));
}

void PngRowFilter::append_filtered(std::vector<std::uint8_t>& output) {
  std::uint32_t least = std::numeric_limits<std::uint32_t>::max();
  Byte chosen = 0;
  const auto consider = [&](Byte number, auto predict) {
    if (least == 0) return;
    const std::uint32_t sum = subtract(row_.data(), above_.data(), pixel_bytes_, trial_, predict);
    if (sum >= least) return;
    least = sum;
    chosen = number;
    best_.swap(trial_);
  };
  consider(0, [](Byte, Byte, Byte) { return 0; });
  consider(1, [](Byte left, Byte, Byte) { return left; });
  consider(2, [](Byte, Byte up, Byte) { return up; });
  consider(3, [](Byte left, Byte up, Byte) { return (left + up) / 2; });
  consider(4, [](Byte left, Byte up, Byte corner) { return paeth(left, up, corner); });
  output.push_back(chosen);
  output.insert(output.end(), best_.begin(), best_.end());
  row_.swap(above_);
}

}  // namespace jinc::io
