#include <cstring>

#include "pipeline/filter_code.hpp"

namespace jinc::detail {
namespace {

/// Holds one row. Any more wait in the stage's queue.
struct Delay {
  using State = DelayState;

  static Status start(State& state, const FilterSetup& setup) {
    state = {setup.memory.data(), setup.stage.out_bytes(), false};
    return Status::ok;
  }

  static int seek(State& state, int row) {
    state.full = false;
    return row;
  }

  static void write(State& state, const void* row) {
    std::memcpy(state.row, row, state.bytes);
    state.full = true;
  }

  static void close(State& /*state*/) {}
  static bool ready(const State& state) { return state.full; }

  static void read(State& state, void* row, NextRows /*next*/) {
    std::memcpy(row, state.row, state.bytes);
    state.full = false;
  }
};

}  // namespace

constinit const FilterCode delay_code = filter_code<Delay>();

}  // namespace jinc::detail
