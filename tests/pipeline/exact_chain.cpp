#include "pipeline/exact_chain.hpp"

#include <cmath>
#include <functional>
#include <numbers>
#include <optional>

#include "resample/exact_channel.hpp"
#include "support/reference.hpp"

namespace pipeline_test {
namespace {

using namespace jinc;
using Channels = std::vector<Channel>;
using std::numbers::pi;

/// The round kernel at distance r, with a Hann window that ends at `radius`.
double round_kernel(double r, double cutoff, double radius) {
  if (r >= radius) return 0;
  const double z = pi * cutoff * r;
  return (r == 0 ? 1 : 2 * j1(z) / z) * (1 + std::cos(pi * r / radius)) / 2;
}

double decoded(double v, Transfer transfer) {
  if (v < 0) return -decoded(-v, transfer);
  constexpr double alpha = 1.09929682680944;
  switch (transfer) {
    case Transfer::srgb: return v <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4);
    case Transfer::bt709:
      return v < 4.5 * 0.018053968510807 ? v / 4.5 : std::pow((v + alpha - 1) / alpha, 1 / 0.45);
    case Transfer::gamma22: return std::pow(v, 2.2);
    case Transfer::gamma28: return std::pow(v, 2.8);
    case Transfer::linear: break;
  }
  return v;
}

/// By bisection, so that it is the inverse whatever the curve.
double encoded(double light, Transfer transfer) {
  double low = -4;
  double high = 4;
  for (int i = 0; i < 40; ++i)
    (decoded((low + high) / 2, transfer) < light ? low : high) = (low + high) / 2;
  return low;
}

/// Cb and Cr are the scaled differences of blue and red from luma.
struct Weights {
  double red, blue;

  explicit Weights(ColorMatrix matrix)
      : red(matrix == ColorMatrix::bt601   ? 0.299
            : matrix == ColorMatrix::bt709 ? 0.2126
                                           : 0.2627),
        blue(matrix == ColorMatrix::bt601   ? 0.114
             : matrix == ColorMatrix::bt709 ? 0.0722
                                            : 0.0593) {}

  void to_yuv(Channels& colors) const {
    for (std::size_t i = 0; i < colors[0].values.size(); ++i) {
      const double r = colors[0].values[i], g = colors[1].values[i], b = colors[2].values[i];
      const double y = colors[0].values[i] = red * r + (1 - red - blue) * g + blue * b;
      colors[1].values[i] = (b - y) / (2 * (1 - blue));
      colors[2].values[i] = (r - y) / (2 * (1 - red));
    }
    colors[1].role = Role::cb;
    colors[2].role = Role::cr;
  }

  void to_rgb(Channels& colors) const {
    for (std::size_t i = 0; i < colors[0].values.size(); ++i) {
      const double y = colors[0].values[i];
      const double b = y + 2 * (1 - blue) * colors[1].values[i];
      const double r = colors[0].values[i] = y + 2 * (1 - red) * colors[2].values[i];
      colors[1].values[i] = (y - red * r - blue * b) / (1 - red - blue);
      colors[2].values[i] = b;
    }
    colors[1].role = colors[2].role = Role::light;
  }
};

bool same_places(const Axis& a, const Axis& b) { return a.step == b.step && a.origin == b.origin; }

class Chain {
 public:
  Chain(const PipelineOptions& options, const Frame& input)
      : options_(options),
        source_(input.scale(0)),
        colors_(input.channels()),
        matrix_(input.format.matrix),
        destination_(options.destination.value()) {
    if (colors_.back().role == Role::alpha) alpha_ = colors_.back();
    if (colors_.back().role >= Role::alpha) colors_.pop_back();
    const bool is_color = input.format.channels == 1 && colors_.size() == 3;
    if (is_color && destination_.pixels.layout == PixelLayout::grey) {
      if (!is_yuv()) Weights(destination_.matrix).to_yuv(colors_);
      colors_.resize(1);
    }
  }

