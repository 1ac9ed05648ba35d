#pragma once

#include <string>

#include "jinc/pipeline_options.hpp"
#include "support/images.hpp"

namespace pipeline_test {

/// Gives options that have a source a resize of any kind. A mosaic grows to its least size.
inline void choose_resize(jinc::test::Random& random, jinc::PipelineOptions& options) {
  const int least = options.source.pixels.layout == jinc::PixelLayout::bayer ? 2 : 1;
  jinc::FrameSize& from = options.source_size;
  from = {std::max(from.width, least), std::max(from.height, least)};
  options.destination_size = {random.between(least, 12),
                              random.between(least, random.between(0, 2) == 0 ? 4 : 40)};
  jinc::Resize resize{.filter = jinc::all_resize_filters[random.between(0, 7)],
                      .border = static_cast<jinc::Border>(random.between(0, 2)),
                      .fit = static_cast<jinc::Fit>(random.between(0, 2)),
                      .background = {0.2, 0.9, 0.5, random.between(0, 1) == 0 ? 0.4 : 1}};
  if (random.between(0, 2) == 0) {
    const auto in_quarters = [&](int size, double& start, double& length) {
      const int quarters = random.between(1, 4 * size);
      length = quarters / 4.0;
      start = random.between(0, 4 * size - quarters) / 4.0;
    };
    jinc::Crop& crop = resize.crop.emplace();
    in_quarters(from.width, crop.x, crop.width);
    in_quarters(from.height, crop.y, crop.height);
    // A fraction of a crop would be rounded, which the model does not do.
    if (resize.fit == jinc::Fit::cover) resize.fit = jinc::Fit::stretch;
  }
  options.resize = resize;
  options.linear = random.between(0, 4) == 0;
  options.least_memory = random.between(0, 3) == 0;
}

inline std::string describe_resize(const jinc::PipelineOptions& options) {
  if (!options.resize) return "";
  using std::to_string;
  const jinc::Resize& resize = *options.resize;
  const jinc::Crop crop = resize.crop.value_or(jinc::Crop{});
  return ", " + to_string(options.source_size.width) + "x" + to_string(options.source_size.height) +
         " to " + to_string(options.destination_size.width) + "x" +
         to_string(options.destination_size.height) + ", " + name(resize.filter) + ", border " +
         to_string(static_cast<int>(resize.border)) + ", fit " +
         to_string(static_cast<int>(resize.fit)) + ", crop " + to_string(crop.x) + "," +
         to_string(crop.y) + "," + to_string(crop.width) + "," + to_string(crop.height) +
         (options.least_memory ? ", least memory" : "");
}

}  // namespace pipeline_test
