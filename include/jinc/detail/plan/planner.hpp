#pragma once

#include <span>

#include "jinc/detail/plan/economizer.hpp"
#include "jinc/detail/plan/main_lobe.hpp"
#include "jinc/detail/plan/recipe.hpp"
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

/// Firmware has fixed its buffers for kernels up to this size, so their plans never take more
/// workspace than those of release 1.0. One more covers a kernel that is centred between pixels.
constexpr int fixed_buffer_size(int max_value) {
  return (in_range(max_value, 1, 255) ? 41 : 21) + 1;
}

/// A spectral plan takes more workspace than the others, which it has to earn by being at least
/// twice as fast. The rest is a margin for the cost model's error.
inline constexpr double spectral_handicap = 2.1;

constexpr double error_budget(const PlanRequest& request, const Weights& weights) {
  if (request.type != SampleType::f32) return request.options.tolerance - 1 + exact_budget;
  // A little under, so that the stored bound, a float, is too.
  return request.options.tolerance * 0.99e-5 * std::max(1.0, weights.magnitude);
}

/// Tries the ways to run a kernel from the cheapest up, until one keeps the accuracy promise.
class Planner {
 public:
  constexpr Planner(const PlanRequest& request, std::uint32_t* table, double* scratch)
      : options_(request.options),
        arena_{scratch},
        scratch_end_(scratch + planner_scratch(request.kernel.extent)),
        weights_(request.kernel),
        terms_(weights_, arena_),
        writer_{weights_,
                terms_,
                options_.offset + request.stage.neutral * (1 - snapped(weights_.sum)),
                error_budget(request, weights_),
                table,
                static_cast<int>(table_capacity(request.kernel.extent)),
                arena_},
        allows_int16_(!has_frequent_ties(request.kernel, writer_.offset)) {
    const SampleType type = request.type;
    common_ = {.magic = table_magic,
               .version = current_table_version,
               .sample_type = type,
               .max_value = options_.max_value == 0 ? largest_sample(type) : options_.max_value,
               .radius_x = weights_.radius_x,
               .radius_y = weights_.radius_y,
               .x = weights_.x,
               .y = weights_.y,
               .variant = request.stage.reproducible && type == SampleType::f32
                              ? Variant::reproducible
                              : 0,
               .rate = 1,
               .anti_ringing = static_cast<int>(round(options_.anti_ringing * full_anti_ringing))};
    if (options_.least_memory) common_.variant |= Variant::least_tile;
    if (common_.anti_ringing == 0) return;
    const MainLobe lobe(weights_);
    common_.lobe_x = lobe.x;
    common_.lobe_y = lobe.y;
    common_.lobe_columns = lobe.columns;
  }

  constexpr Status run() {
    // It pulls outputs towards the input's levels, so the filter has to keep those.
    if (common_.anti_ringing != 0 && (options_.offset != 0 || abs(weights_.sum - 1) > 0.5))
      return Status::anti_ringing_unsuited;
    list_recipes();
    while (Recipe* recipe = cheapest()) {
      TableHeader header = header_for(*recipe, common_, weights_);
      double error = writer_.write(header, recipe->refinements, writer_.table);
      if (error > writer_.budget) {
        revise(*recipe, error);
      } else if (!challenge_folded(*recipe)) {
        if (recipe->is(Algorithm::low_rank))
          Economizer(writer_, terms_, header, recipe->refinements, error).run();
        seal(header, error);
        return Status::ok;
      }
    }
    return Status::gain_too_large;
  }

 private:
  constexpr void revise(Recipe& recipe, double error) {
    if (recipe.is(Algorithm::spectral)) {
      recipe.cost = ++recipe.bands <= all_bands ? cost_of(recipe) : Recipe::closed;
      return;
    }
    const bool close = recipe.terms > 0 && error < near_miss * writer_.budget;
    const bool retry =
        close && recipe.terms < least_rank_ + 2 && terms_.extend_to(recipe.terms + 1);
    ++recipe.terms;
    recipe.cost = retry ? cost_of(recipe) : Recipe::closed;
    // The kernel has too much detail for this rate, which no resampler or arithmetic mends.
    if (recipe.rate > 1 && error > 0.005 * common_.max_value * options_.tolerance &&
        error < no_bound)
      close_rate(recipe.rate);
  }

  /// Gives low rank a chance against a large folded plan, within that plan's workspace.
  constexpr bool challenge_folded(Recipe& folded) {
    const bool large = folded.is(Algorithm::folded) && weights_.x.last >= 6 &&
                       weights_.x.last == weights_.radius_x;
    if (!large || common_.has(Variant::small_tile)) return false;
    common_.variant |= Variant::small_tile;
    for (Recipe& recipe : recipes_) {
      const bool rival = recipe.is(Algorithm::low_rank) && recipe.arithmetic == folded.arithmetic;
      if (&recipe != &folded && recipe.cost != Recipe::closed)
        recipe.cost = rival ? cost_of(recipe) : Recipe::closed;
    }
    folded.cost *= large_folded_penalty(static_cast<Arithmetic>(folded.arithmetic));
    return true;
  }

