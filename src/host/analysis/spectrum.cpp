#include "analysis/spectrum.hpp"

#include <algorithm>
#include <cmath>

namespace jinc::analysis {
namespace {

constexpr int stencil = 6;
constexpr int margin = stencil / 2 - 1;

struct Matrix {
  int rows;
  int columns;
  std::vector<double> values = std::vector<double>(static_cast<std::size_t>(rows) * columns);

  double* operator[](int row) { return values.data() + row * columns; }
  const double* operator[](int row) const { return values.data() + row * columns; }
};

/// The transpose of `left`, times `right`.
Matrix transposed_product(const Matrix& left, const Matrix& right) {
  Matrix product{left.columns, right.columns};
  for (int row = 0; row < product.rows; ++row) {
    double* sums = product[row];
    for (int k = 0; k < left.rows; ++k) {
      const double factor = left[k][row];
      const double* terms = right[k];
      for (int column = 0; column < right.columns; ++column) sums[column] += factor * terms[column];
    }
  }
  return product;
}

/// Row k is the cosine or sine of k times each of the grid's frequencies.
Matrix waves(int count, int intervals, bool odd) {
  Matrix result{count, intervals + stencil};
  for (int k = 0; k < count; ++k) {
    for (int i = 0; i < result.columns; ++i) {
      const double turns = static_cast<double>(k * (i - margin)) / intervals;
      result[k][i] = odd ? detail::sin_pi(turns) : detail::cos_pi(turns);
    }
  }
  return result;
}

/// Lagrange's weights for a point that lies `fraction` past the stencil's third sample.
std::array<double, stencil> stencil_weights(double fraction) {
  const double a = fraction + 2;
  const double b = fraction + 1;
  const double c = fraction;
  const double d = fraction - 1;
  const double e = fraction - 2;
  const double f = fraction - 3;
  return {b * c * d * e * f / -120, a * c * d * e * f / 24,  a * b * d * e * f / -12,
          a * b * c * e * f / 12,   a * b * c * d * f / -24, a * b * c * d * e / 120};
}

}  // namespace

Spectrum::Spectrum(KernelView kernel)
    : intervals_(std::max(256, 4 * (std::max(kernel.extent.width, kernel.extent.height) + 1))),
      is_eightfold_(kernel.extent.width == kernel.extent.height) {
  for (Part& part : parts_) transform(kernel, part);
  const int radius = kernel.extent.width / 2;
  for (int y = -radius; y <= radius && is_eightfold_; ++y) {
    for (int x = -radius; x <= radius; ++x) {
      is_eightfold_ &= kernel(x, y) == kernel(y, x) && kernel(x, y) == kernel(-x, y);
    }
  }
}

void Spectrum::transform(KernelView kernel, Part& part) const {
  Matrix folded{kernel.extent.width / 2 + 1, kernel.extent.height / 2 + 1};
  const double sign_x = part.odd_x ? -1 : 1;
  const double sign_y = part.odd_y ? -1 : 1;
  for (int x = 0; x < folded.rows; ++x) {
    for (int y = 0; y < folded.columns; ++y) {
      // Opposite taps are paired first, so that they cancel exactly.
      const double sum = (kernel(x, y) + sign_x * sign_y * kernel(-x, -y)) +
                         (sign_x * kernel(-x, y) + sign_y * kernel(x, -y));
      folded[x][y] = sum * (x == 0 ? 0.5 : 1) * (y == 0 ? 0.5 : 1);
    }
  }
  if (std::all_of(folded.values.begin(), folded.values.end(), [](double v) { return v == 0; })) {
    return;
  }
  const Matrix rows = transposed_product(folded, waves(folded.rows, intervals_, part.odd_x));
  part.grid = transposed_product(waves(folded.columns, intervals_, part.odd_y), rows).values;
}

double Spectrum::interpolate(const Part& part, Frequency at) const {
  if (part.grid.empty()) return 0;
  const double x = std::min(std::abs(at.u), 1.0) * intervals_;
  const double y = std::min(std::abs(at.v), 1.0) * intervals_;
  const int left = static_cast<int>(x);
  const int top = static_cast<int>(y);
  const auto across = stencil_weights(x - left);
  const auto down = stencil_weights(y - top);
  double sum = 0;
  for (int j = 0; j < stencil; ++j) {
    const double* row = part.grid.data() + (top + j) * (intervals_ + stencil) + left;
    double row_sum = 0;
    for (int i = 0; i < stencil; ++i) row_sum += across[i] * row[i];
    sum += down[j] * row_sum;
  }
  return (part.odd_x && at.u < 0) != (part.odd_y && at.v < 0) ? -sum : sum;
}

double Spectrum::gain(Frequency at) const {
  const double real = interpolate(parts_[0], at) - interpolate(parts_[1], at);
  if (parts_[2].grid.empty() && parts_[3].grid.empty()) return real;
  return std::hypot(real, interpolate(parts_[2], at) + interpolate(parts_[3], at));
}

}  // namespace jinc::analysis
