#pragma once

#include "pipeline/model_frame.hpp"
#include "resample/exact_ewa.hpp"

namespace pipeline_test {

/// One channel resized by the manual's definition, to samples at `x` and `y` of the destination.
/// The options stretch or cover.
inline Channel exactly_resized(const Channel& from, Axis x, Axis y,
                               const jinc::PipelineOptions& options, double outside) {
  using jinc::test::ExactAxis;
  const jinc::Resize resize = options.resize.value_or(jinc::Resize{});
  const auto [width, height] = options.destination_size;
  jinc::Crop crop = resize.crop.value_or(
      jinc::Crop{0, 0, 1.0 * options.source_size.width, 1.0 * options.source_size.height});
  if (resize.fit == jinc::Fit::cover) {
    const double scale = std::min(crop.width / width, crop.height / height);
    crop = {crop.x + (crop.width - scale * width) / 2, crop.y + (crop.height - scale * height) / 2,
            scale * width, scale * height};
  }
  const auto mapped = [](Axis source, Axis output, double start, double scale) {
    const double pixel = start + (output.origin + 0.5) * scale - 0.5;
    return ExactAxis{source.count, output.count, (pixel - source.origin) / source.step,
                     output.step * scale / source.step};
  };
  const int fields = options.interlaced && from.y.count > 1 && y.count > 1 ? 2 : 1;
  Channel to{from.role, x, y};
  for (int field = 0; field < fields; ++field) {
    const auto own = [&](Axis axis) {
      return Axis{(axis.count - field + fields - 1) / fields, fields * axis.step,
                  axis.position(field)};
    };
    std::vector<double> rows;
    for (int j = field; j < from.y.count; j += fields)
      rows.insert(rows.end(), &from.values[j * from.x.count],
                  from.values.data() + (j + 1) * from.x.count);
    const std::vector<double> resized = jinc::test::exact_resize(
        rows, jinc::test::ExactKernel(name(resize.filter), resize.blur),
        mapped(from.x, x, crop.x, crop.width / width),
        mapped(own(from.y), own(y), crop.y, crop.height / height),
        {.border = resize.border, .border_value = {static_cast<float>(outside)}});
    for (int j = field; j < y.count; j += fields)
      std::copy_n(&resized[j / fields * x.count], x.count, &to.at(0, j));
  }
  return to;
}

}  // namespace pipeline_test
