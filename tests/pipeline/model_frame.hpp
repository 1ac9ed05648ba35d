#pragma once

#include <vector>

#include "jinc/pipeline_owning.hpp"

// Frames of any format, read and written a bit at a time from the formats' definitions.
namespace pipeline_test {

enum class Role { light, cb, cr, alpha, padding };

/// Along one axis, sample k lies at pixel origin + step * k.
struct Axis {
  int count = 0;
  int step = 1;
  double origin = 0;

  double position(int k) const { return origin + step * k; }
};

/// One colour, as values: 0 to 1, or for chroma -1/2 to 1/2.
struct Channel {
  Role role = Role::light;
  Axis x;
  Axis y;
  std::vector<double> values = std::vector<double>(static_cast<std::size_t>(x.count) * y.count);

  double& at(int i, int j) { return values[j * x.count + i]; }
  double at(int i, int j) const { return values[j * x.count + i]; }
  bool is_chroma() const { return role == Role::cb || role == Role::cr; }
};

/// The sample for a value of 0, what a value of 1 adds, and the largest sample; that is 0 for
/// floats.
struct Scale {
  double zero;
  double span;
  int largest;
};

class Frame {
 public:
  /// The range is specified. A mosaic counts as grey. All bytes are 0.
  Frame(const jinc::FrameFormat& format, jinc::FrameSize size);

  /// Grey, R G B, Y Cb Cr or the channels that are no colours, then alpha or padding.
  std::vector<Channel> channels() const;
  Scale scale(std::size_t channel) const { return places_[channel].scale; }
  /// Sets each sample to the nearest to value(channel, index of the channel, x, y).
  template <class Value>
  void paint(Value value) {
    std::vector<Channel> all = channels();
    for (std::size_t c = 0; c < all.size(); ++c) {
      for (int j = 0; j < all[c].y.count; ++j) {
        for (int i = 0; i < all[c].x.count; ++i)
          set(c, i, j, value(all[c], c, all[c].x.position(i), all[c].y.position(j)));
      }
    }
  }
  /// Far enough from the ends of the range that no filter of the tests overshoots them.
  void fill_with_noise(unsigned seed);

  jinc::FrameView<const std::byte> source() const { return layout.view(bytes.data()); }
  jinc::FrameView<std::byte> view() { return layout.view(bytes.data()); }
  /// Empty for a plane that has no row at row `y` of the picture.
  std::array<std::span<std::byte>, jinc::max_planes> rows(int y);

  jinc::FrameFormat format;
  jinc::FrameSize size;
  jinc::FrameLayout layout;
  std::vector<std::byte> bytes;

 private:
  struct Place {
    Role role;
    Axis x;
    Axis y;
    int plane = 0;
    int first = 0;  ///< In samples of a row.
    int stride = 1;
    Scale scale{};
  };

  void add_places();
  int bits_of(const Place& place) const;
  int bit_place(const Place& place, int i, int bit) const;
  double get(std::size_t channel, int i, int j) const;
  void set(std::size_t channel, int i, int j, double value);

  std::vector<Place> places_;
};

jinc::FrameFormat named(const char* name, jinc::ColorRange range = jinc::ColorRange::unspecified);

/// One of each way to hold pixels that are not a mosaic, with its range and matrix specified.
const std::vector<std::pair<const char*, jinc::FrameFormat>>& varied_formats();

/// These fail the test if a call fails. The workspace holds anything, and is at an odd address.
Frame run(const jinc::Pipeline& pipeline, const Frame& input);
Frame run(jinc::PipelineOptions options, const Frame& input);
Frame blank_output(const jinc::Pipeline& pipeline);

}  // namespace pipeline_test
