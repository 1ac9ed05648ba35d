#include <set>

#include "resample/component.hpp"

namespace jinc::test {
namespace {

double bound_of(const std::vector<std::uint32_t>& table) {
  return resample::read_header(table.data()).error_bound;
}

TEST_CASE("the polynomial is each filter's definition") {
  for (const ResizeFilter filter : all_resize_filters) {
    const resample::Profile profile(resample::shape_of(filter));
    const ExactKernel exact(name(filter));
    double worst = 0;
    for (int i = 0; i <= 2000; ++i) {
      const double r = i / 2000.0;
      worst = std::max(worst, std::abs(profile.at(r * r) - exact(r * exact.radius())));
    }
    INFO(std::string(name(filter)));
    CHECK(worst < profile.error);
  }
}

TEST_CASE("any resize is within its bound of the exact sum, and the same on every back end") {
  Random random(12);
  std::set<int> codes;
  for (int left = case_count(90); left > 0; --left) {
    Request request = random_request(random);
    if (left == 2) {
      // An odd width, whose last pair of outputs has only one.
      request = resizing(11, 33, 15, 40, 255, ResizeFilter::lanczos2);
      request.x = {11, 15, 127845, 7170, 30000};
      request.blur = 1.7019;
    }
    // The rarest code: rows first in float.
    if (left == 1) {
      request = resizing(120, 120, 12, 12, 16383);
      request.least_memory = true;
    }
    const ExactOptions options = random_border(random, request.max_value);
    INFO(describe(request), ", border ", static_cast<int>(options.border));
    const auto table = planned(request);
    const resample::Header header = resample::read_header(table.data());
    codes.insert(3 * static_cast<int>(header.element) + static_cast<int>(header.method));
    CHECK(bound_of(table) < request.tolerance * (request.max_value == 0 ? 1e-5 : 1));
    with_sample_type(request.max_value, [&]<class T>(T) {
      const auto source =
          noise<T>(random, request.x.source, request.y.source, options.channels, request.max_value);
      const Image<T> plain = resized(table, source, options, Backend::scalar);
      CHECK(largest_error(plain, exactly_resized(request, source, options), request.max_value) <=
            bound_of(table));
      for (const Backend backend : usable_backends()) {
        CHECK(resized(table, source, options, backend).samples == plain.samples);
      }
    });
  }
  // Both orders in both elements, and direct.
  CHECK(codes.size() == 5);
}

TEST_CASE("anti-ringing pulls towards the range under the main lobe") {
  Random random(13);
  for (int left = case_count(30); left > 0; --left) {
    Request request = random_request(random);
    request.anti_ringing = left % 2 == 0 ? 1 : random.unit();
    const ExactOptions options = random_border(random, request.max_value);
    INFO(describe(request), ", border ", static_cast<int>(options.border));
    const auto table = planned(request);
    with_sample_type(request.max_value, [&]<class T>(T) {
      // Blocks, whose edges ring. In noise the range is nearly always black to white.
      auto source =
          noise<T>(random, request.x.source, request.y.source, options.channels, request.max_value);
      const int block_x = static_cast<int>(3 * request.x.stretch());
      const int block_y = static_cast<int>(3 * request.y.stretch());
      for (int y = 0; y < source.height; ++y) {
        for (int x = 0; x < source.width; ++x) {
          std::copy_n(&source.at(x - x % block_x, y - y % block_y), source.channels,
                      &source.at(x, y));
        }
      }
      const Image<T> plain = resized(table, source, options, Backend::scalar);
      // The strength has 15 bits, and the blend rounds again.
      const double blend = request.max_value == 0 ? 3e-5 : 0.5 + request.max_value / 65536.0;
      CHECK(largest_error(plain, exactly_resized(request, source, options), request.max_value) <=
            bound_of(table) + blend);
      CHECK(resized(table, source, options).samples == plain.samples);
    });
  }
}

TEST_CASE("every flat level comes back exactly, at awkward ratios and any tolerance") {
  for (const std::pair<int, int>& depth :
       {std::pair{255, 1}, {255, 12}, {1023, 1}, {4095, 8}, {65535, 1}, {65535, 300}}) {
    const int white = depth.first;
    for (Request request : {resizing(37, 23, 29, 31, white), resizing(41, 59, 53, 3, white)}) {
      request.tolerance = depth.second;
      INFO(describe(request));
      const auto table = planned(request);
      with_sample_type(white, [&]<class T>(T) {
        Image<T> source{request.x.source, request.y.source};
        int wrong = 0;
        // 255 steps from black to white: every level at 8 bits.
        for (int step = 0; step <= 255; step += white == 255 ? 1 : 15) {
          const int whole = step * white / 255;
          const auto level = static_cast<T>(whole);
          std::ranges::fill(source.samples, level);
          for (const T sample : resized(table, source).samples) wrong += sample != level ? 1 : 0;
        }
        CHECK(wrong == 0);
      });
    }
  }
}

TEST_CASE("a tolerance buys fewer terms") {
  Request request = resizing(101, 97, 67, 61, 4095);
  const resample::Header strict = resample::read_header(planned(request).data());
  request.tolerance = 16;
  const resample::Header loose = resample::read_header(planned(request).data());
  CHECK(loose.element == resample::Element::int16);
  CHECK(loose.rank <= 6);
  CHECK(strict.rank > 6);
}

TEST_CASE("at the default tolerance a NaN reaches only the outputs whose kernel covers it") {
  const Request request = resizing(43, 41, 31, 37, 0);
  Image<float> source{43, 41};
  source.at(20, 22) = NAN;
  Image<float> result = resized(planned(request), source);
  const ExactAxis x = exact_axis(request.x);
  const ExactAxis y = exact_axis(request.y);
  for (int j = 0; j < result.height; ++j) {
    for (int i = 0; i < result.width; ++i) {
      const double r = std::hypot((x.position(i) - 20) / x.scale, (y.position(j) - 22) / y.scale);
      CHECK(std::isnan(result.at(i, j)) == (r < ExactKernel("lanczos").radius()));
    }
  }
}

}  // namespace
}  // namespace jinc::test
