#pragma once

#include "jinc/detail/pipeline/converter.hpp"
#include "jinc/detail/pipeline/part_resizer.hpp"

namespace jinc::detail {

inline constexpr double unit_tap[] = {1};

/// Writes the stages that filter the parts of a picture, with the steps for alpha and linear light
/// around them, and shares the tolerance out.
class PartFilter {
  // First in the class, because Clang cannot evaluate a member template defined after its use.
  template <class Adjust>
  constexpr PlannedFilter filter(PartKind kind, Part& part, double border, Adjust adjust) {
    if (options_.resize) {
      FilterRequest request;
      adjust(request);
      // The resampler's level for floats has the sum of the taps' magnitudes in it already.
      const bool is_shared_out =
          part.levels.is_float() && destination_.encoding != Encoding::float32;
      resizer_.resize(part, is_chroma(kind) ? resized_chroma_grid.value_or(part.grid) : part.grid,
                      std::min((is_shared_out ? 2 : 1) * request.options.tolerance, 4096.0),
                      border);
      return {};
    }
    std::array<const Plan*, 2> plans{};
    PlannedFilter planned;
    double error = 0;
    for (int phase = 0; phase < components_.phases(); ++phase) {
      FilterRequest request = request_for(options_, components_, kind, phase, part.levels);
      adjust(request);
      request.stage.reproducible = part.levels.is_float() && is_reproducible();
      planned = tables_.filter(components_.name(kind, phase), request, options_.decimation);
      plans[static_cast<std::size_t>(phase)] = planned.plan;
      error = std::max(
          error, planned.magnitude * part.error + planned.plan->error_bound() / part.levels.span);
    }
    StageSpec stage =
        convolve_stage(part, std::span(plans).first(static_cast<std::size_t>(components_.phases())),
                       tables_.tables(), options_.decimation);
    stage.border_value.fill(static_cast<float>(border));
    part.rows = writer_.stage(stage);
    part.size = stage.out_size;
    part.error = error;
    return planned;
  }

 public:
  /// The picture has `held_as`'s layout and subsampling.
  constexpr PartFilter(const PipelineOptions& options, const FrameFormat& destination,
                       const FrameFormat& held_as, PipelineWriter& writer, TableSet& tables)
      : options_(options),
        destination_(destination),
        is_yuv_(is_yuv(held_as)),
        components_(options, held_as),
        curve_(curve_of(options.transfer)),
        writer_(writer),
        tables_(tables),
        resizer_(options, writer, tables) {}

  /// A resize takes chroma straight to this grid. Otherwise a part stays on its own.
  std::optional<Grid> resized_chroma_grid{};

  /// Filters samples as they are stored.
  constexpr void filter_samples(PartKind kind, Part& part) {
    const double border = is_chroma(kind) ? part.levels.zero : border_sample(part.levels);
    filter(kind, part, border, [&](FilterRequest& request) {
      request.options.tolerance = sample_tolerance(kind, part.levels);
      if (is_chroma(kind)) return filter_about(part.levels.zero, request);
      request.options.offset = options_.offset * part.levels.span / source_levels().span;
    });
  }

  /// For alpha that is not filtered.
  constexpr void only_decimate(Part& alpha) {
    if (!alpha || options_.decimation == 1) return;
    filter(PartKind::alpha, alpha, 0, [&](FilterRequest& request) {
      request = {.kernel = {unit_tap, {1, 1}},
                 .type = alpha.levels.type,
                 .options = {alpha.levels.max_value}};
    });
  }

  /// Turns floats into light if asked to, and multiplies them by the weights if there are any.
  constexpr void enter_floats(Part& part, bool in_light, Part& weights) {
    if (!part) return;
    if (in_light) {
      apply_curve(RowOp::to_linear, part);
      // No curve is steeper than its exponent. filter_floats() adds the errors that are relative.
      part.error = is_plainly_scaled() ? 0 : part.error * curve_.gamma;
    }
    if (!weights) return;
    separate(writer_, part);
    for (RowId& row : part.each_row()) {
      const RowIds both = writer_.joined({row, weights.rows[0], no_row, no_row});
      weights.rows[0] = both[1];
      row = writer_.step_in_place(RowOp::premultiply, both[0], both[1], part.samples());
    }
  }

  /// Afterwards the weights' span is the kernel's sum, so that opaque stays opaque.
  constexpr void filter_weights(Part& weights, bool in_light) {
    weights.levels.span = filter_alike(PartKind::alpha, weights, 1, in_light).sum;
    weights.error /= abs(weights.levels.span);
  }

