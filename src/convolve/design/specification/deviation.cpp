#include "convolve/design/specification/deviation.hpp"

#include <utility>

namespace jinc::detail {
namespace {

bool is_nearer_pass_band(BandEdges edges, Frequency at) {
  return Ring{0, (edges.pass + edges.stop) / 2}.contains(at);
}

/// Signed, for a frequency that is in one of the bands.
double band_error(BandEdges edges, Frequency at, double gain) {
  return is_nearer_pass_band(edges, at) ? gain - 1 : gain;
}

/// Signed, and 0 in the transition.
double sample_error(BandEdges edges, Frequency at, double gain) {
  if (Ring{0, edges.pass}.contains(at)) return gain - 1;
  return Ring{edges.stop, 2}.contains(at) ? gain : 0;
}

/// Whether `error` is at least as far from 0, on its own side, as its neighbour.
bool tops(double error, double neighbour) {
  return error > 0 ? error >= neighbour : error <= neighbour;
}

class PeakSearch {
 public:
  PeakSearch(const Candidate& candidate, BandEdges edges)
      : candidate_(candidate), edges_(edges), last_(candidate.intervals()) {}

  void search_edge(double radius, Scratch scratch) {
    const std::span<double> errors = scratch.take(last_ + 1);
    for (int i = 0; i <= last_; ++i) errors[i] = error_at(on_octant_arc(radius, position(i)));
    for (int i = 0; i <= last_; ++i) {
      if (tops_three(errors[i], errors, i)) consider(on_octant_arc(radius, position(i)), errors[i]);
    }
  }

  /// Keeps three rows of the grid at a time.
  void search_grid(Scratch scratch) {
    std::span<double> below = scratch.take(last_ + 1);
    std::span<double> row = scratch.take(last_ + 1);
    std::span<double> above = scratch.take(last_ + 1);
    sample_errors(-1, below);
    sample_errors(0, row);
    for (int j = 0; j <= last_; ++j) {
      sample_errors(j < last_ ? j + 1 : j - 1, above);
      // A top on the diagonal has twin samples, and rounding may favour the one beyond it.
      for (int i = std::max(j - 1, 0); i <= last_; ++i) {
        const double error = row[i];
        if (tops_three(error, row, i) && tops_three(error, below, i) &&
            tops_three(error, above, i)) {
          consider({position(i), position(j)}, error);
        }
      }
      std::swap(below, row);
      std::swap(row, above);
    }
  }

  Peak worst() const { return worst_; }

 private:
  double position(int index) const { return static_cast<double>(index) / last_; }
  double error_at(Frequency at) const { return band_error(edges_, at, candidate_.gain(at)); }

  bool tops_three(double error, std::span<const double> line, int i) const {
    return tops(error, line[std::max(i - 1, 0)]) && tops(error, line[i]) &&
           tops(error, line[std::min(i + 1, last_)]);
  }

  /// From just left of the diagonal, as far as the neighbours of the octant reach.
  void sample_errors(int j, std::span<double> errors) const {
    const int first = std::max(j - 3, 0);
    candidate_.sample_row(position(j), first, errors);
    for (int i = first; i <= last_; ++i) {
      errors[i] = sample_error(edges_, {position(i), position(j)}, errors[i]);
    }
  }

  void consider(Frequency at, double error) {
    // The grid is fine enough to catch the narrowest lobe at over half its height.
    if (abs(error) <= worst_.height / 2) return;
    const Ring band = is_nearer_pass_band(edges_, at) ? Ring{0, edges_.pass} : Ring{edges_.stop};
    const Peak peak = climb({at, abs(error)}, band, position(1) / 2,
                            [this](Frequency to) { return abs(error_at(to)); });
    if (peak.height > worst_.height) worst_ = peak;
  }

  const Candidate& candidate_;
  BandEdges edges_;
  int last_;
  Peak worst_{.height = noise_floor};
};

}  // namespace

Peak worst_deviation(const Candidate& candidate, BandEdges edges, Scratch scratch) {
  PeakSearch search(candidate, edges);
  search.search_edge(edges.pass, scratch);
  search.search_edge(edges.stop, scratch);
  search.search_grid(scratch);
  return search.worst();
}

SpotCheck::SpotCheck(BandEdges edges) : edges_(edges) {
  for (int i = 0; i < spots_per_edge; ++i) {
    add(on_octant_arc(edges.pass, i / (spots_per_edge - 1.0)));
    add(on_octant_arc(edges.stop, i / (spots_per_edge - 1.0)));
  }
}

double SpotCheck::deviation(const Candidate& candidate, Scratch scratch) const {
  const int last = candidate.intervals();
  const std::span<double> axis = scratch.take(last + 1);
  const std::span<double> diagonal = scratch.take(last + 1);
  candidate.sample_row(0, 0, axis);
  candidate.sample_diagonal(diagonal);
  double worst = 0;
  for (int i = 0; i <= last; ++i) {
    const double u = static_cast<double>(i) / last;
    worst = std::max({worst, abs(sample_error(edges_, {u, 0}, axis[i])),
                      abs(sample_error(edges_, {u, u}, diagonal[i]))});
  }
  for (const Frequency spot : std::span(spots_).first(count_)) {
    worst = std::max(worst, abs(band_error(edges_, spot, candidate.gain(spot))));
  }
  return worst;
}

}  // namespace jinc::detail