  Channels result(std::vector<double>* opacity) {
    if (!options_.kernel.taps.empty() || options_.design.size > 0 || options_.resize)
      filter(opacity);
    Channels result = Frame(destination_, {colors_[0].x.count, colors_[0].y.count}).channels();
    convert(result);
    for (std::size_t c = 0; c < result.size(); ++c) {
      std::vector<double>& values = result[c].values;
      if (result[c].role == Role::alpha && alpha_) {
        values = alpha_->values;
      } else if (result[c].role >= Role::alpha) {
        std::fill(values.begin(), values.end(), 1);
      } else if (colors_.size() == 1 && result[c].is_chroma()) {
        std::fill(values.begin(), values.end(), 0);
      } else {
        values = colors_[colors_.size() > 1 ? c : 0].values;
      }
    }
    return result;
  }

 private:
  bool is_yuv() const { return colors_.size() > 1 && colors_[1].is_chroma(); }
  bool wants_yuv() const { return destination_.pixels.layout >= PixelLayout::planar; }
  bool changes_axes() const { return !wants_yuv() || matrix_ != destination_.matrix; }

  void convert(const Channels& wanted) {
    if (is_yuv() && changes_axes()) to_rgb();
    if (colors_.size() == 1 || !wants_yuv()) return;
    if (!is_yuv()) Weights(destination_.matrix).to_yuv(colors_);
    move_chroma(wanted[1]);
  }

  void to_rgb() {
    move_chroma(colors_[0]);
    Weights(matrix_).to_rgb(colors_);
  }

  void move_chroma(const Channel& like) {
    for (const std::size_t c : {1, 2}) colors_[c] = moved(colors_[c], like.x, like.y);
  }

  Channel moved(const Channel& from, Axis x, Axis y) const {
    const int fields = options_.interlaced && from.y.count > 1 && y.count > 1 ? 2 : 1;
    const int reach_x = same_places(from.x, x) ? 0 : 9;
    const int reach_y = same_places(from.y, y) ? 0 : 5;
    Channel to{from.role, x, y};
    for (int at = 0; at < x.count * y.count; ++at) {
      const int i = at % x.count, j = at / x.count, field = j % fields;
      const int near_i = i * x.step / from.x.step, near_j = j / fields * y.step / from.y.step;
      const int field_rows = (from.y.count - field + fields - 1) / fields;
      double sum = 0;
      for (int l = near_j - reach_y; l <= near_j + reach_y; ++l) {
        for (int k = near_i - reach_x; k <= near_i + reach_x; ++k) {
          const double r =
              std::hypot((from.x.position(k) - x.position(i)) / std::max(from.x.step, x.step),
                         (from.y.position(l * fields + field) - y.position(j)) /
                             (fields * std::max(from.y.step, y.step)));
          if (r >= 1.7) continue;
          const double weight = round_kernel(r, 1, 2);
          sum += weight;
          to.at(i, j) += weight * from.at(std::clamp(k, 0, from.x.count - 1),
                                          std::clamp(l, 0, field_rows - 1) * fields + field);
        }
      }
      to.at(i, j) /= sum;
    }
    return to;
  }

  double gain() const {
    double sum = options_.kernel.taps.empty() ? 1 : 0;
    for (const double tap : options_.kernel.taps) sum += tap;
    return sum;
  }

