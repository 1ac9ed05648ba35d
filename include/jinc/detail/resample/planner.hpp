#pragma once

#include "jinc/detail/export.h"
#include "jinc/detail/resample/fit.hpp"
#include "jinc/detail/resample/outline.hpp"
#include "jinc/detail/resample/proof.hpp"
#include "jinc/detail/resample/tap_writer.hpp"

namespace jinc::detail::resample {

/// Tries the methods from the cheapest up, and keeps the first whose proven error is small enough.
class Planner {
 public:
  constexpr Planner(const Request& request, const Outline& outline, std::uint32_t* table,
                    double* scratch)
      : outline_(outline),
        table_(table),
        arena_{scratch},
        profile_(shape_of(request.filter)),
        fit_(profile_, outline.fit_x, outline.fit_y, outline.most_terms, arena_),
        coarse_(outline.fit_x, outline.fit_y, outline.most_terms, arena_),
        trial_(outline.trial_x, outline.trial_y, outline.most_terms, arena_),
        fine_(outline.proof_x, outline.proof_y, outline.most_terms, arena_),
        kernel_(compare(profile_, coarse_, arena_)) {
    if (!is_exact()) {
      Arena rest = arena_;
      const double slack = Curvature::cell_diagonal(outline.proof_x, outline.proof_y);
      bend_ = Curvature(profile_, rest).sum_over_taps(outline.fit_x, outline.fit_y, slack, rest);
    }
    // From the coarse nodes to every position. With no terms, the "error" is the kernel's
    // magnitude.
    const double side =
        std::max(Curvature::cell_side(outline.fit_x), Curvature::cell_side(outline.fit_y));
    const double missed = side * side / 8 * bend_ + profile_.error * taps();
    least_sum_ = kernel_.least_sum - missed;
    gain_ = kernel_.error + missed * (1 + kernel_.error) / least_sum_;
  }

  constexpr Status write() {
    const bool has_levels = outline_.header.max_value != 0;
    // Below half a level a flat field comes back exactly by itself. Above, the terms are levelled.
    const double flat_budget = has_levels ? std::min(outline_.budget, 0.495) : outline_.budget;
    for (const Element element : {Element::int16, Element::float32}) {
      if (element == Element::int16 && !has_levels) continue;
      const int most = element == Element::int16 ? Outline::max_int16_rank : outline_.most_terms;
      // Beyond 12 terms, one more gains too little to be worth a try.
      for (int rank = 2; rank <= most; rank += rank < 12 ? 1 : 2) {
        const Header header = outline_.separable_header(outline_.separable, element, rank);
        if (Sections(header).end > Outline::max_table_words) break;
        if (outline_.budget > flat_budget + 0.1 && attempt(header, outline_.budget, true)) {
          return Status::ok;
        }
        if (attempt(header, flat_budget, false)) return Status::ok;
      }
    }
    return write_direct();
  }

 private:
  constexpr bool is_exact() const { return outline_.fit_x.exact && outline_.fit_y.exact; }
  constexpr double taps() const {
    return static_cast<double>(outline_.header.x.taps) * outline_.header.y.taps;
  }

  constexpr double between_nodes(const Comparison& at_nodes) const {
    return outline_.half_range * error_between_nodes(at_nodes, outline_.proof_x, outline_.proof_y,
                                                     bend_, profile_.error * taps(), gain_);
  }

  /// Whether the coarse terms, polished if need be, are likely to pass. Proving takes far longer.
  constexpr bool looks_good(const Header& header, double budget, bool levelled) {
    const double range = outline_.half_range;
    Comparison rough = kernel_;
    rough.sum_step = 0;
    const double unproven = between_nodes(rough);
    if (unproven > 0.8 * budget) return false;
    fit_.least_squares(header.rank, coarse_);
    if (levelled) coarse_.level(arena_);
    const double error = fit_.error(coarse_, arena_);
    if (error * range > 2.2 * budget) return false;
    const double rounding = Scaling(header, coarse_, range * gain_ + budget, arena_).error();
    const double room = (budget - unproven - rounding) / range;
    // Polishing can halve the error of four terms, but gains less on other numbers of them.
    const double hope = levelled || header.rank > Outline::max_int16_rank ? 1
                        : header.rank == 4                                ? 2.2
                        : header.rank < 4                                 ? 1.12
                                                                          : 1.45;
    if (error > hope * room) return false;
    // A coarse grid misses the worst position, so aim lower and then try a finer one.
    const double wanted = (is_exact() ? 0.99 : header.rank <= 4 ? 0.94 : 0.88) * room;
    const bool polishes = error > wanted && hope > 1;
    if (polishes && fit_.polish(coarse_, wanted, arena_) > room) return false;
    if (is_exact()) return true;
    trial_.interpolate(coarse_);
    if (levelled) trial_.level(arena_);
    return compare(profile_, trial_, arena_).error <= 0.99 * room;
  }

