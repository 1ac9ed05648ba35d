#include <cstring>
#include <memory>

#include "pipeline/filter_code.hpp"

namespace jinc::detail {
namespace {

/// Keeps the rows under the kernel in a ring, with their edge samples repeated on either side.
/// Where the output has fewer columns, a ring row holds every x.down-th sample in a run of its own,
/// so that each tap reads neighbouring samples for neighbouring outputs.
struct Regrid {
  using State = RegridState;

  static Status start(State& state, const FilterSetup& setup) {
    const RegridHeader header = RegridHeader::read(setup.table);
    Carver carver(1, setup.memory.data());
    std::construct_at(&state, State{header,
                                    setup.table + RegridHeader::words,
                                    setup.graph.code.row_routines,
                                    {header, carver},
                                    0,
                                    0});
    return Status::ok;
  }

  static int seek(State& state, int row) {
    state.rows_out = row;
    return state.rows_in = state.header.y.input_for(row, state.header.y.first);
  }

  static void write(State& state, const void* row) {
    const RegridHeader& header = state.header;
    std::byte* slot = ring_row(state, state.rows_in++);
    std::byte* padded = header.x.down > 1 ? state.memory.padded : slot;
    const std::size_t size = header.ring_sample_bytes();
    const auto width = static_cast<std::size_t>(header.x.in_length);
    const auto left = std::size_t{RegridHeader::margin} * header.x.down;
    const auto blocks = static_cast<std::size_t>(ceil_div(header.x.in_length, header.x.down));
    const std::size_t length = blocks * header.x.down + 2 * left;
    if (header.type == SampleType::u8) {
      run(state, RowOp::widen_bytes, {{row}, {padded + left * size}, width});
      repeat_edges<std::int16_t>(padded, left, width, length);
    } else {
      std::memcpy(padded + left * size, row, width * size);
      repeat_edges<float>(padded, left, width, length);
    }
    if (header.x.down == 1) return;
    RowArguments split{.in = {padded}, .count = length};
    for (int phase = 0; phase < header.x.down; ++phase)
      split.out[phase] = slot + phase * header.run_length() * size;
    run(state, regrid_split_op(header), split);
  }

  static void close(State& /*state*/) {}

  static bool ready(const State& state) {
    return state.rows_in > state.header.y.input_for(state.rows_out, state.header.y.last);
  }

  static void read(State& state, void* row, NextRows /*next*/) {
    const RegridHeader& header = state.header;
    const int y = state.rows_out++;
    const int phase_y = y % header.y.up;
    const int top = y / header.y.up * header.y.down + header.y.first[phase_y];
    const std::uint32_t* weight = state.weights + phase_y * header.x.up * header.phase_taps();
    TapLists lists{state.memory.taps, header.x.up, {}};
    Tap* tap = state.memory.taps;
    for (int phase = 0; phase < header.x.up; ++phase) {
      for (int j = 0; j < header.y.taps; ++j) {
        const std::byte* samples = ring_row(state, std::clamp(top + j, 0, header.y.in_length - 1));
        for (int i = 0; i < header.x.taps; ++i, ++weight) {
          if (*weight != 0)
            *tap++ = {samples + offset_of(header, header.x.first[phase] + i), *weight};
        }
      }
      lists.ends[phase] = static_cast<int>(tap - state.memory.taps);
    }
    run(state, header.type == SampleType::u8 ? RowOp::weigh_bytes : RowOp::weigh_floats,
        {{&lists}, {row}, static_cast<std::size_t>(header.out_width)});
  }

 private:
  static void run(const State& state, RowOp op, const RowArguments& arguments) {
    state.routines[static_cast<int>(op)](arguments);
  }

  static std::byte* ring_row(const State& state, int row) {
    const RegridHeader& header = state.header;
    const auto slot = static_cast<std::size_t>(row % header.y.taps);
    return state.memory.ring +
           slot * header.x.down * header.run_length() * header.ring_sample_bytes();
  }

  /// In bytes of a ring row, of the first output's input `column`.
  static std::size_t offset_of(const RegridHeader& header, int column) {
    const int padded = column + RegridHeader::margin * header.x.down;
    // The phases are 1, 2 or 4, and a division for every tap would show in the time of a short row.
    const int block = padded >> (header.x.down / 2);
    return ((padded & (header.x.down - 1)) * header.run_length() + block) *
           header.ring_sample_bytes();
  }

  template <class T>
  static void repeat_edges(std::byte* padded, std::size_t left, std::size_t width,
                           std::size_t end) {
    auto* samples = reinterpret_cast<T*>(padded);
    std::fill(samples, samples + left, samples[left]);
    std::fill(samples + left + width, samples + end, samples[left + width - 1]);
  }
};

}  // namespace

constinit const FilterCode regrid_code = filter_code<Regrid>();

}  // namespace jinc::detail
