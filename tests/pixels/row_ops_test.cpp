// Each row op by itself against a plain version, on every back end and at every length up to two of
// the widest steps. Every row ends at a page that may not be used.
#include <bit>
#include <cstring>
#include <functional>

#include "jinc/detail/pixels/color.hpp"
#include "pixels/row_routines.hpp"
#include "safety/fenced_rows.hpp"
#include "support/images.hpp"

using namespace jinc;
using namespace jinc::detail;

namespace {

using Byte = std::uint8_t;
using Word = std::uint16_t;

/// One call of an op.
class Call {
 public:
  Call(Backend backend, std::size_t length) : count(length), backend_(backend), random_(length) {}

  /// Random integers up to `largest`, or floats from -0.2 to 1.2.
  template <class T>
  std::span<T> row(std::size_t length, int largest = 255) {
    static const test::FencedRows memory(1 << 13, 10, true);
    const std::span row(reinterpret_cast<T*>(memory.row(rows_++).last(length * sizeof(T)).data()),
                        length);
    for (T& sample : row) {
      if constexpr (std::is_floating_point_v<T>) {
        sample = static_cast<T>(1.4 * random_.unit() - 0.2);
      } else {
        sample = static_cast<T>(random_.between(0, largest));
      }
    }
    return row;
  }

  template <class Settings>
  void set(const Settings& settings) {
    std::memcpy(settings_.data(), &settings, sizeof settings);
  }

  void run(RowOp op, RowArguments arguments) {
    arguments.settings = settings_.data();
    if (arguments.count == 0) arguments.count = count;
    row_routines(backend_)[static_cast<int>(op)](arguments);
  }

  std::size_t count;

 private:
  Backend backend_;
  test::Random random_;
  int rows_ = 0;
  std::array<std::uint32_t, 8> settings_{};
};

void for_each_call(const std::function<void(Call&)>& check) {
  for (const Backend backend : test::usable_backends()) {
    for (std::size_t count = 1; count < 530; count += count < 140 ? 1 : 39) {
      INFO(doctest::String(name(backend)), ", ", count, " samples");
      Call call(backend, count);
      check(call);
    }
  }
}

template <class Holds>
bool for_all(std::size_t count, Holds holds) {
  for (std::size_t i = 0; i < count; ++i) {
    if (!holds(i)) return false;
  }
  return true;
}

template <class To>
double as_stored(double value, double largest) {
  return std::is_floating_point_v<To> ? value : std::clamp(value, 0.0, largest);
}

}  // namespace

TEST_CASE("a vector back end has row ops of its own") {
  for (const Backend backend : {Backend::sse4, Backend::avx2, Backend::avx512, Backend::neon}) {
    if (is_available(backend)) CHECK(row_routines(backend) != row_routines(Backend::scalar));
  }
  CHECK(row_routines(Backend::automatic) == row_routines(best_backend()));
}

TEST_CASE_TEMPLATE("split and merge move each channel", T, Byte, Word, float) {
  for (const int ways : {2, 3, 4}) {
    for_each_call([ways](Call& call) {
      const std::size_t samples = ways == 2 ? call.count : ways * call.count;
      const auto pixels = call.row<T>(samples, 65535);
      const auto again = call.row<T>(samples);
      RowArguments split{{pixels.data()}, {}, samples};
      RowArguments merge{{}, {again.data()}, samples};
      for (int c = 0; c < ways; ++c)
        merge.in[c] = split.out[c] = call.row<T>((samples + ways - 1 - c) / ways).data();
      call.run(shuffle_op(RowOp::split, ways, sample_type_of<T>), split);
      REQUIRE(for_all(samples, [&](auto i) {
        return static_cast<T*>(split.out[i % ways])[i / ways] == pixels[i];
      }));
      call.run(shuffle_op(RowOp::merge, ways, sample_type_of<T>), merge);
      REQUIRE(std::ranges::equal(again, pixels));
    });
  }
}

