#include "resample/component.hpp"

// Noise never comes near the worst case. These tests read the taps out of a table, and build the
// picture that is white wherever they weigh too much and black wherever too little.
namespace jinc::test {
namespace {

/// The weight that an int16, columns-first table gives a source sample.
class StoredKernel {
 public:
  explicit StoredKernel(const std::vector<std::uint32_t>& table)
      : table_(table), header_(resample::read_header(table.data())), sections_(header_) {}

  double operator()(int i, int j, const ExactTap& tap) const {
    const int column = tap.x - header_.x.first(i - i % 2);
    const int row = tap.y - header_.y.first(j);
    if (column < 0 || column >= sections_.window || row < 0 || row >= header_.y.taps) return 0;
    const int entry = i % sections_.x_entries;
    double sum = 0;
    for (int k = 0; k < header_.rank; ++k) {
      const bool odd = k / 2 == sections_.sheets;
      const int word = odd ? column / 2 : column;
      const int before =
          odd ? 0 : sections_.odd_words + (sections_.sheets - 1 - k / 2) * sections_.window;
      const int across = half(sections_.x_taps + entry / 8 * 8 * sections_.x_stride +
                                  8 * (before + word / 4 * 4) + entry % 8 * 4 + word % 4,
                              odd ? column % 2 : k % 2);
      const int down = half(
          sections_.y_taps + j % header_.y.phases * sections_.y_stride + row / 2 * header_.rank + k,
          row % 2);
      sum += std::ldexp(across * down,
                        -header_.shift - static_cast<int>(table_[resample::header_words + k]));
    }
    return sum;
  }

 private:
  int half(std::int64_t word, int which) const {
    return static_cast<std::int16_t>(table_[word] >> 16 * which);
  }

  const std::vector<std::uint32_t>& table_;
  resample::Header header_;
  resample::Sections sections_;
};

TEST_CASE("the worst picture for the worst output stays within the bound, and comes near it") {
  Random random(5);
  for (int left = case_count(8); left > 0; --left) {
    // Wide enough for the planner to stand a grid in for the phases.
    const int width = random.between(300, 900);
    Request request =
        resizing(width, random.between(40, 90), width * random.between(30, 150) / 100,
                 random.between(23, 70), left % 3 == 0 ? 1023 : 255, all_resize_filters[left % 8]);
    INFO(describe(request));
    const auto table = planned(request);
    const resample::Header header = resample::read_header(table.data());
    if (header.element != resample::Element::int16) continue;
    const StoredKernel stored(table);
    const ExactKernel kernel(name(request.filter));
    const auto taps_of = [&](int i, int j) {
      return exact_taps(kernel, exact_axis(request.x), exact_axis(request.y), i, j);
    };

    double worst = 0;
    int worst_i = 0;
    int worst_j = 0;
    for (int tries = 0; tries < 1500; ++tries) {
      const int i = random.between(5, request.x.output - 6);
      const int j = random.between(9, request.y.output - 10);
      double sum = 0;
      for (const ExactTap& tap : taps_of(i, j)) sum += std::abs(stored(i, j, tap) - tap.weight);
      if (sum > worst) worst = sum, worst_i = i, worst_j = j;
    }
    const double error = worst * header.centre();
    CHECK(error + 0.5 <= header.error_bound);
    CHECK(error > 0.25 * (header.error_bound - 0.5));

    with_sample_type(request.max_value, [&]<class T>(T) {
      for (const bool inverted : {false, true}) {
        Image<T> source{width, request.y.source};
        double exact = 0;
        const auto taps = taps_of(worst_i, worst_j);
        const auto sample = [&](const ExactTap& tap) -> T& {
          return source.at(reference_index(tap.x, source.width, Border::reflect),
                           reference_index(tap.y, source.height, Border::reflect));
        };
        for (const ExactTap& tap : taps) {
          const bool too_heavy = stored(worst_i, worst_j, tap) > tap.weight;
          sample(tap) = static_cast<T>(too_heavy != inverted ? request.max_value : 0);
        }
        for (const ExactTap& tap : taps) exact += tap.weight * sample(tap);
        CHECK(std::abs(resized(table, source).at(worst_i, worst_j) -
                       std::clamp<double>(exact, 0, request.max_value)) <= header.error_bound);
      }
    });
  }
}

TEST_CASE("no sum wraps under the picture that drives an output furthest") {
  for (const int white : {255, 1023, 65535}) {
    for (Request request : {resizing(30, 30, 41, 43, white, ResizeFilter::lanczos4_sharpest),
                            resizing(90, 170, 11, 9, white, ResizeFilter::lanczos4_sharpest)}) {
      request.blur = 0.75;
      request.tolerance = white == 65535 ? 256 : 1;
      INFO(describe(request));
      const auto table = planned(request);
      const int i = request.x.output / 2;
      const int j = request.y.output / 2;
      with_sample_type(white, [&]<class T>(T) {
        for (const bool inverted : {false, true}) {
          Image<T> source{request.x.source, request.y.source};
          for (const ExactTap& tap :
               exact_taps(ExactKernel(name(request.filter), request.blur), exact_axis(request.x),
                          exact_axis(request.y), i, j)) {
            source.at(tap.x, tap.y) = static_cast<T>((tap.weight > 0) != inverted ? white : 0);
          }
          CHECK(largest_error(resized(table, source), exactly_resized(request, source), white) <
                request.tolerance);
        }
      });
    }
  }
}

}  // namespace
}  // namespace jinc::test