  constexpr bool attempt(Header header, double budget, bool levelled) {
    if (!looks_good(header, budget, levelled)) return false;
    fine_.interpolate(coarse_);
    if (levelled) fine_.level(arena_);
    const Comparison at_nodes = compare(profile_, fine_, arena_);
    const double between = between_nodes(at_nodes);
    const double unrounded = outline_.half_range * at_nodes.error + between;
    if (!(unrounded <= budget)) return false;
    Scaling scaling(header, fine_, outline_.half_range * gain_ + budget, arena_);
    header.shift = scaling.output_shift;
    TapWriter(header, levelled, table_).write(fine_, scaling);
    const double error = unrounded + scaling.error();
    if (!(error <= budget) || (levelled && !(scaling.flat_error() <= 0.495))) return false;
    seal(header, error);
    return true;
  }

  constexpr Status write_direct() {
    const Header& header = outline_.header;
    const double weights = profile_.error * taps() / least_sum_ +
                           (header.x.taps + header.y.taps + 64) * 0x1p-52 * gain_;
    // The result passes through a float.
    const double error = outline_.half_range * (weights * (1 + gain_) + gain_ * 0x1p-24);
    if (!(error <= outline_.budget)) return Status::tolerance_out_of_range;
    for (int i = 0; i < profile_terms; ++i) {
      write_wide(std::bit_cast<std::uint64_t>(profile_.c[i]), table_ + header_words + 2 * i);
    }
    seal(header, error);
    return Status::ok;
  }

  constexpr void seal(Header header, double error) {
    header.words = static_cast<int>(Sections(header).end);
    // Rounded up.
    header.error_bound = static_cast<float>((error + (header.max_value != 0 ? 0.5 : 0)) * 1.000001);
    header.gain = static_cast<float>(gain_ * 1.000001);
    write_header(header, table_);
    table_[checksum_word] = table_checksum(table_, header.words);
  }

  const Outline& outline_;
  std::uint32_t* table_;
  Arena arena_;
  Profile profile_;
  Fit fit_;
  Terms coarse_;
  Terms trial_;
  Terms fine_;
  Comparison kernel_;  ///< On the coarse lattices, with no terms.
  // These hold at every position.
  double bend_ = 0;       ///< Curvature::sum_over_taps().
  double least_sum_ = 0;  ///< Of an output's weights.
  double gain_ = 0;       ///< The most that their magnitudes sum to, once normalised.
};

/// Words enough for the table, of which most plans use far fewer. 0 for a request that is refused.
constexpr std::size_t table_capacity(const Request& request) {
  if (check(request) != Status::ok) return 0;
  const Outline outline(request);
  const Header largest =
      outline.separable_header(outline.separable, Element::float32, outline.most_terms);
  // Rows first pads a short int16 window further than a float one, but never to more words.
  return static_cast<std::size_t>(std::min(Sections(largest).end, Outline::max_table_words));
}

/// Doubles that write_plan() needs while it runs.
constexpr std::size_t scratch_size(const Request& request) {
  if (check(request) != Status::ok) return 0;
  const Outline o(request);
  const int nodes = o.fit_x.count + o.fit_y.count + o.trial_x.count + o.trial_y.count +
                    o.proof_x.count + o.proof_y.count;
  const int weights = std::max({LatticeWeights::scratch_size(o.fit_x, o.fit_y),
                                LatticeWeights::scratch_size(o.trial_x, o.trial_y),
                                LatticeWeights::scratch_size(o.proof_x, o.proof_y)});
  // The terms on each pair of lattices, and up to four rows of sums beside the weights.
  const int doubles = Fit::scratch_size(o.fit_x, o.fit_y, o.most_terms) + weights +
                      (o.most_terms + 4) * nodes + 3 * Curvature::bins + 1;
  return static_cast<std::size_t>(doubles);
}

constexpr Status write_plan_inline(const Request& request, std::span<std::uint32_t> table,
                                   std::span<double> scratch) {
  if (const Status status = check(request); status != Status::ok) return status;
  if (table.size() < table_capacity(request) || scratch.size() < scratch_size(request)) {
    return Status::buffer_too_small;
  }
  const Outline outline(request);
  return Planner(request, outline, table.data(), scratch.data()).write();
}

/// The same code, built with the library's floating-point flags rather than the caller's.
JINC_API Status write_plan_compiled(const Request& request, std::span<std::uint32_t> table,
                                    std::span<double> scratch);

/// Writes the cheapest plan that keeps the tolerance. It runs fastest from a table that begins on a
/// cache line.
constexpr Status write_plan(const Request& request, std::span<std::uint32_t> table,
                            std::span<double> scratch) {
  return __builtin_is_constant_evaluated() ? write_plan_inline(request, table, scratch)
                                           : write_plan_compiled(request, table, scratch);
}

}  // namespace jinc::detail::resample
