#include "resample/component.hpp"

// One set of hashes for every back end, compiler and CPU. A hash may change only with a commit that
// says why. Each case is also held to the exact sum, so a hash cannot be of a wrong picture.
namespace jinc::test {
namespace {

struct Golden {
  Request request;
  ExactOptions options;
  std::uint32_t hash;
};

Request with(Request request, double tolerance, double anti_ringing, bool least_memory = false) {
  request.tolerance = tolerance;
  request.anti_ringing = anti_ringing;
  request.least_memory = least_memory;
  return request;
}

TEST_CASE("every back end gives the recorded pixels") {
  using enum ResizeFilter;
  const Golden cases[] = {
      {resizing(96, 24, 64, 16), {}, 0x90487E6F},
      {resizing(80, 28, 40, 14, 255, lanczos_sharp), {.channels = 3}, 0x7E267AAB},
      {resizing(211, 13, 317, 17), {.border = Border::reflect101}, 0x0EB89A9D},
      {resizing(71, 37, 29, 11, 1023, lanczos2), {.channels = 2}, 0xEE102461},
      {resizing(53, 19, 41, 23, 4095, robidoux), {.border = Border::replicate}, 0xEF92F3E2},
      {resizing(31, 17, 23, 19, 65535, lanczos4), {.channels = 4}, 0x1E6A24EB},
      {resizing(29, 17, 23, 13, 65535, robidoux_sharp), {}, 0xB77AE6C5},
      {resizing(60, 150, 7, 4), {.border = Border::constant, .border_value = {90}}, 0x8A390D91},
      {with(resizing(90, 45, 42, 21), 1, 0, true), {.channels = 3}, 0xC7F8D6C3},
      {with(resizing(120, 60, 12, 6, 16383), 1, 0, true), {}, 0x2C84B3A9},
      {with(resizing(57, 23, 43, 17, 4095), 12, 0), {}, 0x21B9B9A4},
      {with(resizing(23, 11, 61, 29, 255, lanczos4_sharpest), 1, 0.8), {}, 0xAD183C77},
      {with(resizing(47, 21, 31, 13, 0), 40, 0), {.channels = 2}, 0x3F8FCDE4},
  };
  for (const Golden& golden : cases) {
    const Request& request = golden.request;
    INFO(describe(request));
    const auto table = planned(request);
    with_sample_type(request.max_value, [&]<class T>(T) {
      Random random(1);
      const auto source = noise<T>(random, request.x.source, request.y.source,
                                   golden.options.channels, request.max_value);
      const double allowed = request.max_value == 0 ? 1e-5 * request.tolerance
                                                    : request.tolerance + request.anti_ringing;
      CHECK(largest_error(resized(table, source, golden.options),
                          exactly_resized(request, source, golden.options),
                          request.max_value) < allowed);
      for (const Backend backend : usable_backends()) {
        const Image<T> result = resized(table, source, golden.options, backend);
        const auto* const bytes = reinterpret_cast<const std::uint8_t*>(result.samples.data());
        CHECK(hash_of(std::span(bytes, result.samples.size() * sizeof(T))) == golden.hash);
      }
    });
  }
}

}  // namespace
}  // namespace jinc::test
