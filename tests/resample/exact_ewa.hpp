#pragma once

#include <cmath>
#include <numbers>
#include <string_view>
#include <vector>

#include "support/reference.hpp"

// Elliptical weighted averaging by its definition, in double precision and with the C library's
// Bessel function. It shares no code with the library.
namespace jinc::test {

/// A kernel by the name that the manual gives it.
class ExactKernel {
 public:
  explicit ExactKernel(std::string_view name, double blur = 1) : blur_(blur) {
    if (name == "robidoux") b_ = 0.37821575509399867, c_ = 0.31089212245300067;
    if (name == "robidoux-sharp") b_ = 0.2620145123990142, c_ = 0.3689927438004929;
    if (name == "lanczos-sharp") blur_ *= 0.9812505644269356;
    if (name == "lanczos2-sharp") blur_ *= 0.9549963639785485;
    if (name == "lanczos4-sharpest") blur_ *= 0.8845120932605005;
    support_ = b_ != 0                        ? 2
               : name.starts_with("lanczos2") ? 2.2331305943815286
               : name.starts_with("lanczos4") ? 4.2410628637960699
                                              : 3.2383154841662362;
  }

  double radius() const { return support_ * blur_; }

  double operator()(double distance) const {
    const double r = distance / blur_;
    if (r >= support_) return 0;
    if (b_ == 0) return jinc(r) * jinc(1.2196698912665045 * r / support_);
    if (r < 1) {
      return ((12 - 9 * b_ - 6 * c_) * r * r * r + (-18 + 12 * b_ + 6 * c_) * r * r + 6 - 2 * b_) /
             6;
    }
    return ((-b_ - 6 * c_) * r * r * r + (6 * b_ + 30 * c_) * r * r + (-12 * b_ - 48 * c_) * r +
            8 * b_ + 24 * c_) /
           6;
  }

  /// Where the weight first turns negative.
  double main_lobe() const {
    double low = 0;
    double high = 1.5 * blur_;
    for (int step = 0; step < 50; ++step)
      ((*this)((low + high) / 2) > 0 ? low : high) = (low + high) / 2;
    return low;
  }

 private:
  static double jinc(double x) {
    return x == 0 ? 1 : 2 * ::j1(std::numbers::pi * x) / (std::numbers::pi * x);
  }

  double blur_;
  double support_ = 0;
  double b_ = 0;
  double c_ = 0;
};

/// Output i lies at source position first + i * scale.
struct ExactAxis {
  int source = 0;
  int output = 0;
  double first = 0;
  double scale = 1;

  /// The source from `start` to `start + length`, where its edges are 0 and `source`.
  static ExactAxis cropped(int source, int output, double start, double length) {
    return {source, output, start + 0.5 * length / output - 0.5, length / output};
  }
  static ExactAxis whole(int source, int output) { return cropped(source, output, 0, source); }

  double position(int i) const { return first + i * scale; }
  double stretch() const { return std::max(scale, 1.0); }
};

struct ExactTap {
  int x = 0;  ///< Possibly outside the picture.
  int y = 0;
  double weight = 0;
  double distance = 0;
};

/// The taps of one output, summing to 1.
inline std::vector<ExactTap> exact_taps(const ExactKernel& kernel, const ExactAxis& x,
                                        const ExactAxis& y, int i, int j) {
  const auto range = [&](const ExactAxis& axis, int at) {
    const double reach = kernel.radius() * axis.stretch();
    return std::pair{static_cast<int>(std::ceil(axis.position(at) - reach)),
                     static_cast<int>(std::floor(axis.position(at) + reach))};
  };
  const auto [left, right] = range(x, i);
  const auto [top, bottom] = range(y, j);
  std::vector<ExactTap> taps;
  double sum = 0;
  for (int row = top; row <= bottom; ++row) {
    for (int column = left; column <= right; ++column) {
      const double dx = (column - x.position(i)) / x.stretch();
      const double dy = (row - y.position(j)) / y.stretch();
      const double distance = std::sqrt(dx * dx + dy * dy);
      taps.push_back({column, row, kernel(distance), distance});
      sum += taps.back().weight;
    }
  }
  for (ExactTap& tap : taps) tap.weight /= sum;
  return taps;
}

struct ExactOptions {
  int channels = 1;
  Border border = Border::reflect;
  std::array<float, max_channels> border_value{};
  double anti_ringing = 0;
  double white = 0;  ///< What anti-ringing clamps to first; 0 for nothing.
};

/// Resizes tightly packed, interleaved rows. The result is not rounded.
template <class T>
std::vector<double> exact_resize(const std::vector<T>& image, const ExactKernel& kernel,
                                 const ExactAxis& x, const ExactAxis& y,
                                 const ExactOptions& options = {}) {
  const double main_lobe = kernel.main_lobe();
  std::vector<double> result;
  for (int j = 0; j < y.output; ++j) {
    for (int i = 0; i < x.output; ++i) {
      const std::vector<ExactTap> taps = exact_taps(kernel, x, y, i, j);
      for (int c = 0; c < options.channels; ++c) {
        double sum = 0;
        double low = HUGE_VAL;
        double high = -HUGE_VAL;
        for (const ExactTap& tap : taps) {
          const int column = reference_index(tap.x, x.source, options.border);
          const int row = reference_index(tap.y, y.source, options.border);
          const double sample = column < 0 || row < 0
                                    ? options.border_value[c]
                                    : image[(row * x.source + column) * options.channels + c];
          sum += tap.weight * sample;
          if (tap.distance < main_lobe) low = std::min(low, sample), high = std::max(high, sample);
        }
        if (options.anti_ringing != 0) {
          if (options.white != 0) sum = std::clamp(sum, 0.0, options.white);
          sum += options.anti_ringing * (std::clamp(sum, low, high) - sum);
        }
        result.push_back(sum);
      }
    }
  }
  return result;
}

}  // namespace jinc::test
