#include "convolve/design/specification/candidate.hpp"

#include "jinc/detail/design/low_pass.hpp"

namespace jinc::detail {
namespace {

/// Two doubles, in one register where the target has such. Each is computed as it would be alone.
using Pair = double __attribute__((vector_size(16)));

Pair pair_at(const double* from) { return Pair{from[0], from[1]}; }

/// The sums of weights[i] * a[i] and of weights[i] * b[i].
[[gnu::always_inline]] inline Pair dot_products(const double* weights, const double* a,
                                                const double* b, int count) {
  Pair with_a[2]{}, with_b[2]{};
  int i = 0;
  for (; i + 4 <= count; i += 4) {
    for (int half = 0; half < 2; ++half) {
      const Pair weight = pair_at(weights + i + 2 * half);
      with_a[half] += weight * pair_at(a + i + 2 * half);
      with_b[half] += weight * pair_at(b + i + 2 * half);
    }
  }
  const Pair sum_a = with_a[0] + with_a[1], sum_b = with_b[0] + with_b[1];
  Pair sums{sum_a[0] + sum_a[1], sum_b[0] + sum_b[1]};
  for (; i < count; ++i) sums += weights[i] * Pair{a[i], b[i]};
  return sums;
}

[[gnu::always_inline]] inline double fast_dot(const double* a, const double* b, int count) {
  return dot_products(a, b, b, count)[0];
}

/// Taps whose Kaiser window is summed side by side.
constexpr int kaiser_block = 16;

}  // namespace

/// Calls visit(y, index of the tap at (y, y), length).
template <class Visit>
void Candidate::for_each_row(const Visit& visit) const {
  for (int y = 0, first = 0; y < side_ && row_length(y) > 0; first += row_length(y++)) {
    visit(y, first, row_length(y));
  }
}

Candidate::Candidate(int size, Window window, Scratch& scratch)
    : side_(size / 2 + 1),
      is_kaiser_(window == Window::kaiser),
      jinc_(pi * corner_radius * side_, scratch),
      grid_(scratch.take(LineGrid::size_for(side_))),
      row_lengths_(scratch.take(side_)),
      axis_(scratch.take(side_)),
      line_(scratch.take(2 * side_)),
      cosines_u_(scratch.take(side_)),
      cosines_v_(scratch.take(side_)) {
  int taps = 0;
  for (int y = 0; y < side_; ++y) {
    int end = y;
    while (end < side_ && (window == Window::none || end * end + y * y < side_ * side_)) ++end;
    row_lengths_[y] = end - y;
    taps += end - y;
  }
  for (std::span<double>* array : {&radii_, &window_, &fixed_, &weights_}) {
    *array = scratch.take(round_up(taps, kaiser_block));
    std::ranges::fill(*array, 0.0);
  }
  for_each_row([&](int y, int first, int length) {
    for (int i = 0; i < length; ++i) {
      const double square = (y + i) * (y + i) + y * y;
      radii_[first + i] = sqrt(square);
      window_[first + i] = is_kaiser_ ? 1 - square / (side_ * side_)
                                      : window_at({.window = window}, radii_[first + i] / side_);
    }
  });
}

void Candidate::set_cutoff(Cutoff cutoff) {
  cutoff_ = cutoff;
  for_each_row([&](int y, int first, int length) {
    const double half_images = y == 0 ? 2 : 4;
    for (int i = first; i < first + length; ++i) {
      fixed_[i] = half_images * jinc_(cutoff.omega() * radii_[i]);
    }
    fixed_[first] /= y == 0 ? 4 : 2;
  });
}

// I0's power series is ten times as fast as window_at(), and normalising makes up for its scale.
void Candidate::apply_kaiser_window(double beta) {
  std::array<double, 80> terms{1};
  int last = 0;
  for (double sum = 1; terms[last] > 1e-15 * sum; sum += terms[last]) {
    ++last;
    terms[last] = terms[last - 1] * beta * beta / (4 * last * last);
  }
  for (std::size_t first = 0; first < weights_.size(); first += kaiser_block) {
    std::array<double, kaiser_block> sums;
    sums.fill(terms[last]);
    for (int k = last - 1; k >= 0; --k) {
      for (int i = 0; i < kaiser_block; ++i) sums[i] = sums[i] * window_[first + i] + terms[k];
    }
    for (int i = 0; i < kaiser_block; ++i) weights_[first + i] = sums[i] * fixed_[first + i];
  }
}

bool Candidate::retune(Cutoff cutoff, double beta) {
  if (cutoff.fraction() != cutoff_.fraction()) set_cutoff(cutoff);
  if (is_kaiser_) {
    apply_kaiser_window(beta);
  } else {
    for (std::size_t i = 0; i < weights_.size(); ++i) weights_[i] = fixed_[i] * window_[i];
  }
  // A weight w at (x, y) adds w (cos xu cos yv + cos yu cos xv) to the gain.
  std::ranges::fill(axis_, 0.0);
  std::ranges::fill(cosines_v_, 1.0);
  for_each_row([&](int y, int first, int length) {
    const double* row = &weights_[first];
    for (int i = 0; i < length; ++i) axis_[y + i] += row[i];
    axis_[y] += fast_dot(row, cosines_v_.data(), length);
  });
  const double sum = fast_dot(axis_.data(), cosines_v_.data(), side_);
  if (sum <= 0) return false;
  scale_ = 1 / sum;
  for (double& term : axis_) term *= scale_;
  return true;
}

CosineSeries Candidate::diagonal() const {
  // 2 cos xu cos yu is cos (x + y)u + cos (x - y)u.
  std::ranges::fill(line_, 0.0);
  for_each_row([&](int y, int first, int length) {
    for (int i = 0; i < length; ++i) line_[2 * y + i] += weights_[first + i];
    for (int i = 0; i < length; ++i) line_[i] += weights_[first + i];
  });
  // A disc does not reach the corner's terms.
  std::size_t count = line_.size();
  while (count > 1 && line_[count - 1] == 0) --count;
  for (double& term : line_) term *= scale_;
  return {line_.first(count)};
}

void Candidate::fill_cosines(Frequency at) const {
  const Frequency step{cos_pi(at.u), cos_pi(at.v)};
  Frequency cosine{1, 1}, previous = step;
  for (int k = 0; k < side_; ++k) {
    cosines_u_[k] = cosine.u;
    cosines_v_[k] = cosine.v;
    const Frequency next{2 * step.u * cosine.u - previous.u, 2 * step.v * cosine.v - previous.v};
    previous = cosine;
    cosine = next;
  }
}

double Candidate::gain(Frequency at) const {
  fill_cosines(at);
  double sum = 0;
  for_each_row([&](int y, int first, int length) {
    const Pair sums = dot_products(&weights_[first], &cosines_u_[y], &cosines_v_[y], length);
    sum += cosines_v_[y] * sums[0] + cosines_u_[y] * sums[1];
  });
  return sum * scale_;
}

CosineSeries Candidate::row(double v) const {
  fill_cosines({0, v});
  std::ranges::fill(line_, 0.0);
  for_each_row([&](int y, int first, int length) {
    const double cosine = cosines_v_[y];
    for (int i = 0; i < length; ++i) line_[y + i] += cosine * weights_[first + i];
    line_[y] += fast_dot(&weights_[first], &cosines_v_[y], length);
  });
  for (double& term : line_) term *= scale_;
  return {line_.first(side_)};
}

}  // namespace jinc::detail