TEST_CASE("MIPI groups have the top bits first, then the low ones from the first sample up") {
  for (const int low : {2, 4}) {
    for_each_call([low](Call& call) {
      const std::size_t group = 8 / low;
      const auto samples = call.row<Word>(call.count, (256 << low) - 1);
      const auto packed = call.row<Byte>((call.count + group - 1) / group * (group + 1));
      std::vector<Byte> expected(packed.size());
      for (std::size_t i = 0; i < call.count; ++i) {
        expected[i + i / group] = samples[i] >> low;
        expected[i / group * (group + 1) + group] |= samples[i] % (1 << low) << i % group * low;
      }
      call.run(low == 2 ? RowOp::pack_raw10 : RowOp::pack_raw12,
               {{samples.data()}, {packed.data()}});
      REQUIRE(std::ranges::equal(packed, expected));
      const auto again = call.row<Word>(call.count);
      call.run(low == 2 ? RowOp::unpack_raw10 : RowOp::unpack_raw12,
               {{packed.data()}, {again.data()}});
      REQUIRE(std::ranges::equal(again, samples));
    });
  }
}

TEST_CASE("words are shifted and swapped") {
  for (const WordCoding coding : {WordCoding{6, false}, {0, true}, {4, true}}) {
    for_each_call([coding](Call& call) {
      const auto samples = call.row<Word>(call.count, 65535 >> coding.shift);
      const auto words = call.row<Word>(call.count);
      const auto again = call.row<Word>(call.count);
      call.run(RowOp::encode_words, {{samples.data()}, {words.data()}, 0, coding.option()});
      REQUIRE(for_all(call.count, [&](auto i) {
        const int word = samples[i] << coding.shift;
        return words[i] == (coding.swap ? word % 256 * 256 + word / 256 : word);
      }));
      call.run(RowOp::decode_words, {{words.data()}, {again.data()}, 0, coding.option()});
      REQUIRE(std::ranges::equal(again, samples));
    });
  }
}

TEST_CASE("RGB565 goes to and from the nearest level") {
  for (const int swap : {0, 1}) {
    for_each_call([swap](Call& call) {
      const auto words = call.row<Word>(call.count, 65535);
      const std::array colors{call.row<Byte>(call.count), call.row<Byte>(call.count),
                              call.row<Byte>(call.count)};
      const auto field = [&](std::size_t i, int c) {
        const int word = swap != 0 ? words[i] % 256 * 256 + words[i] / 256 : words[i];
        return std::array{word / 2048, word / 32 % 64, word % 32}[c];
      };
      constexpr double white[] = {31, 63, 31};
      const auto given = std::vector(words.begin(), words.end());
      call.run(RowOp::pack_rgb565,
               {{colors[0].data(), colors[1].data(), colors[2].data()}, {words.data()}, 0, swap});
      REQUIRE(for_all(3 * call.count, [&](auto i) {
        return field(i / 3, i % 3) == std::lround(colors[i % 3][i / 3] * white[i % 3] / 255);
      }));
      std::ranges::copy(given, words.begin());
      call.run(RowOp::unpack_rgb565,
               {{words.data()}, {colors[0].data(), colors[1].data(), colors[2].data()}, 0, swap});
      REQUIRE(for_all(3 * call.count, [&](auto i) {
        return colors[i % 3][i / 3] == std::lround(field(i / 3, i % 3) * 255 / white[i % 3]);
      }));
    });
  }
}

TEST_CASE("the groups of a wide pixel cover its channels, each with the extra one") {
  for_each_call([](Call& call) {
    const WidePixel pixel{2, 6, std::array{-1, 0, 5}[call.count % 3]};
    const auto wide = call.row<Word>(6 * call.count, 65535);
    const auto again = call.row<Word>(6 * call.count);
    const auto four = call.row<Word>(4 * call.count);
    call.set(pixel);
    for (int group = 0; group < pixel.groups(); ++group) {
      call.run(RowOp::gather, {.in = {wide.data()}, .out = {four.data()}, .group = group});
      if (pixel.extra >= 0) REQUIRE(four.back() == wide.last(6)[pixel.extra]);
      call.run(RowOp::scatter, {.in = {four.data()}, .out = {again.data()}, .group = group});
    }
    REQUIRE(std::ranges::equal(again, wide));
  });
}

