#include "pipeline/resample_stage.hpp"

#include <new>

#include "jinc/detail/assert.hpp"
#include "pipeline/filter_code.hpp"

namespace jinc::detail {
namespace {

/// Deals its rows out to a resampler for each field. The executor's own phases would not do: they
/// hold one early row, and an enlargement has many.
struct Resample {
  using State = ResampleState;

  static Status start(State& state, const FilterSetup& setup) {
    const StageSpec& stage = setup.stage;
    state.table = setup.table;
    state.height = stage.out_size.height;
    state.field_count = static_cast<int>(setup.table[0]);
    state.second_field = reinterpret_cast<resample::Stream*>(setup.memory.data());
    std::byte* memory = setup.memory.data() + (state.field_count - 1) * ResampleField::state_bytes;
    for (int field = 0; field < state.field_count; ++field) {
      const std::uint32_t* table = setup.graph.tables + ResampleField(setup.table, field).table();
      const resample::Routines routines = setup.graph.code.resampler(
          setup.graph.code.context, resample::code_of(resample::read_header(table)),
          setup.graph.backend);
      auto* const stream = new (&state.field(field)) resample::Stream;
      stream->start(table, stage.channels, setup.graph.border, stage.border_value, routines,
                    memory);
      memory += stream->workspace_size();
    }
    return Status::ok;
  }

  static int seek(State& state, int row) {
    state.rows_out = row;
    state.rows_in = INT32_MAX;
    state.first_wait = static_cast<int>(resample_inputs(state.table, state.height, row).last);
    for (int next = row; next < row + state.field_count; ++next) {
      const int field = next % state.field_count;
      resample::Stream& stream = state.field(field);
      const int own_row = next / state.field_count;
      int& first = state.first_rows[field];
      first = next < state.height ? stream.seek(own_row) * state.field_count + field : INT32_MAX;
      state.rows_in = std::min(state.rows_in, first);
    }
    return state.rows_in;
  }

  static void write(State& state, const void* row) {
    const int field = state.rows_in & (state.field_count - 1);
    if (state.rows_in++ >= state.first_rows[field]) state.field(field).write_row(row);
  }

  static void close(State& /*state*/) {}

  static bool ready(const State& state) {
    const int field = state.rows_out & (state.field_count - 1);
    return state.rows_out < state.height && state.rows_in > state.first_wait &&
           state.field(field).ready();
  }

  static void read(State& state, void* row, NextRows /*next*/) {
    state.field(state.rows_out++ & (state.field_count - 1)).read_row(row);
  }
};

}  // namespace

constinit const FilterCode resample_code = filter_code<Resample>();

bool run_lone_resample(const Program& program, const GraphCode& code,
                       const FrameBand<const std::byte>& source,
                       const FrameBand<std::byte>& destination, Stripe stripe,
                       std::span<std::byte> workspace) {
  const Graph& graph = program.graph;
  if (graph.stages.size() != 1 || !graph.steps.empty()) return false;
  const StageSpec& stage = graph.stages.front();
  if (stage.kind != StageKind::resample) return false;
  JINC_ASSERT(stage.in[0] == 0 && stage.out[0] == first_destination_row);
  const GraphSetup setup{program.tables, code, program.shape.border, program.shape.backend};
  Carver carver(cache_line, workspace.data());
  ResampleState state{};
  Resample::start(state, {stage, setup, program.tables + stage.table[0], 0,
                          carver.take<std::byte>(stage.memory[0])});
  int next_in = Resample::seek(state, stripe.first_row);
  for (int y = stripe.first_row; y < stripe.first_row + stripe.rows; ++y) {
    while (!Resample::ready(state))
      Resample::write(state, source.view.row(0, next_in++ - source.top));
    Resample::read(state, destination.view.row(0, y - destination.top), {});
  }
  return true;
}

}  // namespace jinc::detail
