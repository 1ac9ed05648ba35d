#include "resample/component.hpp"

namespace jinc::test {
namespace {

TEST_CASE("a row is ready as soon as the last row under its kernel is in") {
  Random random(3);
  for (int left = case_count(40); left > 0; --left) {
    Request request = random_request(random);
    request.x = Mapping::whole(3, 2);
    request.type = SampleType::u8;
    request.max_value = 255;
    const ExactOptions options{.border = static_cast<Border>(left % 4)};
    INFO(describe(request), ", border ", left % 4);
    const auto table = planned(request);
    RunningStream stream(table, options);
    const ExactKernel kernel(name(request.filter), request.blur);
    std::uint8_t row[3]{};
    int written = stream.seek(0);
    int needed = 0;
    for (int j = 0; j < request.y.output; ++j) {
      for (const ExactTap& tap :
           exact_taps(kernel, exact_axis(request.x), exact_axis(request.y), 0, j)) {
        needed = std::max(needed, reference_index(tap.y, request.y.source, options.border));
      }
      for (; !stream.ready(); ++written) stream.write_row(row);
      CHECK(written == needed + 1);
      stream.read_row(row);
    }
    CHECK_FALSE(stream.ready());
  }
}

TEST_CASE("stripes in any order equal the whole frame") {
  Random random(4);
  for (int left = case_count(40); left > 0; --left) {
    Request request = random_request(random);
    if (left % 3 == 0) request.anti_ringing = 0.7;
    const ExactOptions options = random_border(random, request.max_value);
    INFO(describe(request), ", border ", static_cast<int>(options.border));
    const auto table = planned(request);
    with_sample_type(request.max_value, [&]<class T>(T) {
      const auto source =
          noise<T>(random, request.x.source, request.y.source, options.channels, request.max_value);
      Image<T> striped{request.x.output, request.y.output, options.channels};
      RunningStream stream(table, options);
      for (int end = striped.height; end > 0;) {
        const int first = std::max(0, end - random.between(1, 5));
        stream.run(source, striped, first, end);
        end = first;
      }
      CHECK(striped.samples == resized(table, source, options).samples);
    });
  }
}

TEST_CASE("samples above white are clamped on the way out, and disturb nothing else") {
  for (const bool least_memory : {false, true}) {
    Request request = resizing(64, 64, 21, 21, 1023);
    request.least_memory = least_memory;
    const auto table = planned(request);
    Image<std::uint16_t> source{64, 64};
    for (int y = 0; y < 8; ++y) std::fill_n(&source.at(0, y), 8, 65535);
    Image<std::uint16_t> result = resized(table, source);
    CHECK(std::ranges::max(result.samples) <= 1023);
    CHECK(result.at(10, 10) == 0);
  }
}

}  // namespace
}  // namespace jinc::test
