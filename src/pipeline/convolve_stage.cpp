#include "pipeline/filter_code.hpp"

namespace jinc::detail {
namespace {

struct Convolve {
  using State = StreamState;

  static Status start(State& state, const FilterSetup& setup) {
    const StageSpec& stage = setup.stage;
    StreamOptions options{stage.channels, setup.graph.border, stage.border_value, stage.decimation,
                          setup.graph.backend};
    options.border_value[0] = stage.border_value[setup.stream];
    const GraphCode& code = setup.graph.code;
    const Routines routines = code.convolver(code.context, setup.table, options);
    if (routines.load == nullptr) return Status::table_damaged;
    return start_stream(state, setup.table, stage.in_size.width, options, routines, setup.memory,
                        setup.shared_tile);
  }

  static int seek(State& state, int row) { return seek_output_row(state, row); }
  static void write(State& state, const void* row) { write_row(state, row); }
  static void close(State& state) { close_frame(state); }
  static bool ready(const State& state) { return state.position.ready; }
  static void read(State& state, void* row, NextRows next) { read_row(state, row, next); }
  static void* spare_row(State& state) { return state.at<std::byte>(state.layout.output_row); }
};

}  // namespace

constinit const FilterCode convolve_code = filter_code<Convolve>();

}  // namespace jinc::detail
