#pragma once

#include "convolve/rows/lanes.hpp"

// Moving data needs no primitive of ours: the compiler picks each instruction set's shuffles.
namespace jinc::detail {

template <class L>
class SquareTransposer {
  using Real = typename L::Middle;
  static constexpr int width = L::width;
  /// Shuffles are cheapest within 128 bits, or in whole groups of that size.
  static constexpr int group = 16 / sizeof(Real);
  // NOLINTBEGIN(modernize-use-using): GCC drops the attribute from an alias of a dependent type.
  typedef Real Vector __attribute__((vector_size(width * sizeof(Real))));
  typedef std::conditional_t<sizeof(Real) == 4, std::int32_t, std::int64_t> Picks
      __attribute__((vector_size(width * sizeof(Real))));
  // NOLINTEND(modernize-use-using)

 public:
  /// Transposes width x width elements.
  JINC_INLINE static void run(const Real* from, int from_stride, Real* to, int to_stride) {
    Vector rows[width];
    JINC_UNROLLED
    for (int i = 0; i < width; ++i)
      __builtin_memcpy(&rows[i], from + i * from_stride, sizeof(Vector));
    if constexpr (width > 1) {
      zip_within_groups(rows);
      if constexpr (group == 4) zip_within_groups(rows);
      swap_blocks<group>(rows);
    }
    JINC_UNROLLED
    for (int i = 0; i < width; ++i) __builtin_memcpy(to + i * to_stride, &rows[i], sizeof(Vector));
  }

 private:
  /// Lane i of `to` is lane Pick::at(i) of a followed by b.
  template <class Pick, int... Lane>
  JINC_INLINE static void shuffle(Vector& to, const Vector& a, const Vector& b,
                                  std::integer_sequence<int, Lane...> /*lanes*/) {
#ifdef __clang__
    to = __builtin_shufflevector(a, b, Pick::at(Lane)...);
#else
    to = __builtin_shuffle(a, b, Picks{Pick::at(Lane)...});
#endif
  }
  static constexpr std::make_integer_sequence<int, width> each_lane{};

  template <int Half>
  struct Zip {
    JINC_INLINE static constexpr int at(int lane) {
      return lane / group * group + Half * group / 2 + lane % group / 2 + lane % 2 * width;
    }
  };
  template <int Size, int Half>
  struct Blocks {
    JINC_INLINE static constexpr int at(int lane) {
      return (lane & ~Size) + Half * Size + (lane & Size ? width : 0);
    }
  };

  JINC_INLINE static void zip_within_groups(Vector (&rows)[width]) {
    Vector zipped[width];
    JINC_UNROLLED
    for (int i = 0; i < width; i += 2) {
      const int first = i / group * group + i % group / 2;
      shuffle<Zip<0>>(zipped[i], rows[first], rows[first + group / 2], each_lane);
      shuffle<Zip<1>>(zipped[i + 1], rows[first], rows[first + group / 2], each_lane);
    }
    JINC_UNROLLED
    for (int i = 0; i < width; ++i) rows[i] = zipped[i];
  }

  template <int Size>
  JINC_INLINE static void swap_blocks([[maybe_unused]] Vector (&rows)[width]) {
    if constexpr (Size < width) {
      JINC_UNROLLED
      for (int i = 0; i < width; ++i) {
        if ((i & Size) != 0) continue;
        const Vector upper = rows[i];
        shuffle<Blocks<Size, 0>>(rows[i], upper, rows[i | Size], each_lane);
        shuffle<Blocks<Size, 1>>(rows[i | Size], upper, rows[i | Size], each_lane);
      }
      swap_blocks<2 * Size>(rows);
    }
  }
};

/// Both sides are whole vectors long.
template <class L, int Rows, int Columns>
[[gnu::noinline]] void transpose(const typename L::Middle* from, typename L::Middle* to) {
  for (int row = 0; row < Rows; row += L::width) {
    for (int column = 0; column < Columns; column += L::width) {
      SquareTransposer<L>::run(from + row * Columns + column, Columns, to + column * Rows + row,
                               Rows);
    }
  }
}

}  // namespace jinc::detail
