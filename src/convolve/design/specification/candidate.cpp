#include "convolve/design/specification/candidate.hpp"

#include <array>

#include "jinc/detail/design/low_pass.hpp"

namespace jinc::detail {
namespace {

/// The sum of series[k] cos(k w) for each cos(w), by Clenshaw's recurrence. The lanes are
/// independent, so they vectorise without changing a bit.
template <std::size_t Lanes>
void sum_cosines(std::span<const double> series, const double* cosines, double* sums) {
  std::array<double, Lanes> last{};
  std::array<double, Lanes> before{};
  for (std::size_t k = series.size() - 1; k > 0; --k) {
    for (std::size_t lane = 0; lane < Lanes; ++lane) {
      const double next = 2 * cosines[lane] * last[lane] + (series[k] - before[lane]);
      before[lane] = last[lane];
      last[lane] = next;
    }
  }
  for (std::size_t lane = 0; lane < Lanes; ++lane) {
    sums[lane] = cosines[lane] * last[lane] + (series[0] - before[lane]);
  }
}

void sum_cosines(std::span<const double> series, std::span<const double> cosines, double* sums) {
  constexpr std::size_t lanes = 8;
  std::size_t i = 0;
  for (; i + lanes <= cosines.size(); i += lanes) sum_cosines<lanes>(series, &cosines[i], sums + i);
  for (; i < cosines.size(); ++i) sum_cosines<1>(series, &cosines[i], sums + i);
}

}  // namespace

Candidate::Candidate(int size, Window window, Scratch& scratch)
    : side_(size / 2 + 1),
      is_kaiser_(window == Window::kaiser),
      window_(scratch.take(side_ * side_)),
      fixed_(scratch.take(side_ * side_)),
      weights_(scratch.take(side_ * side_)),
      cosines_(scratch.take(8 * side_ + 32)),
      series_(scratch.take(2 * side_)) {
  const Design flat_if_kaiser{.window = window, .beta = 0};
  for (int y = 0; y < side_; ++y) {
    for (int x = y; x < side_; ++x) {
      const int square = x * x + y * y;
      const double distance = square >= side_ * side_ ? 1 : sqrt(square) / side_;
      window_[y * side_ + x] = window_at(flat_if_kaiser, distance);
    }
  }
  for (int i = 0; i <= intervals(); ++i) cosines_[i] = cos_pi(static_cast<double>(i) / intervals());
}

void Candidate::set_cutoff(Cutoff cutoff) {
  cutoff_ = cutoff;
  for (int y = 0; y < side_; ++y) {
    for (int x = y; x < side_; ++x) {
      const double window = window_[y * side_ + x] * (x == 0 ? 1 : 2) * (y == 0 ? 1 : 2);
      fixed_[y * side_ + x] =
          window == 0 ? 0 : window * jinc_function(cutoff.omega() * sqrt(x * x + y * y));
    }
  }
}

// The search spends its time here. I0's power series, summed for a whole row at once, is ten times
// as fast as window_at(), and normalising makes up for its scale.
void Candidate::set_kaiser_window(double beta) {
  const int terms = 10 + static_cast<int>(1.25 * beta);
  for (int y = 0; y < side_; ++y) {
    double* row = &weights_[y * side_];
    for (int x = y; x < side_; ++x) {
      series_[x] = beta * beta * (side_ * side_ - x * x - y * y) / (4 * side_ * side_);
      row[x] = 1;
    }
    for (int k = terms; k > 0; --k) {
      const double factor = 1.0 / (k * k);
      for (int x = y; x < side_; ++x) row[x] = 1 + row[x] * series_[x] * factor;
    }
  }
}

bool Candidate::retune(Cutoff cutoff, double beta) {
  if (cutoff.fraction() != cutoff_.fraction()) set_cutoff(cutoff);
  if (is_kaiser_) set_kaiser_window(beta);
  double sum = 0;
  for (int y = 0; y < side_; ++y) {
    for (int x = y; x < side_; ++x) {
      const int index = y * side_ + x;
      const double weight = fixed_[index] * (is_kaiser_ ? weights_[index] : 1);
      weights_[index] = weights_[x * side_ + y] = weight;
      sum += x == y ? weight : 2 * weight;
    }
  }
  if (sum <= 0) return false;
  const double scale = 1 / sum;
  for (double& weight : weights_) weight *= scale;
  return true;
}

std::span<const double> Candidate::row_series(double v) const {
  const std::span<double> series = series_.first(side_);
  std::fill(series.begin(), series.end(), 0.0);
  const double step = cos_pi(v);
  double cosine = 1;
  double previous = step;
  for (int y = 0; y < side_; ++y) {
    const double* row = &weights_[y * side_];
    for (int x = 0; x < side_; ++x) series[x] += cosine * row[x];
    const double next = 2 * step * cosine - previous;
    previous = cosine;
    cosine = next;
  }
  return series;
}

double Candidate::gain(Frequency at) const {
  const double cosine = cos_pi(at.u);
  double sum = 0;
  sum_cosines<1>(row_series(at.v), &cosine, &sum);
  return sum;
}

void Candidate::sample_row(double v, int first, std::span<double> gains) const {
  sum_cosines(row_series(v), cosines_.subspan(first), gains.data() + first);
}

void Candidate::sample_diagonal(std::span<double> gains) const {
  // cos(x w) cos(y w) is the mean of cos((x + y) w) and cos((x - y) w).
  std::fill(series_.begin(), series_.end(), 0.0);
  for (int y = 0; y < side_; ++y) {
    for (int x = y; x < side_; ++x) {
      const double half = weights_[y * side_ + x] * (x == y ? 0.5 : 1);
      series_[x + y] += half;
      series_[x - y] += half;
    }
  }
  sum_cosines(series_, cosines_, gains.data());
}

}  // namespace jinc::detail