  /// Filters what enter_floats() made, and undoes it. The offset comes last.
  constexpr void filter_floats(PartKind kind, Part& part, bool in_light, const Part& weights) {
    if (!part) return;
    const double outside = is_chroma(kind) ? 0 : border_sample(part.levels);
    const PlannedFilter planned =
        filter_alike(kind, part, in_light ? light_of(outside, curve_) : outside, in_light);
    if (weights) divide(part, weights);
    if (in_light) {
      apply_curve(RowOp::from_linear, part);
      // Errors that are a share of each sample stay that share of the result, apart from those of
      // the light that negative taps take away again.
      const double share = to_linear_error + curve_.gamma * power_of_two(-23);
      const double cancelled = share * (planned.magnitude - abs(planned.sum) + 1e-3);
      // The curve is steepest at 0, and an error can reach to both sides of that.
      part.error = 2 * value_of((part.error + cancelled) / 2, curve_) + share + from_linear_error;
    }
    if (is_chroma(kind)) return;
    // Samples are filtered about 0, and light about black. A flat area must come out the same.
    const double lost = in_light && removes_flat_areas(options_) ? 1 - snapped(planned.sum) : 0;
    const Levels source = source_levels();
    part.levels.zero -= (options_.offset - lost * source.zero) / source.span * part.levels.span;
  }

 private:
  constexpr bool is_chroma(PartKind kind) const { return kind == PartKind::second && is_yuv_; }
  constexpr Levels source_levels() const { return luma_levels(options_.source); }

  /// Whether a value became a float by no more than a multiplication.
  constexpr bool is_plainly_scaled() const {
    const FrameFormat& source = options_.source;
    return !is_yuv(source) && !is_rgb565(source) && source.range == ColorRange::full &&
           (!is_rgb(source) || !is_grey(destination_));
  }

  constexpr double border_sample(const Levels& levels) const {
    if (options_.border != Border::constant) return 0;
    const Levels source = source_levels();
    const double sample =
        levels.zero + (options_.border_value - source.zero) * levels.span / source.span;
    return levels.is_float() ? sample : std::min<double>(round(sample), levels.max_value);
  }

  /// What the filter may add to a value, so that the destination stays within the tolerance.
  constexpr double allowed_error() const {
    // Rounding the result takes half a level, and the conversions a twentieth.
    const double levels = options_.tolerance - 0.55;
    // Blue is luma plus up to 1.89 Cb, and errors in both add up.
    const double gain = is_yuv_ && is_rgb(destination_) ? 2.9 : 1;
    return levels / gain / alpha_levels(destination_).span;
  }

  constexpr double float_tolerance(double error) const {
    if (destination_.encoding == Encoding::float32) return options_.tolerance;
    // A level of a float plan is 1e-5 times the sum of the taps' magnitudes, which is up to 2 for
    // the usual low-pass.
    return std::clamp(error / 2e-5, is_reproducible() ? 0.02 : 1, 4096.0);
  }

  constexpr double sample_tolerance(PartKind kind, const Levels& levels) const {
    if (levels.is_float()) return float_tolerance(allowed_error());
    const bool is_final =
        is_yuv_ == is_yuv(destination_) &&
        levels == (is_chroma(kind) ? chroma_levels(destination_) : luma_levels(destination_));
    return is_final ? options_.tolerance : std::clamp(allowed_error() * levels.span, 1.0, 4096.0);
  }

  /// Floats that came as floats may be infinite or NaN, which such a plan would spread.
  constexpr bool is_reproducible() const { return options_.source.encoding != Encoding::float32; }

  /// Colour and its weights get one plan, whose errors then cancel in a flat colour.
  constexpr PlannedFilter filter_alike(PartKind kind, Part& part, double border, bool in_light) {
    const double allowed = allowed_error() / (has_alpha(options_.source) ? 2 : 1);
    const double error = in_light ? 2 * light_of(allowed / 2, curve_) : allowed;
    return filter(kind, part, border, [&](FilterRequest& request) {
      request.options.tolerance = float_tolerance(error);
    });
  }

  constexpr void apply_curve(RowOp op, Part& part) {
    if (curve_settings_ < 0) curve_settings_ = writer_.settings(curve_);
    for (RowId& row : part.each_row())
      row = writer_.step_in_place(op, row, no_row, part.samples(), curve_settings_);
  }

  constexpr void divide(Part& part, const Part& weights) {
    const Levels alpha = alpha_levels(destination_);
    const int visibility =
        writer_.settings(Visibility{static_cast<float>(1 / weights.levels.span),
                                    alpha.is_float() ? 0 : static_cast<float>(alpha.rounding())});
    for (RowId& row : part.each_row()) {
      row = writer_.step_in_place(RowOp::unpremultiply, row, weights.rows[0], part.samples(),
                                  visibility);
    }
    part.error += weights.error;
  }

  const PipelineOptions& options_;
  const FrameFormat& destination_;
  bool is_yuv_;
  Components components_;
  Curve curve_;
  int curve_settings_ = -1;
  PipelineWriter& writer_;
  TableSet& tables_;
  PartResizer resizer_;
};

}  // namespace jinc::detail