TEST_CASE("rows are copied, lengthened and filled") {
  for_each_call([](Call& call) {
    const auto from = call.row<Word>(call.count, 65535);
    const auto to = call.row<Word>(call.count + 1);
    call.run(RowOp::copy, {{from.data()}, {to.data()}, 2 * call.count});
    call.run(RowOp::repeat_last, {{}, {to.data()}, 2 * call.count, 2});
    REQUIRE(for_all(to.size(), [&](auto i) { return to[i] == from[std::min(i, call.count - 1)]; }));
    call.set(std::uint32_t{777});
    call.run(variant_of(RowOp::fill, SampleType::u16), {{}, {from.data()}});
    REQUIRE(std::ranges::count(from, 777) == std::ssize(from));
  });
}

TEST_CASE_TEMPLATE("scale and mix round to nearest and clamp", To, Byte, Word, float) {
  constexpr bool floats = std::is_floating_point_v<To>;
  for_each_call([](Call& call) {
    const double slack = floats ? 1e-4 : 0.5001;
    const auto to = call.row<To>(call.count);
    const auto scales = [&]<class From>(std::span<From> from, float gain) {
      call.set(Mix{{gain}, -20, floats ? 300 : 0, 200});
      call.run(scale_op(sample_type_of<From>, sample_type_of<To>), {{from.data()}, {to.data()}});
      return for_all(call.count, [&](auto i) {
        return std::abs(to[i] - as_stored<To>(from[i] * 1.0 * gain - 20, 200)) < slack;
      });
    };
    const std::array in{call.row<float>(call.count), call.row<float>(call.count),
                        call.row<float>(call.count)};
    REQUIRE(scales(call.row<Byte>(call.count), 1.1F));
    REQUIRE(scales(call.row<Word>(call.count, 65535), 0.004F));
    REQUIRE(scales(in[0], 220));
    call.set(Mix{{200, -90, 40}, 10, floats ? 300 : 0, 200});
    call.run(variant_of(RowOp::mix, sample_type_of<To>),
             {{in[0].data(), in[1].data(), in[2].data()}, {to.data()}});
    REQUIRE(for_all(call.count, [&](auto i) {
      return std::abs(to[i] - as_stored<To>(
                                  200.0 * in[0][i] - 90.0 * in[1][i] + 40.0 * in[2][i] + 10, 200)) <
             slack;
    }));
  });
}

TEST_CASE("bytes are mixed to the bit as ByteMix says") {
  constexpr ByteMix mix{{{9539, 0, 13075}, {9539, -3209, -6660}, {-9539, 16525, 7}},
                        {186, -900, 32}};
  for (const RowOp op : {RowOp::scale_bytes, RowOp::mix_bytes_to_1, RowOp::mix_bytes_to_3}) {
    for_each_call([&](Call& call) {
      std::array<std::span<Byte>, 6> rows;
      for (auto& row : rows) row = call.row<Byte>(call.count);
      call.set(mix);
      call.run(op, {{rows[0].data(), rows[1].data(), rows[2].data()},
                    {rows[3].data(), rows[4].data(), rows[5].data()}});
      for (int out = 0; out < (op == RowOp::mix_bytes_to_3 ? 3 : 1); ++out) {
        REQUIRE(for_all(call.count, [&](auto i) {
          double sum = mix.bias[out];
          for (int in = 0; in < (op == RowOp::scale_bytes ? 1 : 3); ++in)
            sum += std::floor((rows[in][i] - 128) * mix.gain[out][in] / 128.0 + 0.5);
          return rows[3 + out][i] == std::clamp(std::floor(sum / 64) + 128, 0.0, 255.0);
        }));
      }
    });
  }
}

