#include "convolve/spectral/twiddles.hpp"

#include <array>

#include "jinc/detail/math.hpp"

namespace jinc::detail {
namespace {

/// Angles count in steps of pi / half_turn.
constexpr int half_turn = 1024;
constexpr int quarter_turn = half_turn / 2;

constexpr auto first_quadrant = [] {
  std::array<double, quarter_turn + 1> cosines{};
  for (int step = 0; step <= quarter_turn; ++step) cosines[step] = cos_pi(1.0 * step / half_turn);
  return cosines;
}();

double cosine(int angle) {
  angle &= 2 * half_turn - 1;
  if (angle > half_turn) angle = 2 * half_turn - angle;
  return angle > quarter_turn ? -first_quadrant[half_turn - angle] : first_quadrant[angle];
}

/// The angle of one of the four nodes that a node splits into.
constexpr int child_angle(int angle, int child) { return angle / 4 + child * quarter_turn; }

template <class Real>
Real* write_powers(int angle, int powers, Real* to, int stride) {
  for (int power = 1; power <= powers; ++power, to += 2 * stride) {
    to[0] = static_cast<Real>(cosine(power * angle));
    to[stride] = static_cast<Real>(cosine(power * angle - quarter_turn));
  }
  return to;
}

}  // namespace

template <class Real>
void write_twiddles(int length, Real* twiddles) {
  const int halves = length / 512;
  const int leaves = length / 2 / leaf_size;
  const auto half_angle = [&](int half) { return quarter_turn / halves + half * half_turn; };
  const auto quarter_angle = [&](int node) { return child_angle(half_angle(node / 4), node % 4); };

  Real* next = twiddles;
  if (halves == 2) next = write_powers(half_angle(0), 1, next, 1);
  for (int half = 0; half < halves; ++half) next = write_powers(half_angle(half) / 4, 3, next, 1);
  for (int node = 0; node < 4 * halves; ++node)
    next = write_powers(quarter_angle(node) / 4, 3, next, 1);

  for (int leaf = 0; leaf < leaves; ++leaf) {
    const int angle = child_angle(quarter_angle(leaf / 4), leaf % 4);
    next = write_powers(angle / 4, 3, twiddles + shared_twiddles + leaf, leaves);
    for (int child = 0; child < 4; ++child)
      next = write_powers(child_angle(angle, child) / 4, 3, next, leaves);
  }
}

template void write_twiddles(int, float*);
template void write_twiddles(int, double*);

}  // namespace jinc::detail
