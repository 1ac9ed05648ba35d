#include "cli/alpha_filter.hpp"

#include <algorithm>

#include "cli/channel_groups.hpp"
#include "io/image.hpp"

namespace jinc::cli {
namespace {

template <Sample T>
class AlphaFilter final : public RowFilter {
 public:
  explicit AlphaFilter(const AlphaSetup& setup)
      : setup_(setup),
        colors_(setup.color.options.channels),
        floats_(colors_ + (setup.weight ? 1 : 0)),
        white_(static_cast<float>(std::max(setup.color.plan.max_value(), 1))) {
    straight_.add(setup.color);
    straight_.add(setup.alpha);
    weighted_.add(setup.weighted_color);
    if (setup.weight) weighted_.add(*setup.weight);
  }

  void push(std::span<const std::byte> row, const Sink& sink) override {
    if (!premultiply(io::samples_of<T>(row))) translucent_rows_.push_back(next_input_);
    straight_.push(row);
    weighted_.push(float_row_);
    while (straight_.ready() && weighted_.ready()) {
      straight_.pop(output_);
      weighted_.pop(float_row_);
      if (transparency_reaches(next_output_)) unpremultiply();
      sink(output_);
      next_output_ += setup_.color.options.decimation;
    }
    if (++next_input_ == setup_.color.height) {
      next_input_ = next_output_ = 0;
      translucent_rows_.clear();
    }
  }

 private:
  /// Fills float_row_, and says whether the row is opaque.
  bool premultiply(std::span<const T> row) {
    float_row_.resize(sizeof(float) * setup_.color.width * floats_);
    float* out = io::samples_of<float>(std::span(float_row_)).data();
    bool opaque = true;
    for (std::size_t start = 0; start < row.size(); start += colors_ + 1, out += floats_) {
      const float opacity = row[start + colors_] / white_;
      opaque &= opacity == 1;
      for (int c = 0; c < colors_; ++c) out[c] = opacity == 0 ? 0 : row[start + c] * opacity;
      if (setup_.weight) out[colors_] = opacity;
    }
    return opaque;
  }

  bool transparency_reaches(int y) {
    while (!translucent_rows_.empty() && translucent_rows_.front() < y - setup_.radius) {
      translucent_rows_.pop_front();
    }
    return !translucent_rows_.empty() && translucent_rows_.front() <= y + setup_.radius;
  }

  /// Replaces the colours in output_ by those in float_row_.
  void unpremultiply() {
    const std::span<T> row = io::samples_of<T>(std::span(output_));
    const float* in = io::samples_of<float>(std::span(float_row_)).data();
    for (std::size_t start = 0; start < row.size(); start += colors_ + 1, in += floats_) {
      const float weight = setup_.weight ? in[colors_] : 1;
      const bool visible = row[start + colors_] > 0 && weight > 0;
      for (int c = 0; c < colors_; ++c) {
        const float value = visible ? in[c] / weight + setup_.offset : 0;
        row[start + c] = static_cast<T>(
            std::is_same_v<T, float> ? value : std::clamp(value + 0.5F, 0.0F, white_));
      }
    }
  }

  AlphaSetup setup_;
  int colors_;
  int floats_;
  float white_;
  ChannelGroups straight_;
  ChannelGroups weighted_;
  std::vector<std::byte> float_row_;
  std::vector<std::byte> output_;
  std::deque<int> translucent_rows_;
  int next_input_ = 0;
  int next_output_ = 0;  ///< As the input row at its centre.
};

}  // namespace

std::unique_ptr<RowFilter> make_alpha_filter(const AlphaSetup& setup) {
  std::unique_ptr<RowFilter> filter;
  io::with_sample_type(setup.color.plan.sample_type(),
                       [&]<Sample T>(T) { filter = std::make_unique<AlphaFilter<T>>(setup); });
  return filter;
}

}  // namespace jinc::cli
