#pragma once

#include "convolve/spectral/transpose.hpp"
#include "convolve/spectral/twiddles.hpp"

// The passes that twiddles.hpp describes. detail/plan/spectral_attempt.hpp bounds their rounding by
// counting their operations, so the two change together.
namespace jinc::detail {

enum class Direction { forward, inverse };

/// A transform of 2 * Half samples. An array of them has Half real parts, then the imaginary ones.
template <class L, int Half, Direction Way>
class Transform {
  using Real = typename L::Middle;
  using Value = typename L::Value;
  static constexpr int leaves = Half / leaf_size;
  static constexpr bool forward = Way == Direction::forward;

 public:
  /// Turns `samples` into `bins` or the reverse, times Half, and overwrites its input.
  static void run(Real* samples, Real* bins, const Real* twiddles) {
    const Real* first_fourfold = twiddles + (Half == 512 ? 2 : 0);
    const Real* second_fourfold = first_fourfold + Half / 256 * reals_per_split;
    if constexpr (forward) {
      if constexpr (Half == 512) split_in_two(samples, twiddles);
      split_nodes<256>(samples, first_fourfold);
      split_nodes<64>(samples, second_fourfold);
      for (const int part : {0, Half}) transpose<L, leaves, leaf_size>(samples + part, bins + part);
      split_leaves(bins, twiddles + shared_twiddles);
    } else {
      split_leaves(bins, twiddles + shared_twiddles);
      for (const int part : {0, Half}) transpose<L, leaf_size, leaves>(bins + part, samples + part);
      split_nodes<64>(samples, second_fourfold);
      split_nodes<256>(samples, first_fourfold);
      if constexpr (Half == 512) split_in_two(samples, twiddles);
    }
  }

 private:
  struct Complex {
    Value re, im;
  };

  JINC_INLINE static Complex load(const Real* at) { return {L::load(at), L::load(at + Half)}; }
  JINC_INLINE static void store(Real* at, Complex z) {
    L::store(at, z.re);
    L::store(at + Half, z.im);
  }
  JINC_INLINE static Complex plus(Complex a, Complex b) {
    return {L::add(a.re, b.re), L::add(a.im, b.im)};
  }
  JINC_INLINE static Complex minus(Complex a, Complex b) {
    return {L::subtract(a.re, b.re), L::subtract(a.im, b.im)};
  }
  JINC_INLINE static Complex plus_i(Complex a, Complex b) {
    return {L::subtract(a.re, b.im), L::add(a.im, b.re)};
  }
  JINC_INLINE static Complex minus_i(Complex a, Complex b) {
    return {L::add(a.re, b.im), L::subtract(a.im, b.re)};
  }
  /// By w, or on the way back by its conjugate.
  JINC_INLINE static Complex turned(Complex z, Complex w) {
    const Complex along{L::multiply(z.re, w.re), L::multiply(z.im, w.re)};
    const Complex across{L::multiply(z.re, w.im), L::multiply(z.im, w.im)};
    return forward ? plus_i(along, across) : minus_i(along, across);
  }

  /// `twiddle(p)` gives w^(p + 1).
  template <int Stride, class Twiddle>
  JINC_INLINE static void butterfly(Real* at, const Twiddle& twiddle) {
    const auto element = [&](int index) JINC_INLINE_LAMBDA {
      const Complex z = load(at + index * Stride);
      return forward && index > 0 ? turned(z, twiddle(index - 1)) : z;
    };
    const auto result = [&](int index, Complex z) JINC_INLINE_LAMBDA {
      store(at + index * Stride, !forward && index > 0 ? turned(z, twiddle(index - 1)) : z);
    };
    const Complex a = element(0);
    const Complex c = element(2);
    const Complex even_sum = plus(a, c);
    const Complex even_difference = minus(a, c);
    const Complex b = element(1);
    const Complex d = element(3);
    const Complex odd_sum = plus(b, d);
    const Complex odd_difference = minus(b, d);
    result(0, plus(even_sum, odd_sum));
    result(2, minus(even_sum, odd_sum));
    result(forward ? 1 : 3, plus_i(even_difference, odd_difference));
    result(forward ? 3 : 1, minus_i(even_difference, odd_difference));
  }

  static void split_in_two(Real* data, const Real* twiddles) {
    const Complex w{L::repeat(twiddles[0]), L::repeat(twiddles[1])};
    for (Real* at = data; at != data + Half / 2; at += L::width) {
      const Complex a = load(at);
      const Complex b = forward ? turned(load(at + Half / 2), w) : load(at + Half / 2);
      store(at, plus(a, b));
      store(at + Half / 2, forward ? minus(a, b) : turned(minus(a, b), w));
    }
  }

  template <int Size>
  [[gnu::noinline]] static void split_nodes(Real* data, const Real* twiddles) {
    for (Real* node = data; node != data + Half; node += Size, twiddles += reals_per_split) {
      Complex w[3];
      JINC_UNROLLED
      for (int p = 0; p < 3; ++p)
        w[p] = {L::repeat(twiddles[2 * p]), L::repeat(twiddles[2 * p + 1])};
      _Pragma("GCC unroll 1") for (Real* at = node; at != node + Size / 4; at += L::width) {
        butterfly<Size / 4>(at, [&](int p) JINC_INLINE_LAMBDA { return w[p]; });
      }
    }
  }

  /// One pass over the leaves: four butterflies each, `Next` elements apart and on elements
  /// `Stride` apart.
  template <int Stride, int Next>
  [[gnu::noinline]] static void leaf_pass(Real* data, const Real* twiddles) {
    for (int index = 0; index < 4; ++index) {
      const Real* factors = twiddles + (Stride == 1 ? 1 + index : 0) * reals_per_split * leaves;
      _Pragma("GCC unroll 1") for (int leaf = 0; leaf < leaves; leaf += L::width) {
        butterfly<Stride * leaves>(data + index * Next * leaves + leaf,
                                   [&](int p) JINC_INLINE_LAMBDA {
                                     const Real* w = factors + 2 * p * leaves + leaf;
                                     return Complex{L::load(w), L::load(w + leaves)};
                                   });
      }
    }
  }

  JINC_INLINE static void split_leaves(Real* data, const Real* twiddles) {
    if constexpr (forward) leaf_pass<4, 1>(data, twiddles);
    leaf_pass<1, 4>(data, twiddles);
    if constexpr (!forward) leaf_pass<4, 1>(data, twiddles);
  }
};

}  // namespace jinc::detail
