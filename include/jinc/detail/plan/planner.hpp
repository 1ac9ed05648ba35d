#pragma once

#include <span>

#include "jinc/detail/plan/cost.hpp"
#include "jinc/detail/plan/main_lobe.hpp"
#include "jinc/detail/plan/multirate_attempt.hpp"
#include "jinc/detail/plan/request.hpp"

namespace jinc::detail {

inline constexpr int max_multirate_rank = 12;

/// The decimated kernel keeps at least this radius; with less, resampling costs more than it saves.
inline constexpr int min_coarse_radius = 4;

constexpr std::size_t planner_scratch(Extent extent) {
  if (!is_kernel_extent(extent)) return 0;
  const int width = extent.width;
  // The residual, the terms and one attempt's copy of them, and some rows.
  int doubles = 3 * width * extent.height + (8 + max_refinements) * (width + extent.height + 4);
  if (width / 2 >= 2 * min_coarse_radius) {
    const int reach = width + (2 * max_resampler_taps + 2) * std::min(max_rate, width / 8);
    doubles += (max_multirate_rank + 3) * reach + max_resampler_taps * (width + 8);
  }
  return static_cast<std::size_t>(doubles);
}

/// Int16 rounds halves up, which is a bias only if the taps are so coarse that halves are common.
constexpr bool has_frequent_ties(KernelView kernel, double offset) {
  // The stored taps are rounded, so nearly coarse is as bad.
  const auto is_whole = [](double value) { return abs(value - round(value)) < 1e-3; };
  bool whole = is_whole(offset);
  for (const double tap : kernel.taps.first(kernel.extent.area())) {
    if (!is_whole(128 * tap)) return false;
    whole = whole && is_whole(tap);
  }
  return !whole;
}

/// A gain of 0 or 1 without what rounding the taps added to it.
constexpr double snapped(double gain) {
  return abs(gain) < 1e-9 ? 0 : abs(gain - 1) < 1e-9 ? 1 : gain;
}

/// Tries the ways to run a kernel from the cheapest up, until one keeps the accuracy promise.
class Planner {
 public:
  constexpr Planner(KernelView kernel, SampleType type, const PlanOptions& options,
                    const StageOptions& stage, std::uint32_t* table, double* scratch)
      : arena_{scratch},
        weights_(kernel),
        terms_(weights_, arena_),
        offset_(options.offset + stage.neutral * (1 - snapped(weights_.sum))),
        has_offset_(options.offset != 0),
        reproducible_(stage.reproducible && type == SampleType::f32),
        table_(table),
        capacity_(static_cast<int>(table_capacity(kernel.extent))),
        budget_(type == SampleType::f32
                    ? options.tolerance * 0.99e-5 * std::max(1.0, weights_.magnitude)
                    : options.tolerance - 1 + exact_budget),
        allows_int16_(!has_frequent_ties(kernel, offset_)) {
    common_ = {.magic = table_magic,
               .version = current_table_version,
               .sample_type = type,
               .max_value = options.max_value == 0 ? largest_sample(type) : options.max_value,
               .radius_x = weights_.radius_x,
               .radius_y = weights_.radius_y,
               .x = weights_.x,
               .y = weights_.y,
               .rate = 1,
               .anti_ringing = static_cast<int>(round(options.anti_ringing * full_anti_ringing))};
    if (common_.anti_ringing == 0) return;
    const MainLobe lobe(weights_);
    common_.lobe_x = lobe.x;
    common_.lobe_y = lobe.y;
    common_.lobe_columns = lobe.columns;
  }

  constexpr Status run() {
    // It pulls outputs towards the input's levels, so the filter has to keep those.
    if (common_.anti_ringing != 0 && (has_offset_ || abs(weights_.sum - 1) > 0.5))
      return Status::anti_ringing_unsuited;
    list_recipes();
    while (Recipe* recipe = cheapest()) {
      const TableHeader header = header_for(*recipe);
      const double error = attempt(header, recipe->refinements);
      if (error <= budget_) {
        seal(header, error);
        return Status::ok;
      }
      // Another term helps only while truncation is much of the error.
      const bool close = recipe->terms > 0 && error < near_miss * budget_;
      const bool retry =
          close && recipe->terms < least_rank_ + 2 && terms_.extend_to(recipe->terms + 1);
      ++recipe->terms;
      recipe->cost = retry ? cost_of(*recipe) : closed;
      // The kernel has too much detail for this rate, which no resampler or arithmetic mends.
      if (recipe->rate > 1 && error > 0.005 * common_.max_value && error < no_bound)
        close_rate(recipe->rate);
    }
    return Status::gain_too_large;
  }

 private:
  static constexpr float closed = -1;
  static constexpr double near_miss = 1.7;

  /// Small, because they all sit on the stack.
  struct Recipe {
    std::uint8_t algorithm = 0;
    std::uint8_t arithmetic = 0;
    std::uint8_t rate = 1;
    std::uint8_t resampler_taps = 0;
    std::uint8_t refinements = 0;
    std::uint8_t terms = 0;
    float cost = closed;
  };

  constexpr TableHeader header_for(const Recipe& recipe) const {
    TableHeader header = common_;
    header.algorithm = static_cast<Algorithm>(recipe.algorithm);
    header.arithmetic = static_cast<Arithmetic>(recipe.arithmetic);
    header.rank = recipe.terms + recipe.refinements;
    header.rate = recipe.rate;
    header.resampler_taps = recipe.resampler_taps;
    if (header.algorithm == Algorithm::folded) header.disc = fits_disc() ? 1 : 0;
    if (header.algorithm == Algorithm::multirate) {
      const int radius = (weights_.x.last + recipe.rate / 2) / recipe.rate;
      header.x = {-radius, radius, 1};
    }
    header.words = table_words(header);
    return header;
  }

