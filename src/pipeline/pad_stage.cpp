#include <cstring>

#include "pipeline/filter_code.hpp"

namespace jinc::detail {
namespace {

using Pixel = std::array<std::byte, 16>;

template <class T>
Pixel pixel_of(const float* samples, int channels) {
  Pixel pixel{};
  for (int c = 0; c < channels; ++c) {
    const auto sample = static_cast<T>(samples[c]);
    std::memcpy(&pixel[c * sizeof sample], &sample, sizeof sample);
  }
  return pixel;
}

Pixel pixel_of(const StageSpec& stage, const float* samples) {
  if (stage.type == SampleType::f32) return pixel_of<float>(samples, stage.channels);
  return stage.type == SampleType::u8 ? pixel_of<std::uint8_t>(samples, stage.channels)
                                      : pixel_of<std::uint16_t>(samples, stage.channels);
}

/// Each copy doubles what is there.
void fill(std::byte* row, int pixels, const Pixel& pixel, int pixel_bytes) {
  const int bytes = pixels * pixel_bytes;
  if (bytes > 0) std::memcpy(row, pixel.data(), pixel_bytes);
  for (int done = pixel_bytes; done < bytes; done *= 2)
    std::memcpy(row + done, row, std::min(done, bytes - done));
}

struct Pad {
  using State = PadState;

  static Status start(State& state, const FilterSetup& setup) {
    const StageSpec& stage = setup.stage;
    state.table = PadTable::read(setup.table);
    const PadTable& table = state.table;
    state.kept = setup.memory.data();
    state.background = {pixel_of(stage, &table.background[setup.stream]),
                        pixel_of(stage, &table.background[4 + setup.stream])};
    state.pixel_bytes = stage.channels * static_cast<int>(sample_size(stage.type));
    state.out_width = stage.out_size.width;
    state.out_height = stage.out_size.height;
    if (table.pace != 0)
      fill(state.kept, table.width, pixel_of(stage, &table.inside), state.pixel_bytes);
    return Status::ok;
  }

  static int seek(State& state, int row) {
    state.rows_out = row;
    return state.rows_in = state.table.input_for(row);
  }

  static void write(State& state, const void* row) {
    if (state.table.pace == 0) std::memcpy(state.kept, row, state.table.width * state.pixel_bytes);
    ++state.rows_in;
  }

  static void close(State& /*state*/) {}

  static bool ready(const State& state) {
    return state.rows_out < state.out_height &&
           state.rows_in > state.table.input_for(state.rows_out);
  }

  static void read(State& state, void* destination, NextRows /*next*/) {
    const PadTable& table = state.table;
    const int y = state.rows_out++;
    const int each = state.pixel_bytes;
    const Pixel& background = state.background[y % 2];
    auto* const row = static_cast<std::byte*>(destination);
    if (y < table.top || y >= table.top + table.height)
      return fill(row, state.out_width, background, each);
    const int right = table.left + table.width;
    fill(row, table.left, background, each);
    std::memcpy(row + table.left * each, state.kept, table.width * each);
    fill(row + right * each, state.out_width - right, background, each);
  }
};

}  // namespace

constinit const FilterCode pad_code = filter_code<Pad>();

}  // namespace jinc::detail
