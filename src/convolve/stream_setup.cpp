#include <cstring>
#include <memory>

#include "jinc/detail/run/stream_state.hpp"

namespace jinc::detail {
namespace {

/// Works on the bits, so that an image with an integer plan needs no floating-point support.
bool to_whole_sample(float value, int max_value, std::uint16_t& sample) {
  const auto bits = std::bit_cast<std::uint32_t>(value);
  const int exponent = static_cast<int>(bits >> 23) - 127;
  sample = 0;
  if (bits << 1 == 0) return true;
  if (!in_range(exponent, 0, 15) || bits << (9 + exponent) != 0) return false;
  sample = static_cast<std::uint16_t>(((bits & 0x7FFFFF) | 0x800000) >> (23 - exponent));
  return sample <= max_value;
}

using Pixel = std::array<std::byte, sizeof(StreamState::border_pixel)>;

Status make_border_pixel(const TableHeader& header, const StreamOptions& options, Pixel& pixel) {
  if (!is_enumerator(options.border, Border::constant)) return Status::unknown_enumerator;
  if (options.border != Border::constant) return Status::ok;
  for (std::size_t c = 0; c < static_cast<std::size_t>(options.channels); ++c) {
    const float value = options.border_value[c];
    std::uint16_t sample = 0;
    if (header.sample_type == SampleType::f32) {
      if (std::bit_cast<std::uint32_t>(value) << 1 >> 24 == 0xFF)
        return Status::border_value_out_of_range;
      std::memcpy(&pixel[c * sizeof value], &value, sizeof value);
    } else if (!to_whole_sample(value, header.max_value, sample)) {
      return Status::border_value_out_of_range;
    } else if (header.sample_type == SampleType::u16) {
      std::memcpy(&pixel[c * sizeof sample], &sample, sizeof sample);
    } else {
      pixel[c] = static_cast<std::byte>(sample);
    }
  }
  return Status::ok;
}

/// The offsets that stay the same from row to row.
void fill_offsets(const StreamState& state) {
  const TableHeader& header = state.header;
  const Layout& layout = state.layout;
  const bool multirate = header.algorithm == Algorithm::multirate;
  const int phase_stride = header.algorithm == Algorithm::direct
                               ? layout.ring_phase_stride
                               : layout.lines * layout.line_stride;
  auto* columns = state.at<std::int32_t>(layout.column_offsets);
  for (int dx = header.x.first; dx <= header.x.last; ++dx) {
    *columns++ = layout.offset_of(dx, layout.ring_margin - layout.ring_trim, phase_stride);
  }
  auto* lines = state.at<std::int32_t>(layout.line_offsets);
  for (int line = 0; line < state.stages.vertical.outputs; ++line)
    lines[line] = line * layout.line_stride;
  auto* resampler = state.at<std::int32_t>(layout.resampler_offsets);
  for (int i = 0; multirate && i < state.stages.decimate.length; ++i) {
    resampler[i] = i % header.rate * layout.ring_phase_stride + i / header.rate;
  }
}

// Out of line, so that its copies are off the stack again before the state is filled.
[[gnu::noinline]] Status check_start(const std::uint32_t* table, RowShape shape,
                                     const StreamOptions& options, std::span<std::byte> workspace,
                                     bool shares_tile, Pixel& pixel) {
  if (const Status status = check_shape(shape); status != Status::ok) return status;
  const TableHeader header = read_header(table);
  if (const Status status = make_border_pixel(header, options, pixel); status != Status::ok)
    return status;
  // The stated size even where less would do, so that a short workspace fails on every back end.
  const std::size_t size = StreamMemory(header, shape, shares_tile).own;
  if (size == 0 || workspace.size() < size) return Status::workspace_too_small;
  return workspace.data() == nullptr ? Status::null_pointer : Status::ok;
}

}  // namespace

Status start_stream(StreamState& state, const std::uint32_t* table, int width,
                    const StreamOptions& options, const Routines& routines,
                    std::span<std::byte> workspace, std::byte* shared_tile) {
  const bool shares_tile = shared_tile != nullptr;
  const RowShape shape{width, options.channels, options.decimation};
  Pixel pixel{};
  if (const Status status = check_start(table, shape, options, workspace, shares_tile, pixel);
      status != Status::ok)
    return status;

  // Built in place, to spare the stack.
  std::construct_at(&state);
  std::memcpy(static_cast<void*>(&state.header), table, sizeof state.header);
  std::construct_at(&state.stages, state.header);
  std::construct_at(&state.layout, state.header, shape, routines.merge != nullptr, !shares_tile);
  state.table = table;
  state.memory =
      workspace.data() + (-reinterpret_cast<std::uintptr_t>(workspace.data()) & (cache_line - 1));
  if (shares_tile) state.layout.tile = shared_tile - state.memory;
  state.routines = routines;
  state.output_lift = output_lift(state.header);
  state.border = options.border;
  std::memcpy(state.border_pixel, pixel.data(), pixel.size());
  // Lanes past the end of a row are computed and dropped; they should not be slow or undefined.
  std::memset(workspace.data(), 0, state.layout.size);
  fill_offsets(state);
  if (routines.prepare != nullptr) routines.prepare(state, nullptr, &state.slide_count);
  return Status::ok;
}

}  // namespace jinc::detail
