#pragma once

#include <memory>
#include <string>

#include "jinc/detail/resample/planner.hpp"
#include "jinc/detail/resample/stream.hpp"
#include "resample/exact_ewa.hpp"
#include "support/images.hpp"

// Drives the resampler for one component, as the pipeline does.
namespace jinc::test {

namespace resample = detail::resample;
using resample::Mapping;
using resample::Request;

inline Request resizing(int width, int height, int to_width, int to_height, int max_value = 255,
                        ResizeFilter filter = ResizeFilter::lanczos) {
  return {.x = Mapping::whole(width, to_width),
          .y = Mapping::whole(height, to_height),
          .filter = filter,
          .type = max_value == 0     ? SampleType::f32
                  : max_value <= 255 ? SampleType::u8
                                     : SampleType::u16,
          .max_value = max_value};
}

inline std::string describe(const Request& request) {
  std::string text;
  for (const Mapping& m : {request.x, request.y}) {
    text += std::to_string(m.source) + " to " + std::to_string(m.output) + " at (" +
            std::to_string(m.origin) + " + " + std::to_string(m.step) + " i) / " +
            std::to_string(m.unit) + ", ";
  }
  return text + name(request.filter) + ", blur " + std::to_string(request.blur) + ", white " +
         std::to_string(request.max_value) + ", tolerance " + std::to_string(request.tolerance) +
         (request.least_memory ? ", least memory" : "");
}

inline ExactAxis exact_axis(const Mapping& mapping) {
  const auto unit = static_cast<double>(mapping.unit);
  return {mapping.source, mapping.output, static_cast<double>(mapping.origin) / unit,
          static_cast<double>(mapping.step) / unit};
}

/// Made in memory of exactly the stated sizes, and cut to the words that it uses.
inline std::vector<std::uint32_t> planned(const Request& request) {
  std::vector<std::uint32_t> table(resample::table_capacity(request), 0xA5A5A5A5);
  std::vector<double> scratch(resample::scratch_size(request), NAN);
  REQUIRE(resample::write_plan(request, table, scratch) == Status::ok);
  REQUIRE(resample::check_table(table) == Status::ok);
  return {table.begin(), table.begin() + resample::read_header(table.data()).words};
}

/// A stream in a workspace of exactly the stated size, off any alignment and full of NaNs.
struct RunningStream : resample::Stream {
  std::vector<std::byte> workspace;

  RunningStream(const std::vector<std::uint32_t>& table, const ExactOptions& options,
                Backend backend = Backend::automatic) {
    const resample::Header plan = resample::read_header(table.data());
    workspace.assign(1 + resample::workspace_size(plan, options.channels), std::byte{0xFF});
    start(table.data(), options.channels, options.border, options.border_value,
          resample::find_routines(resample::code_of(plan), backend), workspace.data() + 1);
  }

  /// Computes the output rows from `first` up to `end`.
  template <Sample T>
  void run(const Image<T>& source, Image<T>& result, int first, int end) {
    int input = seek(first);
    for (int row = first; row < end; ++row) {
      while (!ready()) write_row(source.row(input++).data());
      read_row(&result.at(0, row));
    }
  }
};

template <Sample T>
Image<T> resized(const std::vector<std::uint32_t>& table, const Image<T>& source,
                 ExactOptions options = {}, Backend backend = Backend::automatic) {
  options.channels = source.channels;
  RunningStream stream(table, options, backend);
  Image<T> result{stream.header().x.output, stream.header().y.output, source.channels};
  stream.run(source, result, 0, result.height);
  return result;
}

template <Sample T>
std::vector<double> exactly_resized(const Request& request, const Image<T>& source,
                                    ExactOptions options = {}) {
  options.channels = source.channels;
  options.anti_ringing = request.anti_ringing;
  options.white = request.max_value;
  return exact_resize(source.samples, ExactKernel(name(request.filter), request.blur),
                      exact_axis(request.x), exact_axis(request.y), options);
}

/// Any filter and depth, enlarging, shrinking a little or a lot, and with or without a crop.
inline Request random_request(Random& random) {
  const auto mapping = [&] {
    const int kind = random.between(0, 5);
    const int source = kind == 0 ? random.between(1, 4) : random.between(5, kind == 1 ? 150 : 48);
    const int output = random.between(1, kind == 1 ? 6 : 40);
    if (random.between(0, 2) != 0) return Mapping::whole(source, output);
    // A crop in thousandths of a sample.
    const std::int64_t length = random.between(300, 1000 * source);
    const std::int64_t start = random.between(0, 1000 * source - static_cast<int>(length));
    return Mapping{source, output, (2 * start - 1000) * output + length, 2 * length,
                   2000LL * output};
  };
  constexpr int whites[] = {255, 255, 255, 31, 1023, 1023, 4095, 65535, 0};
  Request request =
      resizing(1, 1, 1, 1, whites[random.between(0, 8)], all_resize_filters[random.between(0, 7)]);
  request.x = mapping();
  request.y = mapping();
  if (random.between(0, 3) == 0) request.blur = 0.75 + random.unit();
  if (random.between(0, 3) == 0) request.tolerance = random.between(2, 100);
  request.least_memory = random.between(0, 3) == 0;
  return request;
}

inline ExactOptions random_border(Random& random, int max_value) {
  ExactOptions options{.channels = random.between(1, 4),
                       .border = static_cast<Border>(random.between(0, 3))};
  for (float& value : options.border_value) {
    value = static_cast<float>(max_value == 0 ? random.unit() : random.between(0, max_value));
  }
  return options;
}

/// JINC_PROPERTY_CASES asks for more.
inline int case_count(int usual) {
  const char* const asked = std::getenv("JINC_PROPERTY_CASES");
  return asked != nullptr ? std::atoi(asked) : usual;
}

}  // namespace jinc::test
