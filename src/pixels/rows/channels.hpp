#pragma once

#include <cstring>

#include "jinc/detail/pixels/row_ops.hpp"

namespace jinc::detail {

/// Interleaved channels to a row each, and back. T is an unsigned integer of a sample's size.
/// `count` is the interleaved row's samples; with two channels it may be odd.
template <class Isa, class T, int Ways>
class ChannelRows {
  static constexpr std::size_t step = 16 * Isa::blocks / sizeof(T);
  // Compilers do well with floats, and with NEON's own loads and stores of 3 and 4 channels.
  static constexpr bool shuffles = Isa::blocks > 0 && sizeof(T) <= 2 &&
                                   (Ways == 2 || !Isa::interleaves_in_memory);

 public:
  static void split(const T* row, T* const* channels, std::size_t count) {
    T* to[4] = {channels[0], channels[1], channels[2], channels[3]};
    std::size_t i = 0;
    if constexpr (shuffles) {
      for (; i + step <= count / Ways; i += step) split_vectors(row + Ways * i, to, i);
    }
    split_pixels(row, to[0], to[1], to[2], to[3], i, count / Ways);
    if (Ways == 2 && count % 2 != 0) to[0][count / 2] = row[count - 1];
  }

  static void merge(const T* const* channels, T* row, std::size_t count) {
    const T* from[4] = {channels[0], channels[1], channels[2], channels[3]};
    std::size_t i = 0;
    if constexpr (shuffles) {
      for (; i + step <= count / Ways; i += step) merge_vectors(from, i, row + Ways * i);
    }
    merge_pixels(from[0], from[1], from[2], from[3], row, i, count / Ways);
    if (Ways == 2 && count % 2 != 0) row[count - 1] = from[0][count / 2];
  }

 private:
  /// Floats are moved as integers.
  using Bits [[gnu::may_alias]] = T;

  static void split_pixels(const Bits* __restrict row, Bits* __restrict a, Bits* __restrict b,
                           Bits* __restrict c, Bits* __restrict d, std::size_t i, std::size_t end) {
    for (; i < end; ++i) {
      a[i] = row[Ways * i];
      b[i] = row[Ways * i + 1];
      if constexpr (Ways > 2) c[i] = row[Ways * i + 2];
      if constexpr (Ways > 3) d[i] = row[Ways * i + 3];
    }
  }

  static void merge_pixels(const Bits* a, const Bits* b, const Bits* c, const Bits* d,
                           Bits* __restrict row, std::size_t i, std::size_t end) {
    for (; i < end; ++i) {
      row[Ways * i] = a[i];
      row[Ways * i + 1] = b[i];
      if constexpr (Ways > 2) row[Ways * i + 2] = c[i];
      if constexpr (Ways > 3) row[Ways * i + 3] = d[i];
    }
  }

  /// Three blocks of pixels and a block of each channel hold the same samples. For each block out
  /// and each block in, these are the bytes to take; 0x80 takes none.
  struct Orders {
    std::uint8_t split[3][3][16];
    std::uint8_t merge[3][3][16];
  };
  static constexpr Orders orders = [] {
    Orders result{};
    for (int at = 0; at < 3 * 3 * 16; ++at) {
      result.split[at / 48][at / 16 % 3][at % 16] = 0x80;
      result.merge[at / 48][at / 16 % 3][at % 16] = 0x80;
    }
    for (std::size_t byte = 0; byte < 48; ++byte) {
      const std::size_t channel = byte / sizeof(T) % 3;
      const std::size_t in_channel = byte / sizeof(T) / 3 * sizeof(T) + byte % sizeof(T);
      result.split[channel][byte / 16][in_channel] = byte % 16;
      result.merge[byte / 16][channel][byte % 16] = in_channel;
    }
    return result;
  }();