  constexpr bool fits_disc() const {
    const int radius = weights_.x.last;
    const Orbits orbits(radius, false);
    for (const Orbit orbit : orbits.list) {
      const bool outside =
          orbit.near * orbit.near + orbit.far * orbit.far >= (radius + 1) * (radius + 1);
      if (outside && weights_.at(orbit.near, orbit.far) != 0) return false;
    }
    return radius >= min_disc_radius;
  }

  constexpr float cost_of(const Recipe& recipe) const {
    const TableHeader header = header_for(recipe);
    const bool too_many_terms =
        header.algorithm == Algorithm::multirate && header.rank > max_multirate_rank;
    return header.words > capacity_ || too_many_terms ? closed
                                                      : static_cast<float>(plan_cost(header));
  }

  constexpr void offer(Algorithm algorithm, Recipe recipe) {
    recipe.algorithm = static_cast<std::uint8_t>(algorithm);
    for (const Arithmetic arithmetic :
         {Arithmetic::int16, Arithmetic::float32, Arithmetic::float64}) {
      const bool suits = arithmetic == Arithmetic::int16
                             ? allows_int16_ && common_.max_value <= int16_sample_limit(algorithm)
                             : recipe.refinements == 0;
      if (reproducible_ && arithmetic == Arithmetic::float32) continue;  // It may fuse.
      if (!suits || !is_supported(common_.sample_type, algorithm, arithmetic)) continue;
      recipe.arithmetic = static_cast<std::uint8_t>(arithmetic);
      recipe.cost = cost_of(recipe);
      recipes_[recipe_count_++] = recipe;
    }
  }

  constexpr void list_recipes() {
    offer(Algorithm::direct, {});
    if (in_range(weights_.x.last, 1, max_folded_radius) && weights_.has_orbits()) {
      offer(Algorithm::folded, {});
    }
    const double swing = common_.max_value == 0 ? 1 : common_.max_value / 2.0;
    do {
      if (!terms_.extend_to(++least_rank_)) return;
    } while (swing * terms_.remainder() > 0.97 * budget_);
    const auto terms = static_cast<std::uint8_t>(least_rank_);
    for (std::uint8_t refined = 0; refined <= max_refinements; ++refined) {
      offer(Algorithm::low_rank, {.refinements = refined, .terms = terms});
    }

    // Anti-ringing needs the ring at full resolution.
    if (!is_centred(weights_.x) || common_.anti_ringing != 0) return;
    for (std::uint8_t rate = 2; rate <= max_rate && rate * min_coarse_radius <= weights_.x.last;
         rate *= 2) {
      for (std::uint8_t taps = 4; taps <= max_resampler_taps; taps += 2) {
        offer(Algorithm::multirate, {.rate = rate, .resampler_taps = taps, .terms = terms});
      }
    }
  }

  constexpr void close_rate(int rate) {
    for (Recipe& recipe : recipes_) {
      if (recipe.rate == rate) recipe.cost = closed;
    }
  }

  constexpr Recipe* cheapest() {
    Recipe* best = nullptr;
    for (Recipe& recipe : recipes_) {
      if (recipe.cost != closed && (best == nullptr || recipe.cost < best->cost)) best = &recipe;
    }
    return best;
  }

  constexpr double attempt(const TableHeader& header, int refinements) const {
    for (int i = 0; i < header.words; ++i) table_[i] = 0;
    const Attempt attempt{weights_, terms_, header, offset_, budget_, table_, refinements};
    // Doubles become floats on the way out.
    const bool narrows = header.max_value == 0 && header.arithmetic == Arithmetic::float64;
    const double extra = narrows ? weights_.magnitude * power_of_two(-23) : 0;
    switch (header.algorithm) {
      case Algorithm::folded: return write_folded(attempt, arena_);
      case Algorithm::low_rank: return write_low_rank(attempt, arena_) + extra;
      case Algorithm::multirate: return write_multirate(attempt, near_miss * budget_, arena_);
      default: return write_direct(attempt, arena_) + extra;
    }
  }

  constexpr void seal(TableHeader header, double error) {
    if (header.lobe_columns > 0)
      MainLobe(weights_).write(table_ + header.words - header.lobe_columns);
    header.error_bound = static_cast<float>((error + (header.max_value == 0 ? 0 : 0.5)) * 1.000001);
    const auto words = std::bit_cast<HeaderWords>(header);
    std::copy(words.begin(), words.end(), table_);
    table_[first_checked_word - 1] = table_checksum(table_, header.words);
  }

  Arena arena_;
  Weights weights_;
  Decomposition terms_;
  double offset_;
  bool has_offset_;
  bool reproducible_;
  std::uint32_t* table_;
  int capacity_;
  double budget_;
  bool allows_int16_;
  TableHeader common_{};
  int least_rank_ = 0;
  std::array<Recipe, 32 + max_refinements> recipes_{};
  std::size_t recipe_count_ = 0;
};

constexpr Status write_plan(const PlanRequest& request, std::span<std::uint32_t> table,
                            std::span<double> scratch) {
  if (const Status status = check_request(request); status != Status::ok) return status;
  const auto& [kernel, type, options, stage] = request;
  if (table.size() < table_capacity(kernel.extent) ||
      scratch.size() < planner_scratch(kernel.extent)) {
    return Status::buffer_too_small;
  }
  return Planner(kernel, type, options, stage, table.data(), scratch.data()).run();
}

}  // namespace jinc::detail