TEST_CASE("the transfer curves are within their stated error, and mirror negative values") {
  for (const Transfer transfer :
       {Transfer::srgb, Transfer::bt709, Transfer::gamma22, Transfer::gamma28}) {
    const Curve curve = curve_of(transfer);
    const auto light = [&](double v) {
      const double x = std::abs(v);
      return std::copysign(x < curve.knee
                               ? x / curve.slope
                               : std::pow((x + curve.lift) / (1.0 + curve.lift), curve.gamma),
                           v);
    };
    for_each_call([&](Call& call) {
      const auto row = call.row<float>(call.count);
      row[0] = 0;
      const std::vector given(row.begin(), row.end());
      call.set(curve);
      call.run(RowOp::to_linear, {{}, {row.data()}});
      REQUIRE(for_all(call.count, [&](auto i) {
        return std::abs(row[i] - light(given[i])) <
               to_linear_error * std::max(std::abs(light(given[i])), 1e-3);
      }));
      for (std::size_t i = 0; i < call.count; ++i) row[i] = light(given[i]);
      call.run(RowOp::from_linear, {{}, {row.data()}});
      REQUIRE(for_all(call.count, [&](auto i) {
        return std::abs(row[i] - given[i]) < from_linear_error + 6e-8;
      }));
    });
  }
}

TEST_CASE("colour is multiplied by alpha, and divided where it can be seen") {
  for_each_call([](Call& call) {
    const auto alpha = call.row<float>(call.count);
    const auto color = call.row<float>(call.count);
    alpha[0] = 0;
    color[0] = INFINITY;
    std::vector given(color.begin(), color.end());
    call.run(RowOp::premultiply, {{alpha.data()}, {color.data()}});
    REQUIRE(for_all(call.count,
                    [&](auto i) { return color[i] == (i == 0 ? 0 : given[i] * alpha[i]); }));
    given.assign(color.begin(), color.end());
    call.set(Visibility{2, 0.25});
    call.run(RowOp::unpremultiply, {{alpha.data()}, {color.data()}});
    REQUIRE(for_all(call.count, [&](auto i) {
      return color[i] == (alpha[i] > 0.125 ? given[i] / (2 * alpha[i]) : 0);
    }));
  });
}

TEST_CASE("weighed sums come out phase by phase") {
  constexpr double weights[] = {0.75, -0.125, 0.375};
  for (const int phases : {1, 2, 4}) {
    for_each_call([&](Call& call) {
      const std::size_t length = (call.count + phases - 1) / phases + 5;
      const auto bytes = call.row<Byte>(length);
      const auto widened = call.row<std::int16_t>(length);
      const auto floats = call.row<float>(length);
      call.run(RowOp::widen_bytes, {{bytes.data()}, {widened.data()}, length});
      std::vector<Tap> byte_taps, float_taps;
      for (int tap = 0; tap < 3 * phases; ++tap) {
        const double weight = weights[tap % 3];
        byte_taps.push_back({&widened[tap / 3 + tap % 3],
                             static_cast<std::uint32_t>(static_cast<int>(32768 * weight))});
        float_taps.push_back(
            {&floats[tap / 3 + tap % 3], std::bit_cast<std::uint32_t>(static_cast<float>(weight))});
      }
      const auto exact = [&](auto samples, std::size_t i) {
        const auto* first = &samples[i / phases + i % phases];
        return weights[0] * first[0] + weights[1] * first[1] + weights[2] * first[2];
      };
      const auto byte_sums = call.row<Byte>(call.count);
      const auto float_sums = call.row<float>(call.count);
      TapLists lists{byte_taps.data(), phases, {3, 6, 9, 12}};
      call.run(RowOp::weigh_bytes, {{&lists}, {byte_sums.data()}});
      REQUIRE(for_all(call.count, [&](auto i) {
        return byte_sums[i] == std::floor(as_stored<Byte>(exact(bytes, i), 255) + 0.5);
      }));
      lists.taps = float_taps.data();
      call.run(RowOp::weigh_floats, {{&lists}, {float_sums.data()}});
      REQUIRE(for_all(call.count,
                      [&](auto i) { return std::abs(float_sums[i] - exact(floats, i)) < 3e-7; }));
    });
  }
}
