// The lobes of a round kernel's response are ridges round the origin, of nearly even height. A grid
// of samples has hundreds of false tops on them, wherever it happens to hit the crest, and climbing
// from each takes long. So each row's crests are found exactly, which is cheap within a row; the
// tops of those along a ridge are real, and only the highest few are climbed.
#include "convolve/design/specification/deviation.hpp"

#include <utility>

namespace jinc::detail {
namespace {

/// The top of the parabola through three evenly spaced heights, of which `middle` is the largest.
struct Vertex {
  double offset = 0;  ///< In spacings from the middle.
  double height;

  Vertex(double before, double middle, double after) : height(middle) {
    const double bend = 2 * middle - before - after;
    if (bend <= 0) return;
    offset = std::clamp((after - before) / (2 * bend), -1.0, 1.0);
    height += offset * ((after - before) - offset * bend) / 2;
  }
};

class PeakSearch {
 public:
  PeakSearch(const Candidate& candidate, BandEdges edges)
      : candidate_(candidate), grid_(candidate.grid()), edges_(edges), last_(grid_.last()) {}

  /// An octant's arc is shorter than a line, and has no narrow lobes, so half the samples do.
  void search_edge(double radius, Scratch scratch) {
    const int last = last_ / 2;
    const auto at = [&](double i) { return on_octant_arc(radius, i / last); };
    const std::span<double> heights = scratch.take(last + 1);
    for (int i = 0; i <= last; ++i) heights[i] = height_at(at(i));
    for (int i = 0; i <= last; ++i) {
      const double before = heights[i == 0 ? 1 : i - 1], after = heights[i == last ? i - 1 : i + 1];
      if (heights[i] < before || heights[i] < after) continue;
      const Vertex top(before, heights[i], after);
      nominate({at(i + top.offset), top.height});
    }
  }

  /// Keeps the crests of three rows at a time. The response mirrors at v = 0 and at v = 1.
  void search_bands(Scratch scratch) {
    const int last_row = last_ / rows_apart;
    const auto v_of = [&](int j) { return static_cast<double>(j) / last_row; };
    std::span<double> below = scratch.take(last_ + 1);
    std::span<double> row = scratch.take(last_ + 1);
    std::span<double> above = scratch.take(last_ + 1);
    gains_ = scratch.take(last_ + 1);
    find_crests(v_of(-1), below);
    find_crests(0, row);
    for (int j = 0; j <= last_row; ++j) {
      find_crests(v_of(j < last_row ? j + 1 : j - 1), above);
      for (int i = std::max(rows_apart * (j - 1), 0); i <= last_; ++i) {
        if (row[i] == 0) continue;
        const double height = abs(row[i]);
        const double before = same_ridge(below, i, row[i]), after = same_ridge(above, i, row[i]);
        if (before > height || after > height) continue;
        // Where the ridge is lost, 8 rows to a period can still hide 1 - cos(pi / 8) of the top.
        const bool traced = before > 0 && after > 0;
        nominate({{grid_.position(i), v_of(j)},
                  traced ? Vertex(before, height, after).height : 1.08 * height});
      }
      std::swap(below, row);
      std::swap(row, above);
    }
  }

  Peak climb_nominees() const {
    Peak worst{.height = noise_floor};
    for (const Peak& nominee : nominees_) {
      if (nominee.height < 0.98 * worst.height) break;
      const Ring band =
          edges_.is_nearer_pass_band(nominee.at) ? Ring{0, edges_.pass} : Ring{edges_.stop};
      const Peak peak = climb({nominee.at, height_at(nominee.at)}, band, grid_.position(0.5),
                              [this](Frequency to) { return height_at(to); });
      if (peak.height > worst.height) worst = peak;
    }
    return worst;
  }

 private:
  /// In steps of the grid. Narrow lobes lie across a ridge, never along it.
  static constexpr int rows_apart = 2;
  /// How far a ridge moves along u from one row to the next, in the octant and just beyond it.
  static constexpr int ridge_drift = rows_apart + 1;

  double height_at(Frequency at) const { return abs(edges_.error(at, candidate_.gain(at))); }

  /// Keeps the highest estimates, in order.
  void nominate(Peak peak) {
    for (Peak& nominee : nominees_) {
      if (peak.height > nominee.height) std::swap(peak, nominee);
    }
  }

  /// The height of a crest near column i that lies on the same side of 0 as `error`, or 0.
  double same_ridge(std::span<const double> crests, int i, double error) const {
    double height = 0;
    for (int k = std::max(i - ridge_drift, 0); k <= std::min(i + ridge_drift, last_); ++k) {
      height = std::max(height, error > 0 ? crests[k] : -crests[k]);
    }
    return height;
  }

  /// Sets crests[i] to the signed error at the crest nearest to column i, if it is in a band and
  /// high enough to matter, and otherwise to 0.
  void find_crests(double v, std::span<double> crests) {
    const CosineSeries line = candidate_.row(v);
    const int first = std::max(static_cast<int>(v * last_) - 4 * ridge_drift, 0) / LineGrid::block *
                      LineGrid::block;
    for (int i = first; i <= last_; i += LineGrid::block) {
      std::ranges::copy(grid_.sample(line, i), &gains_[i]);
    }
    std::ranges::fill(crests, 0.0);
    for (int i = first == 0 ? 0 : first + 1; i <= last_; ++i) {
      const double before = gains_[i == 0 ? 1 : i - 1], after = gains_[i == last_ ? i - 1 : i + 1];
      if ((gains_[i] - before) * (gains_[i] - after) < 0) continue;
      const Frequency at{grid_.position(i), v};
      const double sign = edges_.error(at, gains_[i]) < 0 ? -1 : 1;
      const auto height = [&](double gain) { return sign * edges_.error(at, gain); };
      if (height(before) > height(gains_[i]) || height(after) > height(gains_[i])) continue;
      const Vertex rough(height(before), height(gains_[i]), height(after));
      if (rough.height < 0.7 * nominees_.front().height) continue;

      const double u = grid_.position(i + rough.offset), step = grid_.position(0.25);
      if (edges_.in_transition({u, v}) && edges_.in_transition(at)) continue;
      const double cosines[] = {cos_pi(u - step), cos_pi(u), cos_pi(u + step)};
      const auto near = line.at_cosines<3>(cosines);
      crests[i] = sign * Vertex(height(near[0]), height(near[1]), height(near[2])).height;
    }
  }

  const Candidate& candidate_;
  const LineGrid& grid_;
  BandEdges edges_;
  int last_;
  std::span<double> gains_;
  std::array<Peak, 12> nominees_{};
};

}  // namespace

Peak worst_deviation(const Candidate& candidate, BandEdges edges, Scratch scratch) {
  PeakSearch search(candidate, edges);
  search.search_edge(edges.pass, scratch);
  search.search_edge(edges.stop, scratch);
  search.search_bands(scratch);
  return search.climb_nominees();
}

}  // namespace jinc::detail