  constexpr float cost_of(const Recipe& recipe) const {
    const TableHeader header = header_for(recipe, common_, weights_);
    // In floating point a small tile has one line to spare.
    const int most_terms = recipe.is(Algorithm::multirate)   ? max_multirate_rank
                           : header.has(Variant::small_tile) ? header.x.last
                                                             : max_kernel_size;
    if (header.words > writer_.capacity || header.rank > most_terms) return Recipe::closed;
    return static_cast<float>(plan_cost(header) *
                              (recipe.is(Algorithm::spectral) ? spectral_handicap : 1));
  }

  constexpr bool suits(const Recipe& recipe) const {
    const auto algorithm = static_cast<Algorithm>(recipe.algorithm);
    const auto arithmetic = static_cast<Arithmetic>(recipe.arithmetic);
    if (!is_supported(common_.sample_type, algorithm, arithmetic)) return false;
    if (arithmetic == Arithmetic::int16)
      return allows_int16_ && common_.max_value <= int16_sample_limit(algorithm);
    // Folded code for float samples always fuses.
    if (algorithm == Algorithm::folded) return !common_.has(Variant::reproducible);
    if (algorithm == Algorithm::spectral)
      return arithmetic == Arithmetic::float64 || !common_.has_local_bound();
    return recipe.refinements == 0;
  }

  constexpr void offer(Algorithm algorithm, Recipe recipe) {
    recipe.algorithm = static_cast<std::uint8_t>(algorithm);
    for (const Arithmetic arithmetic :
         {Arithmetic::int16, Arithmetic::float32, Arithmetic::float64}) {
      recipe.arithmetic = static_cast<std::uint8_t>(arithmetic);
      if (!suits(recipe)) continue;
      recipe.cost = cost_of(recipe);
      recipes_[recipe_count_++] = recipe;
    }
  }

  constexpr void offer_spectral() {
    const int size = std::max(weights_.x.length(), weights_.y.length());
    const bool may_grow =
        size > fixed_buffer_size(common_.max_value) || common_.has(Variant::reproducible);
    if (options_.least_memory || !may_grow || weights_.y.length() <= 2 * outer_taps) return;
    // Up to size 41 the vertical filters are the lesser cost, and measuring what fewer bands lose
    // would take more steps than Clang gives a constant expression.
    const TableHeader header = header_for(
        {.algorithm = static_cast<std::uint8_t>(Algorithm::spectral)}, common_, weights_);
    const bool measures = weights_.y.length() > largest_constant_size &&
                          scratch_end_ - arena_.next >= dropped_mass_scratch(header);
    offer(Algorithm::spectral, {.bands = static_cast<std::uint8_t>(measures ? 1 : all_bands)});
  }

  constexpr void list_recipes() {
    offer(Algorithm::direct, {});
    offer_spectral();
    if (in_range(weights_.x.last, 1, max_folded_radius) && weights_.has_orbits()) {
      offer(Algorithm::folded, {});
    }
    const double swing = input_swing(common_);
    // Rounding needs at least a few hundredths of the budget.
    do {
      if (!terms_.extend_to(++least_rank_)) return;
    } while (swing * terms_.remainder() > 0.97 * writer_.budget);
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
      if (recipe.rate == rate) recipe.cost = Recipe::closed;
    }
  }

  constexpr Recipe* cheapest() {
    Recipe* best = nullptr;
    for (Recipe& recipe : recipes_) {
      if (recipe.cost != Recipe::closed && (best == nullptr || recipe.cost < best->cost))
        best = &recipe;
    }
    return best;
  }

  constexpr void seal(TableHeader header, double error) {
    if (header.lobe_columns > 0)
      MainLobe(weights_).write(writer_.table + header.words - header.lobe_columns);
    header.error_bound = static_cast<float>((error + (header.max_value == 0 ? 0 : 0.5)) * 1.000001);
    const auto words = std::bit_cast<HeaderWords>(header);
    std::copy(words.begin(), words.end(), writer_.table);
    writer_.table[first_checked_word - 1] = table_checksum(writer_.table, header.words);
  }

  const PlanOptions& options_;
  Arena arena_;
  const double* scratch_end_;
  Weights weights_;
  Decomposition terms_;
  TableWriter writer_;
  bool allows_int16_;
  TableHeader common_{};
  int least_rank_ = 0;
  std::array<Recipe, 34 + max_refinements> recipes_{};
  std::size_t recipe_count_ = 0;
};

constexpr Status write_plan(const PlanRequest& request, std::span<std::uint32_t> table,
                            std::span<double> scratch) {
  if (const Status status = check_request(request); status != Status::ok) return status;
  const KernelView& kernel = request.kernel;
  if (table.size() < table_capacity(kernel.extent) ||
      scratch.size() < planner_scratch(kernel.extent)) {
    return Status::buffer_too_small;
  }
  return Planner(request, table.data(), scratch.data()).run();
}

}  // namespace jinc::detail
