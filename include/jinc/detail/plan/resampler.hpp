#pragma once

#include <algorithm>

#include "jinc/detail/design/bessel.hpp"
#include "jinc/detail/plan/arena.hpp"
#include "jinc/detail/plan/table_format.hpp"

namespace jinc::detail {

/// The short filter that decimates a row and, transposed, interpolates it back, and the fit of a
/// full-rate filter by a decimated one between the two. Its passband may droop, as the fit makes
/// up for that; it only has to reject aliases, at which a Kaiser-Bessel bump excels.
class Resampler {
 public:
  constexpr Resampler(int rate, int taps_per_phase, int coarse_radius, Arena& arena)
      : rate_(rate),
        length_(rate * taps_per_phase),
        band_(2 * taps_per_phase - 1),
        radius_(coarse_radius),
        size_(2 * coarse_radius + 1),
        taps_(arena.take(length_)),
        correlation_(arena.take(length_)),
        factor_(arena.take(size_ * band_)) {
    shape_taps(taps_per_phase);
    for (int lag = 0; lag < length_; ++lag)
      correlation_[lag] = dot(taps_, taps_ + lag, length_ - lag);
    factorise();
  }

  /// rate * taps_per_phase of them, symmetric. Each phase sums to 1.
  constexpr const double* taps() const { return taps_; }

  /// The least-squares fit over all output phases. Both filters are masses of a centred span.
  constexpr void fit(const double* fine, Span span, double* coarse, Arena arena) const {
    double* solution = arena.take(size_);
    for (int n = 0; n <= radius_; ++n) {
      const int centre = rate_ * (n - radius_);
      const int last = std::min(span.last, centre + length_ - 1);
      double sum = 0;
      for (int x = std::max(span.first, centre - length_ + 1); x <= last; ++x) {
        sum += fine[span.last - (x < 0 ? -x : x)] * (x == 0 ? 1 : 0.5) *
               correlation_[x < centre ? centre - x : x - centre];
      }
      // The decimator is taps() / rate.
      solution[n] = solution[size_ - 1 - n] = sum * rate_;
    }
    solve(solution);
    for (int n = 0; n <= radius_; ++n) coarse[n] = solution[n] * (n == radius_ ? 1 : 2);
  }

 private:
  constexpr void shape_taps(int taps_per_phase) {
    // The factor gave the cheapest plans over a sweep of sizes and depths.
    const double beta = 2.3 * taps_per_phase;
    for (int i = 0; i < length_ / 2; ++i) {
      const double t = (length_ - 1.0 - 2 * i) / length_;
      taps_[i] = taps_[length_ - 1 - i] = bessel_i0(beta * sqrt(1 - t * t));
    }
    for (int phase = 0; phase < rate_; ++phase) {
      double sum = 0;
      for (int i = phase; i < length_; i += rate_) sum += taps_[i];
      for (int i = phase; i < length_; i += rate_) taps_[i] /= sum;
    }
  }

  constexpr double coarse_correlation(int lag) const {
    const int fine_lag = rate_ * (lag < 0 ? -lag : lag);
    return fine_lag < length_ ? correlation_[fine_lag] : 0;
  }

  /// Row i of the band holds the upper triangle's entries (i, i) to (i, i + band - 1).
  constexpr double* band_row(int i) const { return factor_ + i * band_; }

  /// Gaussian elimination on the normal equations, which are banded, Toeplitz and positive.
  constexpr void factorise() {
    fill(factor_, band_, 0);
    for (int lag = 0; lag < band_; ++lag) {
      for (int l = -band_ / 2; l <= band_ / 2; ++l) {
        factor_[lag] += coarse_correlation(l) * coarse_correlation(lag + l);
      }
    }
    // A little damping keeps the fit from buying nothing with large taps, which amplify rounding.
    factor_[0] *= 1 + 1e-6;
    for (int i = 1; i < size_; ++i) copy_scaled(band_row(i), factor_, band_, 1);
    for (int i = 0; i < size_; ++i) {
      const double* pivot = band_row(i);
      for (int k = 1; k < band_ && i + k < size_; ++k) {
        add_scaled(band_row(i + k), pivot + k, band_ - k, -pivot[k] / pivot[0]);
      }
    }
  }

  constexpr void solve(double* values) const {
    for (int i = 0; i < size_; ++i) {
      const int later = std::min(band_, size_ - i) - 1;
      add_scaled(values + i + 1, band_row(i) + 1, later, -values[i] / band_row(i)[0]);
    }
    for (int i = size_ - 1; i >= 0; --i) {
      const int later = std::min(band_, size_ - i) - 1;
      values[i] = (values[i] - dot(band_row(i) + 1, values + i + 1, later)) / band_row(i)[0];
    }
  }

  int rate_;
  int length_;
  int band_;
  int radius_;
  int size_;
  double* taps_;
  double* correlation_;
  double* factor_;
};

}  // namespace jinc::detail