  /// Without the gain's effect on a channel's own zero.
  Channel convolved(const Channel& from, double outside, bool picks = false) const {
    if (options_.resize) {
      const bool goes_straight = from.is_chroma() && !options_.linear && !alpha_;
      const std::vector<Channel> wanted = Frame(destination_, options_.destination_size).channels();
      const Channel& like = wanted[goes_straight && !changes_axes() ? 1 : 0];
      return exactly_resized(from, like.x, like.y, options_, outside);
    }
    const int fields = options_.interlaced ? 2 : 1;
    const int by = options_.decimation;
    std::vector<double> taps{1};
    KernelView kernel = picks ? KernelView{taps, {1, 1}} : KernelView(options_.kernel);
    if (kernel.taps.empty()) {
      const int size = options_.design.size, radius = size / 2;
      taps.assign(static_cast<std::size_t>(size) * size, 0);
      double sum = 0;
      for (int at = 0; at < size * size; ++at) {
        const int row = at / size;
        const double r =
            std::hypot((at % size - radius) * from.x.step, (row - radius) * from.y.step * fields);
        sum += taps[at] = round_kernel(r, options_.design.cutoff.fraction(), radius + 1);
      }
      for (double& tap : taps) tap /= sum;
      kernel = {taps, {size, size}};
    }
    const auto smaller = [by](Axis axis) {
      return Axis{(axis.count + by - 1) / by, axis.step, axis.origin};
    };
    Channel to{from.role, smaller(from.x), smaller(from.y)};
    for (int field = 0; field < std::min(fields, to.y.count); ++field) {
      std::vector<double> own;
      for (int j = field; j < from.y.count; j += fields)
        own.insert(own.end(), &from.values[j * from.x.count],
                   from.values.data() + (j + 1) * from.x.count);
      const std::vector<double> filtered =
          test::reference_filter(own, from.x.count, static_cast<int>(own.size()) / from.x.count,
                                 kernel, {1, options_.border, {static_cast<float>(outside)}, by});
      for (int j = field; j < to.y.count; j += fields)
        std::copy_n(&filtered[j / fields * to.x.count], to.x.count, &to.at(0, j));
    }
    return to;
  }

  void filter(std::vector<double>* opacity) {
    const bool flat = std::abs(gain()) < 1e-9;
    const bool linear = options_.linear;
    if (is_yuv() && linear) to_rgb();
    if (is_yuv() && alpha_) move_chroma(colors_[0]);
    if (is_yuv() && options_.decimation > 1) {
      const Channel wanted =
          changes_axes() ? colors_[0] : Frame(destination_, options_.source_size).channels()[1];
      if (wanted.x.step < colors_[1].x.step || wanted.y.step < colors_[1].y.step)
        move_chroma(wanted);
    }
    const std::optional<Channel> weights = alpha_;
    if (alpha_) {
      alpha_ = convolved(*alpha_, 1, flat);
      for (double& value : alpha_->values) value /= flat ? 1 : gain();
      if (opacity != nullptr && !flat) *opacity = alpha_->values;
    }
    for (Channel& color : colors_) {
      // Light is filtered about black, and other samples about sample 0.
      const double origin = color.is_chroma() || linear ? 0 : -source_.zero / source_.span;
      const auto enter = [&](double v) {
        return linear ? decoded(v, options_.transfer) : v - origin;
      };
      for (std::size_t i = 0; i < color.values.size(); ++i)
        color.values[i] = enter(color.values[i]) * (weights ? weights->values[i] : 1);
      const double border = (options_.border_value - source_.zero) / source_.span;
      color = convolved(color, color.is_chroma() ? 0 : enter(border));
      const double offset = options_.offset - (linear && flat ? source_.zero : 0);
      for (std::size_t i = 0; i < color.values.size(); ++i) {
        double& value = color.values[i];
        if (weights && !flat) value /= alpha_->values[i];
        value = linear ? encoded(value, options_.transfer) : value + origin;
        if (!color.is_chroma()) value += offset / source_.span;
      }
    }
  }

  const PipelineOptions& options_;
  Scale source_;
  Channels colors_;
  std::optional<Channel> alpha_;
  ColorMatrix matrix_;
  FrameFormat destination_;
};

}  // namespace

std::vector<Channel> exact_chain(const PipelineOptions& options, const Frame& input,
                                 std::vector<double>* opacity) {
  return Chain(options, input).result(opacity);
}

}  // namespace pipeline_test
