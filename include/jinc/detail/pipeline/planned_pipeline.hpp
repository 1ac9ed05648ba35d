#pragma once

#include "jinc/detail/pipeline/builder.hpp"
#include "jinc/detail/pipeline/option_checks.hpp"
#include "jinc/detail/pipeline/runner.hpp"

namespace jinc::detail {

constexpr AlphaProbe alpha_probe(const FrameFormat& format) {
  const auto bytes = static_cast<std::uint8_t>(sample_size(sample_type(format)));
  const bool planar = format.extra == ExtraChannel::none;
  const int samples = planar ? 1 : pixel_samples(format);
  AlphaProbe probe{static_cast<std::uint8_t>(planar ? alpha_plane : 0),
                   static_cast<std::uint8_t>(samples * bytes),
                   static_cast<std::uint8_t>(extra_is_first(format) ? 0 : (samples - 1) * bytes),
                   bytes, std::bit_cast<std::array<std::uint8_t, 4>>(1.0F)};
  if (format.encoding == Encoding::float32) return probe;
  const PixelFormat& pixels = format.pixels;
  const int word = largest_value(format)
                   << (pixels.packing == Packing::high_aligned ? 16 - pixels.bits : 0);
  probe.opaque = {static_cast<std::uint8_t>(word), static_cast<std::uint8_t>(word >> 8)};
  if (pixels.packing == Packing::big_endian) std::swap(probe.opaque[0], probe.opaque[1]);
  return probe;
}

/// The source rows that either graph of a program needs for a row of the destination.
constexpr RowRange source_rows(const Program& program, int y) {
  const RowRange rows = Timing(program.graph, program.tables).source_rows(y);
  if (!program.switches()) return rows;
  const RowRange other = Timing(program.opaque_graph, program.tables).source_rows(y);
  return {std::min(rows.first, other.first), std::max(rows.last, other.last)};
}

/// The most of those for any one row.
constexpr int history_rows(const Program& program) {
  const int height = program.shape.destination.size.height;
  const Timing timing(program.graph, program.tables);
  std::int64_t most = 1;
  for (int y = 0, tried = 0; y < height && tried < timing.rows_to_try(height); ++y) {
    const RowRange rows = source_rows(program, y);
    most = std::max(most, rows.last - rows.first + 1);
    // Near the top, the border stands in for some rows.
    if (rows.first > 0) ++tried;
  }
  return static_cast<int>(most);
}

/// The switch keeps all source rows under the kernel, which a large reduction cannot afford.
constexpr bool reduces_far(const PipelineOptions& options) {
  if (!options.resize) return false;
  const ResizeSpan y = ResizeGeometry(options).y;
  return static_cast<double>(y.length) * options.resize->blur >
         16.0 * static_cast<double>(y.unit * y.size);
}

/// What a Pipeline holds.
struct PlannedPipeline {
  PipelineOptions options{};
  ProgramShape shape{};
  const std::uint32_t* tables = nullptr;
  GraphStorage<largest_graph> graph{};
  GraphStorage<largest_graph> opaque_graph{};
  std::array<Component, max_components> components{};
  std::size_t component_count = 0;
  std::size_t table_words = 0;
  std::size_t scratch_doubles = 0;
  std::size_t workspace_size = 0;  ///< 0 until it is planned.
  int warm_up_rows = 0;            ///< For a Schedule.
  double error_bound = 0;

  constexpr Program program() const { return {shape, tables, graph.view(), opaque_graph.view()}; }

  /// Without memory, it only counts table_words and scratch_doubles. With memory, there is enough.
  constexpr Status plan(const PipelineOptions& given, std::span<std::uint32_t> table_memory,
                        std::span<double> scratch) {
    if (const Status status = check_options(given); status != Status::ok) return status;
    workspace_size = 0;
    options = specified(given);
    const FrameFormat& source = options.source;
    TableSet writer(components, table_memory, scratch);
    opaque_graph.used = {};
    error_bound = 0;
    if (has_alpha(source) && mixes_pixels(options) && !is_wide(source) && !options.least_memory &&
        !reduces_far(options))
      error_bound = GraphBuilder(options, true, writer, opaque_graph).build();
    error_bound = std::max(error_bound, GraphBuilder(options, false, writer, graph).build());
    options.kernel.taps = {};  // The caller may free them.
    component_count = writer.component_count();
    table_words = writer.words();
    scratch_doubles = writer.scratch_needed();
    if (writer.status() != Status::ok || writer.counts_only()) return writer.status();

    tables = table_memory.data();
    shape = {FrameShape::of(source, options.source_size),
             FrameShape::of(options.destination.value_or(source), options.destination_size),
             options.border, options.backend, is_wide(source) ? wide_pixel(source).groups() : 1};
    const int history = history_rows(program());
    warm_up_rows = static_cast<int>(std::int64_t{history - 1} * options.destination_size.height /
                                    options.source_size.height);
    if (program().switches()) {
      shape.history_rows = history;
      shape.alpha = alpha_probe(source);
    }
    workspace_size = Runner::workspace_size(program());
    return Status::ok;
  }
};

}  // namespace jinc::detail
