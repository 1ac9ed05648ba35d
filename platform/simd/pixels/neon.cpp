#include <arm_neon.h>

#include <cstddef>
#include <cstdint>

#include "jinc/backend.hpp"

namespace jinc::detail {
namespace {

struct PixelIsa {
  static constexpr Backend backend = Backend::neon;
  static constexpr std::size_t blocks = 1;
  static constexpr bool masks_blocks = false;
  static constexpr bool interleaves_in_memory = true;
  using Words = std::uint16_t __attribute__((vector_size(16)));
  using Signed = std::int16_t __attribute__((vector_size(16)));
  using Pairs = std::uint32_t __attribute__((vector_size(16)));
  using Quads = std::uint64_t __attribute__((vector_size(16)));

  static Words load(const void* from) {
    return Words(vld1q_u8(static_cast<const std::uint8_t*>(from)));
  }

  static void store(void* to, Words words) {
    vst1q_u8(static_cast<std::uint8_t*>(to), uint8x16_t(words));
  }

  template <std::uint16_t Step>
  static Words load_blocks(const void* from) {
    return load(from);
  }

  template <std::uint16_t Step>
  static void store_blocks(void* to, Words words) {
    store(to, words);
  }

  static Words shuffle(Words words, Words order) {
    const auto bytes = uint8x16_t(words);
    const auto indices = uint8x16_t(order);
#ifdef __aarch64__
    return Words(vqtbl1q_u8(bytes, indices));
#else
    const uint8x8x2_t table{{vget_low_u8(bytes), vget_high_u8(bytes)}};
    return Words(
        vcombine_u8(vtbl2_u8(table, vget_low_u8(indices)), vtbl2_u8(table, vget_high_u8(indices))));
#endif
  }

  static Signed rounded_high(Signed a, Signed b) {
    return Signed(vqrdmulhq_s16(int16x8_t(a), int16x8_t(b)));
  }

  static Words zip_to_bytes(Signed even, Signed odd) {
    const int8x8x2_t both = vzip_s8(vqmovn_s16(int16x8_t(even)), vqmovn_s16(int16x8_t(odd)));
    return Words(vcombine_s8(both.val[0], both.val[1]));
  }

  template <class T>
  static void unzip(Words& a, Words& b) {
    if constexpr (sizeof(T) == 1) {
      assign(a, b, vuzpq_u8(uint8x16_t(a), uint8x16_t(b)));
    } else {
      assign(a, b, vuzpq_u16(uint16x8_t(a), uint16x8_t(b)));
    }
  }

  template <class T>
  static void zip(Words& a, Words& b) {
    if constexpr (sizeof(T) == 1) {
      assign(a, b, vzipq_u8(uint8x16_t(a), uint8x16_t(b)));
    } else {
      assign(a, b, vzipq_u16(uint16x8_t(a), uint16x8_t(b)));
    }
  }

  template <class TwoVectors>
  static void assign(Words& a, Words& b, TwoVectors both) {
    a = Words(both.val[0]);
    b = Words(both.val[1]);
  }
};

}  // namespace
}  // namespace jinc::detail

#include "pixels/rows/instantiate.hpp"
