#pragma once

#include "jinc/detail/resample/lattice.hpp"
#include "jinc/detail/resample/request.hpp"
#include "jinc/detail/resample/workspace.hpp"

namespace jinc::detail::resample {

/// What the planner knows from a valid request alone, which is enough to size its memory.
struct Outline {
  /// A plan whose table would be larger than 64 MiB is passed over.
  static constexpr std::int64_t max_table_words = 1 << 24;
  /// Past this rank, what rounding to 16 bits adds is more than another term takes away.
  static constexpr int max_int16_rank = 12;

  Header header{};  ///< Of the direct method, until the planner finds a cheaper one.
  Method separable = Method::columns_first;
  double half_range = 1;  ///< The furthest that a sample is from the centre level.
  double budget = 0;      ///< For the error before the final rounding, in levels.
  int most_terms = 0;
  Lattice fit_x, fit_y;      ///< Where terms are fitted,
  Lattice trial_x, trial_y;  ///< where they are tried,
  Lattice proof_x, proof_y;  ///< and where their error is proven.

  constexpr explicit Outline(const Request& request) {
    const FilterShape shape = shape_of(request.filter);
    const double radius = shape.radius() * shape.blur * request.blur;
    header.type = request.type;
    header.max_value = request.max_value;
    header.method = Method::direct;
    header.element = Element::float32;
    header.cubic = shape.lobes == 0 ? 1 : 0;
    header.anti_ringing = static_cast<int>(round(request.anti_ringing * full_strength));
    header.main_lobe = static_cast<float>(shape.main_lobe_radius() / shape.radius());
    header.spare_rows = request.spare_rows;
    header.x = make_axis(request.x, radius);
    header.y = make_axis(request.y, radius);
    const bool is_float = request.type == SampleType::f32;
    half_range = is_float ? 1 : header.centre();
    // The final rounding takes 0.5, and the bound stays clear of the tolerance itself.
    budget = is_float ? 0.99 * request.tolerance * float_level : request.tolerance - 0.505;
    // About 10 bits: up to there, twelve terms are enough.
    most_terms = budget / half_range > 5e-4 ? max_int16_rank : max_rank;
    choose_order(request.least_memory);

    // Between nodes h apart, in units of the unstretched kernel, up to about 9 h^2 of the range is
    // unaccounted for. The grid holds that to a fifteenth of the budget, as far as time allows.
    const double fineness = std::min(sqrt(15 * 9 * half_range / budget), 400.0);
    const auto lattices = [&](const Axis& axis, Lattice& fit, Lattice& trial, Lattice& proof) {
      const double samples = radius * axis.stretch();
      const int coarse = static_cast<int>((fineness > 250 ? 20 : 14) * shape.radius());
      fit = Lattice::exact_or(axis, 2 * coarse, Lattice::grid(samples, coarse));
      const Lattice grid =
          Lattice::grid(samples, std::max(4 * coarse, static_cast<int>(fineness * shape.radius())));
      proof = Lattice::exact_or(axis, grid.count, grid);
      trial = proof.count <= 4 * coarse ? proof : Lattice::grid(samples, 5 * coarse / 2);
    };
    lattices(header.x, fit_x, trial_x, proof_x);
    lattices(header.y, fit_y, trial_y, proof_y);
  }

  constexpr Header separable_header(Method method, Element element, int rank) const {
    Header candidate = header;
    candidate.method = method;
    candidate.element = element;
    candidate.rank = rank;
    candidate.accumulates = method == Method::rows_first ? 1 : 0;
    return candidate;
  }

 private:
  constexpr void choose_order(bool least_memory) {
    const bool shrinks_rows = header.y.step > header.y.unit;
    const bool is_tall = header.y.taps > max_kept_rows;
    // So many taps in one 32-bit sum would each get too few bits.
    const bool is_wide = header.x.taps > 256;
    const auto size = [&](Method method) {
      const Element element = header.max_value == 0 ? Element::float32 : Element::int16;
      return Workspace(separable_header(method, element, 4), 1).size;
    };
    if (is_tall || (shrinks_rows && is_wide) ||
        (least_memory && size(Method::rows_first) < size(Method::columns_first))) {
      separable = Method::rows_first;
    }
    header.accumulates = is_tall ? 1 : 0;
  }
};

}  // namespace jinc::detail::resample
