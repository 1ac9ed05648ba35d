#include "analysis/bands.hpp"

#include <algorithm>
#include <cmath>

namespace jinc::analysis {
namespace {

/// Circles from `first` to `last`, both included.
struct Run {
  std::size_t first = 0;
  std::size_t last = 0;
};

template <class Predicate>
std::vector<Run> runs_of(const std::vector<Circle>& circles, Predicate holds) {
  std::vector<Run> runs;
  for (std::size_t i = 0; i < circles.size(); ++i) {
    if (!holds(circles[i])) continue;
    if (runs.empty() || runs.back().last + 1 != i) runs.push_back({i, i});
    runs.back().last = i;
  }
  return runs;
}

/// The run's ring, out to where `holds` stops being true.
template <class Predicate>
Ring ring_of(const RadialProfile& profile, Run run, Predicate holds) {
  const std::vector<Circle>& circles = profile.circles();
  const Circle& before = circles[run.first == 0 ? 0 : run.first - 1];
  const Circle& after = circles[std::min(run.last + 1, circles.size() - 1)];
  return {profile.boundary(circles[run.first].radius, before.radius, holds),
          profile.boundary(circles[run.last].radius, after.radius, holds)};
}

/// The gains above half of the reference, or those below it.
struct Side {
  BandKind kind;
  double reference;

  double target() const { return kind == BandKind::pass ? reference : 0; }
  double deviation(const Circle& circle) const { return circle.deviation(target()).height; }
  bool holds(const Circle& circle) const {
    return kind == BandKind::pass ? circle.lowest.height > reference / 2
                                  : circle.highest.height < reference / 2;
  }
};

/// What is left of each run on this side, once the slopes from the transitions are taken off.
std::vector<Run> rippling_runs(const std::vector<Circle>& circles, Side side) {
  const auto falls = [&](std::size_t from, std::size_t to) {
    const double noise = 1e-13 * side.reference;
    return side.deviation(circles[to]) < side.deviation(circles[from]) + noise;
  };
  std::vector<Run> rippling;
  for (Run run : runs_of(circles, [&](const Circle& circle) { return side.holds(circle); })) {
    const bool starts_in_transition = run.first > 0;
    const bool ends_in_transition = run.last + 1 < circles.size();
    while (starts_in_transition && run.first < run.last && falls(run.first, run.first + 1)) {
      ++run.first;
    }
    while (ends_in_transition && run.first < run.last && falls(run.last, run.last - 1)) --run.last;
    if (run.first < run.last && (starts_in_transition || ends_in_transition)) {
      rippling.push_back(run);
    }
  }
  return rippling;
}

/// One direction, as circles of a single point.
std::vector<Circle> cut_towards(const Spectrum& spectrum, Frequency end) {
  const int last = 8 * spectrum.intervals();
  std::vector<Circle> cut;
  for (int i = 0; i <= last; ++i) {
    const Frequency at{end.u * i / last, end.v * i / last};
    const detail::Peak point{at, std::abs(spectrum.gain(at))};
    cut.push_back({at.radius(), point, point});
  }
  return cut;
}

}  // namespace

std::vector<Ring> find_crossings(const RadialProfile& profile, double level) {
  const auto is_above = [=](const Circle& circle) { return circle.lowest.height >= level; };
  const auto is_below = [=](const Circle& circle) { return circle.highest.height < level; };
  std::vector<Ring> clear;
  for (const Run run : runs_of(profile.circles(), is_above)) {
    clear.push_back(ring_of(profile, run, is_above));
  }
  for (const Run run : runs_of(profile.circles(), is_below)) {
    clear.push_back(ring_of(profile, run, is_below));
  }
  std::sort(clear.begin(), clear.end(), [](Ring a, Ring b) { return a.inner < b.inner; });

  std::vector<Ring> crossings;
  for (std::size_t i = 1; i < clear.size(); ++i) {
    crossings.push_back({clear[i - 1].outer, clear[i].inner});
  }
  return crossings;
}

MeasuredBand measure_band(const RadialProfile& profile, BandKind kind, double reference,
                          Ring ring) {
  return {{ring}, profile.largest_deviation(ring, Side{kind, reference}.target()) / reference};
}

MeasuredBand find_band(const RadialProfile& profile, BandKind kind, double reference) {
  const Side side{kind, reference};
  const std::vector<Circle>& circles = profile.circles();
  double largest = -1;
  for (const Run run : rippling_runs(circles, side)) {
    const Ring ring{circles[run.first].radius, circles[run.last].radius};
    largest = std::max(largest, profile.largest_deviation(ring, side.target()));
  }
  // A square's highest ripples lie at radii where other directions are still in their transition.
  for (const Frequency end : {Frequency{1, 0}, {0, 1}, {1, 1}, {-1, 1}}) {
    const std::vector<Circle> cut = cut_towards(profile.spectrum(), end);
    for (const Run run : rippling_runs(cut, side)) {
      for (std::size_t i = run.first; i <= run.last; ++i) {
        largest = std::max(largest, side.deviation(cut[i]));
      }
    }
  }

  MeasuredBand band{{}, std::max(largest, 0.0) / reference};
  // The allowance keeps the ripple that set the deviation from splitting the band.
  const auto is_in_band = [&](const Circle& circle) {
    return side.holds(circle) && side.deviation(circle) <= largest * 1.0001;
  };
  for (const Run run : runs_of(circles, is_in_band)) {
    band.rings.push_back(ring_of(profile, run, is_in_band));
  }
  return band;
}

}  // namespace jinc::analysis
