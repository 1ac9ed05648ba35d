#include "convolve/design/specification/spot_check.hpp"

namespace jinc::detail {
namespace {

/// The line v = slope * u, for a slope of 0 or 1.
struct Line {
  const LineGrid& grid;
  CosineSeries gain;
  double slope;
  BandEdges edges;

  int block_at(double radius) const {
    const double u = std::min(radius / sqrt(1 + slope), 1.0);
    return static_cast<int>(u * grid.last()) / LineGrid::block;
  }

  double worst_in(int block) const {
    const int first = block * LineGrid::block;
    const auto gains = grid.sample(gain, first);
    double worst = 0;
    for (int i = 0; i < LineGrid::block; ++i) {
      const Frequency at{grid.position(first + i), slope * grid.position(first + i)};
      if (!edges.in_transition(at)) worst = std::max(worst, abs(edges.error(at, gains[i])));
    }
    return worst;
  }

  /// Raises `worst` over blocks from `block` towards `end`, until a whole period of the ripple is
  /// well below it. Returns the first block that it left out.
  int follow_ripple(int block, int end, int quiet_blocks, double& worst) const {
    const int step = end < block ? -1 : 1;
    for (int quiet = 0; block != end && quiet < quiet_blocks; block += step) {
      const double found = worst_in(block);
      quiet = found < 0.7 * worst ? quiet + 1 : 0;
      worst = std::max(worst, found);
    }
    return block;
  }

  /// Ripple is highest at the ends of a band, so each is searched from both ends inwards. Two
  /// blocks hold a period, and the block on an edge counts for nothing, as it is partly transition.
  void search(bool thorough, double& worst) const {
    for (const double radius : {edges.pass, edges.stop}) {
      const double u = radius / sqrt(1 + slope);
      if (u <= 1) worst = std::max(worst, abs(edges.error({u, slope * u}, gain(u))));
    }
    const int blocks = (grid.last() + 1) / LineGrid::block;
    const int patience = thorough ? blocks : 3;
    const int pass_left = follow_ripple(block_at(edges.pass), -1, patience, worst);
    const int stop_left = follow_ripple(block_at(edges.stop), blocks, patience, worst);
    follow_ripple(0, pass_left + 1, 2, worst);
    follow_ripple(blocks - 1, stop_left - 1, 2, worst);
  }
};

}  // namespace

SpotCheck::SpotCheck(BandEdges edges, bool thorough) : edges_(edges), thorough_(thorough) {
  // Four to an octant, less those on the diagonal and the axis.
  for (const double radius : {edges.pass, edges.stop}) {
    if (radius > 1) add(on_octant_arc(radius, 0));
    add(on_octant_arc(radius, 1.0 / 3));
    add(on_octant_arc(radius, 2.0 / 3));
  }
}

double SpotCheck::deviation(const Candidate& candidate, double axis_suffices) const {
  double worst = 0;
  Line{candidate.grid(), candidate.axis(), 0, edges_}.search(thorough_, worst);
  if (worst > axis_suffices) return worst;
  Line{candidate.grid(), candidate.diagonal(), 1, edges_}.search(thorough_, worst);
  for (const Frequency spot : std::span(spots_).first(count_)) {
    worst = std::max(worst, abs(edges_.error(spot, candidate.gain(spot))));
  }
  return worst;
}

}  // namespace jinc::detail
