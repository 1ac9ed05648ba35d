#pragma once
#include "jinc/detail/hide_macros.h"

#include <array>
#include <cstddef>
#include <span>

#include "jinc/detail/pipeline/planned_pipeline.hpp"
#include "jinc/detail/pipeline/schedule.hpp"
#include "jinc/format_names.hpp"
#include "jinc/frame.hpp"
#include "jinc/pipeline_options.hpp"

// Filters frames and converts them to another format in one pass, row by row and with no heap.
namespace jinc {

namespace compiled {
JINC_API Status plan_pipeline(detail::PlannedPipeline& planned, const PipelineOptions& options,
                              std::span<std::uint32_t> tables, std::span<double> scratch);
}

namespace detail {

constexpr Status plan_pipeline(PlannedPipeline& planned, const PipelineOptions& options,
                               std::span<std::uint32_t> tables = {},
                               std::span<double> scratch = {}) {
  return __builtin_is_constant_evaluated()
             ? planned.plan(options, tables, scratch)
             : compiled::plan_pipeline(planned, options, tables, scratch);
}

struct PipelineAccess;

}  // namespace detail

/// What Pipeline::init() needs.
struct PipelineMemory {
  Status status = Status::not_initialized;  ///< All that can be checked without planning.
  std::size_t table_words = 0;
  std::size_t scratch_doubles = 0;
};

/// The plan for frames of one format and size. Streams and threads may share it.
class JINC_API Pipeline {
 public:
  static constexpr PipelineMemory memory_for(const PipelineOptions& options) {
    detail::PlannedPipeline counted;
    const Status status = detail::plan_pipeline(counted, options);
    if (status != Status::ok) return {status};
    // A word even where there is no table, so that every buffer has an address.
    return {status, std::max<std::size_t>(counted.table_words, 1), counted.scratch_doubles};
  }

  /// `tables` must outlive the pipeline's use; a call that fails after overwriting them empties the
  /// pipeline. `scratch` and the kernel are free afterwards.
  [[nodiscard]] constexpr Status init(const PipelineOptions& options,
                                      std::span<std::uint32_t> tables, std::span<double> scratch) {
    const PipelineMemory needed = memory_for(options);
    if (needed.status != Status::ok) return needed.status;
    if (tables.size() < needed.table_words || scratch.size() < needed.scratch_doubles)
      return Status::buffer_too_small;
    if (tables.data() == nullptr) return Status::null_pointer;
    return detail::plan_pipeline(planned_, options, tables, scratch);
  }

  /// With every default filled in: the destination, its size, the matrices and the ranges.
  constexpr const PipelineOptions& options() const { return planned_.options; }
  /// The filters; none for a pipeline that only converts.
  constexpr std::span<const Component> components() const {
    return {planned_.components.data(), workspace_size() == 0 ? 0 : planned_.component_count};
  }
  /// The most by which a sample can differ from the exact result, in levels of the destination, or
  /// for floats in parts of white. docs/pipeline.md has the conditions.
  constexpr double error_bound() const { return planned_.error_bound; }
  /// The bytes, at any alignment, for a frame, a stripe or a stream. 0 before init().
  constexpr std::size_t workspace_size() const { return planned_.workspace_size; }

  /// Makes a whole frame, and leaves the destination's padding alone. If the format stays, the
  /// destination may have the source's pointers and strides; any other overlap gives wrong pixels.
  [[nodiscard]] Status run(const FrameView<const std::byte>& source,
                           const FrameView<std::byte>& destination,
                           std::span<std::byte> workspace) const {
    return run_stripe(source, destination, {0, destination.height}, workspace);
  }

  /// Makes some rows of the destination picture, with the same result. A chroma row goes with the
  /// first row that it belongs to. Stripes may run at the same time, each in its own workspace, so
  /// the source must not overlap the destination. An empty stripe only checks the arguments.
  [[nodiscard]] Status run_stripe(const FrameView<const std::byte>& source,
                                  const FrameView<std::byte>& destination, Stripe stripe,
                                  std::span<std::byte> workspace) const;

  /// Shares a frame out: each of `threads` threads takes the next index, from 0, and runs that
  /// stripe, until it gets an empty one. StripeScheduler does this on std::thread.
  constexpr Stripe stripe(int index, int threads) const {
    const Stripe all{0, planned_.options.destination_size.height};
    return detail::Schedule(all, threads, planned_.warm_up_rows).stripe(index);
  }

 private:
  friend detail::PipelineAccess;
  detail::PlannedPipeline planned_{};
};

/// Runs a pipeline on one frame after another as their rows arrive: write() each row of the source
/// picture, and after each call read() while ready().
///
/// Each call takes a row for every plane, without padding. Where chroma has half as many rows it
/// goes with the even ones, and is not looked at with the odd ones.
class JINC_API PipelineStream {
 public:
  constexpr PipelineStream() = default;
  // A copy would share the workspace.
  PipelineStream(const PipelineStream&) = delete;
  PipelineStream& operator=(const PipelineStream&) = delete;

  /// The pipeline and the workspace must stay where they are while the stream is in use.
  [[nodiscard]] Status init(const Pipeline& pipeline, std::span<std::byte> workspace);
  Status init(const Pipeline&& pipeline, std::span<std::byte> workspace) = delete;

  /// The rows may be overwritten as soon as the call returns. Each is aligned for its samples.
  Status write(const std::array<std::span<const std::byte>, max_planes>& rows);
  bool ready() const;
  Status read(const std::array<std::span<std::byte>, max_planes>& rows);
  /// Abandons the frame.
  void reset();

 private:
  const detail::ProgramShape* shape_ = nullptr;
  detail::Runner* runner_ = nullptr;  // Lies in the workspace.
};

namespace detail {

struct PipelineAccess {
  static constexpr const PlannedPipeline& planned(const Pipeline& pipeline) {
    return pipeline.planned_;
  }
};

/// all_code() with that for resizing, which the camera calls therefore do not link.
JINC_API GraphCode pipeline_code(Backend backend);

/// As Pipeline::run_stripe(), unchecked, on views whose top rows are rows `source_top` and
/// `destination_top` of their pictures. Both are even, and the views hold all that the stripe
/// needs.
JINC_API void run_band(const Pipeline& pipeline, const FrameView<const std::byte>& source,
                       int source_top, const FrameView<std::byte>& destination, int destination_top,
                       Stripe stripe, std::span<std::byte> workspace);

}  // namespace detail
}  // namespace jinc

#include "jinc/detail/restore_macros.h"