  template <class Words>
  [[gnu::always_inline]] static Words pick(Words a, Words b, Words c,
                                           const std::uint8_t (&order)[3][16]) {
    return Isa::shuffle(a, Isa::template load_blocks<0>(order[0])) |
           Isa::shuffle(b, Isa::template load_blocks<0>(order[1])) |
           Isa::shuffle(c, Isa::template load_blocks<0>(order[2]));
  }

  [[gnu::always_inline]] static void split_vectors(const T* row, T* const* to, std::size_t i) {
    if constexpr (Ways == 3) {
      constexpr std::size_t block = 16 / sizeof(T);
      const auto a = Isa::template load_blocks<48>(row);
      const auto b = Isa::template load_blocks<48>(row + block);
      const auto c = Isa::template load_blocks<48>(row + 2 * block);
      Isa::store(to[0] + i, pick(a, b, c, orders.split[0]));
      Isa::store(to[1] + i, pick(a, b, c, orders.split[1]));
      Isa::store(to[2] + i, pick(a, b, c, orders.split[2]));
    } else {
      auto a = Isa::load(row);
      auto b = Isa::load(row + step);
      Isa::template unzip<T>(a, b);
      if constexpr (Ways == 4) {
        auto c = Isa::load(row + 2 * step);
        auto d = Isa::load(row + 3 * step);
        Isa::template unzip<T>(c, d);
        Isa::template unzip<T>(a, c);
        Isa::template unzip<T>(b, d);
        Isa::store(to[2] + i, c);
        Isa::store(to[3] + i, d);
      }
      Isa::store(to[0] + i, a);
      Isa::store(to[1] + i, b);
    }
  }

  [[gnu::always_inline]] static void merge_vectors(const T* const* from, std::size_t i, T* row) {
    auto a = Isa::load(from[0] + i);
    auto b = Isa::load(from[1] + i);
    if constexpr (Ways == 2) {
      Isa::template zip<T>(a, b);
      Isa::store(row, a);
      Isa::store(row + step, b);
    } else if constexpr (Ways == 3) {
      constexpr std::size_t block = 16 / sizeof(T);
      const auto c = Isa::load(from[2] + i);
      Isa::template store_blocks<48>(row, pick(a, b, c, orders.merge[0]));
      Isa::template store_blocks<48>(row + block, pick(a, b, c, orders.merge[1]));
      Isa::template store_blocks<48>(row + 2 * block, pick(a, b, c, orders.merge[2]));
    } else {
      auto c = Isa::load(from[2] + i);
      auto d = Isa::load(from[3] + i);
      Isa::template zip<T>(a, c);
      Isa::template zip<T>(b, d);
      Isa::template zip<T>(a, b);
      Isa::template zip<T>(c, d);
      Isa::store(row, a);
      Isa::store(row + step, b);
      Isa::store(row + 2 * step, c);
      Isa::store(row + 3 * step, d);
    }
  }
};

/// One group of a WidePixel's channels to pixels of four samples, or with `Back` the other way.
template <class Isa, bool Back>
void move_group(const std::byte* from, std::byte* to, std::size_t count, WidePixel pixel,
                int group) {
  const auto size = static_cast<std::size_t>(pixel.sample_bytes);
  const int taken = pixel.extra < 0 ? 4 : 3;
  const int channels = pixel.samples - (pixel.extra < 0 ? 0 : 1);
  // The last group overlaps the one before, so that all are full.
  const int skipped = group * taken < channels - taken ? group * taken : channels - taken;
  const int first = skipped + (pixel.extra == 0 ? 1 : 0);
  const auto move = [&](std::size_t wide, std::size_t narrow, int samples) {
    std::memcpy(to + (Back ? wide : narrow) * size, from + (Back ? narrow : wide) * size,
                samples * size);
  };
  for (std::size_t x = 0; x < count; ++x) {
    move(x * pixel.samples + first, 4 * x, taken);
    if (pixel.extra >= 0) move(x * pixel.samples + pixel.extra, 4 * x + 3, 1);
  }
}

}  // namespace jinc::detail
