#pragma once

#include "jinc/detail/design/bessel.hpp"
#include "jinc/resize_filter.hpp"

// A resizing kernel's weight as a function of the distance from its centre.
namespace jinc::detail::resample {

/// Where 2 J1(pi x) / (pi x) crosses zero.
inline constexpr double jinc_zeros[] = {1.2196698912665045, 2.2331305943815286, 3.2383154841662362,
                                        4.2410628637960699};

struct FilterShape {
  int lobes = 0;  ///< Of a jinc in a jinc window; 0 for a Mitchell-Netravali cubic.
  double blur = 1;
  double b = 0;  ///< The cubic's parameters.
  double c = 0;
  double anti_ringing = 0;  ///< Unless the caller chooses.

  /// Both before blur.
  constexpr double radius() const { return lobes == 0 ? 2 : jinc_zeros[lobes - 1]; }
  /// The cubics here have B + 2 C = 1, which makes their outer piece a multiple of
  /// (2 - r)^2 (2 B + 6 C - (B + 6 C) r).
  constexpr double main_lobe_radius() const {
    return lobes == 0 ? (2 * b + 6 * c) / (b + 6 * c) : jinc_zeros[0];
  }
};

constexpr FilterShape shape_of(ResizeFilter filter) {
  switch (filter) {
    case ResizeFilter::lanczos_sharp: return {.lobes = 3, .blur = 0.9812505644269356};
    case ResizeFilter::lanczos: return {.lobes = 3};
    case ResizeFilter::lanczos2: return {.lobes = 2};
    case ResizeFilter::lanczos2_sharp: return {.lobes = 2, .blur = 0.9549963639785485};
    case ResizeFilter::lanczos4: return {.lobes = 4};
    case ResizeFilter::lanczos4_sharpest:
      return {.lobes = 4, .blur = 0.8845120932605005, .anti_ringing = 0.8};
    case ResizeFilter::robidoux: return {.b = 0.37821575509399867, .c = 0.31089212245300067};
    case ResizeFilter::robidoux_sharp: return {.b = 0.2620145123990142, .c = 0.3689927438004929};
  }
  return {};
}

inline constexpr int profile_terms = 16;

/// The weight by t, the squared distance over the squared radius, as coefficients. A windowed jinc
/// is smooth in t, so one polynomial holds it, and a weight needs no root or Bessel function.
/// A cubic has the four coefficients of its inner piece, then those of its outer one.
struct Profile {
  bool cubic = false;
  double c[profile_terms]{};
  /// No weight is further than this from its definition, where the centre's is about 1.
  double error = 0;

  constexpr Profile() = default;
  constexpr explicit Profile(const FilterShape& shape)
      : cubic(shape.lobes == 0), error(shape.lobes == 4 ? 2e-9 : 2e-11) {
    if (cubic) {
      set_cubic(shape.b, shape.c);
    } else {
      set_windowed_jinc(shape.radius());
    }
  }

  /// The polynomial is in z = 2 t - 1. It runs as four short chains, which overlap in the CPU.
  /// `Real` is double, or a vector of them.
  template <class Real>
  [[gnu::always_inline]] constexpr Real polynomial(Real z) const {
    const Real z2 = z * z, z4 = z2 * z2;
    return (((c[12] * z4 + c[8]) * z4 + c[4]) * z4 + c[0] +
            z * (((c[13] * z4 + c[9]) * z4 + c[5]) * z4 + c[1])) +
           z2 * (((c[14] * z4 + c[10]) * z4 + c[6]) * z4 + c[2] +
                 z * (((c[15] * z4 + c[11]) * z4 + c[7]) * z4 + c[3]));
  }

  /// For a distance from 0 to 2.
  template <class Real>
  [[gnu::always_inline]] constexpr Real piecewise(Real r) const {
    return r < 1 ? ((c[3] * r + c[2]) * r + c[1]) * r + c[0]
                 : ((c[7] * r + c[6]) * r + c[5]) * r + c[4];
  }

  /// For t from 0 to 1.
  constexpr double at(double t) const {
    return cubic ? piecewise(2 * sqrt(t)) : polynomial(2 * t - 1);
  }

 private:
  constexpr void set_cubic(double b, double k) {
    const double sixths[] = {6 - 2 * b,
                             0,
                             -18 + 12 * b + 6 * k,
                             12 - 9 * b - 6 * k,
                             8 * b + 24 * k,
                             -12 * b - 48 * k,
                             6 * b + 30 * k,
                             -b - 6 * k};
    for (int i = 0; i < 8; ++i) c[i] = sixths[i] / 6;
  }

  /// Interpolates at Chebyshev's nodes, and expands his polynomials into powers of z.
  constexpr void set_windowed_jinc(double radius) {
    constexpr int n = profile_terms;
    double series[n]{};
    for (int node = 0; node < n; ++node) {
      const double z = cos_pi((node + 0.5) / n);
      const double r = sqrt((z + 1) / 2);
      const double weight = jinc_function(pi * radius * r) * jinc_function(pi * jinc_zeros[0] * r);
      double before = z;
      double chebyshev = 1;
      for (int k = 0; k < n; ++k) {
        series[k] += weight * chebyshev * (k == 0 ? 1 : 2) / n;
        const double next = 2 * z * chebyshev - before;
        before = chebyshev;
        chebyshev = next;
      }
    }
    double before[n]{0, 1};
    double chebyshev[n]{1};
    for (const double amount : series) {
      for (int power = n - 1; power >= 0; --power) {
        c[power] += amount * chebyshev[power];
        const double next = (power > 0 ? 2 * chebyshev[power - 1] : 0) - before[power];
        before[power] = chebyshev[power];
        chebyshev[power] = next;
      }
    }
  }
};

}  // namespace jinc::detail::resample
