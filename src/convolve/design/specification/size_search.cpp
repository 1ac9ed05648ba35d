#include "convolve/design/specification/size_search.hpp"

#include "convolve/design/specification/decibels.hpp"

namespace jinc::detail {
namespace {

/// In order of preference: the smoother the window's edge, the lower the kernel's rank. The last
/// three end in a step.
constexpr std::array<Window, 6> windows{Window::blackman, Window::hann,    Window::jinc,
                                        Window::kaiser,   Window::hamming, Window::none};
constexpr int window_count = windows.size();

/// Kaiser's beta can imitate each of the other windows to within about this many dB.
constexpr double rival_lead = 4;

class SizeSearch {
 public:
  SizeSearch(BandEdges edges, double goal, int max_size, Scratch scratch)
      : edges_(edges),
        goal_(goal),
        max_size_(max_size),
        scratch_(scratch),
        bounds_(scratch_.take(window_count * (max_size / 2 + 1))) {
    std::ranges::fill(bounds_, no_goal);
  }

  Tuned run() {
    for (int size = 1; size <= max_size_;) {
      const Tuned kaiser = tuner(size, Window::kaiser).aim_for(goal_);
      for (int index = 0; index < window_count; ++index) {
        const bool is_rival = windows[index] != Window::kaiser;
        if (is_rival && (kaiser.attenuation < goal_ - rival_lead || size < next_size_[index]))
          continue;
        const Tuned tuned = is_rival ? tune_rival(size, index) : kaiser;
        if (tuned.attenuation >= goal_) return tuned;
        bounds_[size / 2 * window_count + index] = tuned.attenuation;
      }
      size = next_hopeful_size(size, kaiser.attenuation);
    }
    return nearest_miss();
  }

  std::optional<Tuned> run_with(Window window, int size) {
    const int index = static_cast<int>(std::ranges::find(windows, window) - windows.begin());
    for (; size <= max_size_; size = next_size_[index]) {
      const Tuned tuned = tune_rival(size, index);
      if (tuned.attenuation >= goal_) return tuned;
    }
    return std::nullopt;
  }

 private:
  Tuner tuner(int size, Window window) const { return {edges_, size, window, scratch_}; }

  /// Most rivals are far behind. One cheap, whole tuning shows that for many sizes to come.
  Tuned tune_rival(int size, int index) {
    Tuner rival = tuner(size, windows[index]);
    const Tuned promised = rival.promise(no_goal);
    next_size_[index] = next_hopeful_size(size, promised.attenuation);
    return promised.attenuation < goal_ ? promised : rival.aim_for(goal_);
  }

  /// Skips the sizes that must miss the goal too. Attenuation does not rise steadily with size: it
  /// swings by several dB as the window's edge crosses the kernel's rings. Both constants lie above
  /// the largest swing and slope seen in sweeps of every size.
  int next_hopeful_size(int size, double reached) const {
    const double swing = std::clamp((goal_ - 6) / 3.5, 1.0, 15.0);
    // The cut-off stops at Nyquist, so past the smallest sizes a wider transition is of no use.
    const double usable = size > 30 ? 2 * (1 - edges_.pass) : corner_radius;
    const double steepest_slope = 50 * std::min(edges_.stop - edges_.pass, usable);
    // A gain near 1/2 at both edges is worth 6 dB, however narrow the transition.
    const double shortfall = goal_ - std::max(reached, 6.0) - swing;
    const int hopeless = static_cast<int>(std::clamp(shortfall / steepest_slope, 0.0, 127.0));
    // The largest sizes are never skipped, so that a failure can say what they reach.
    return std::max(size + 2, std::min(size + 2 + 2 * hopeless, max_size_ - 20));
  }

  /// The search gave up on each size as soon as it could, so this tunes the contenders to the end.
  Tuned nearest_miss() {
    Tuned best{.attenuation = no_goal};
    for (;;) {
      const auto bound = std::ranges::max_element(bounds_);
      if (*bound <= best.attenuation) break;
      const int at = static_cast<int>(bound - bounds_.begin());
      Tuned tuned =
          tuner(2 * (at / window_count) + 1, windows[at % window_count]).promise(best.attenuation);
      tuned.attenuation = std::min(tuned.attenuation, *bound);
      if (tuned.attenuation > best.attenuation) best = tuned;
      *bound = no_goal;
    }
    return tuner(best.design.size, best.design.window).best();
  }

  BandEdges edges_;
  double goal_;
  int max_size_;
  Scratch scratch_;
  std::span<double> bounds_;  ///< The most that each size and window may reach.
  std::array<int, window_count> next_size_{};
};

}  // namespace

Tuned smallest_design(BandEdges edges, double goal, int max_size, Scratch scratch) {
  return SizeSearch(edges, goal, max_size, scratch).run();
}

std::optional<Tuned> smallest_with(Window window, BandEdges edges, double goal, int min_size,
                                   int max_size, Scratch scratch) {
  return SizeSearch(edges, goal, max_size, scratch).run_with(window, min_size);
}

}  // namespace jinc::detail
