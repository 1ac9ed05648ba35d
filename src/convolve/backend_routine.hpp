#pragma once

#include "jinc/detail/run/routines.hpp"

namespace jinc::detail {

/// The back end whose routine another one runs. The DSP instructions only help 16-bit sums, and
/// a second copy of the rest would only take flash.
constexpr Backend routine_owner(Backend backend, RoutineKind kind) {
  const bool sums =
      kind.step >= Step::direct || kind.step == Step::load_multirate || kind.step == Step::prepare;
  const bool helped = sums && kind.arithmetic == Arithmetic::int16;
  return backend == Backend::dsp && !helped ? Backend::scalar : backend;
}

/// Defined in each back end's own source file, for every id whose RoutineKind exists.
template <Backend TheBackend, int Id>
void backend_routine(const StreamState& state, const void* from, void* to);

}  // namespace jinc::detail

// Explicit instantiation has no loop. This calls X with every id below routine_count.
// clang-format off
#define JINC_ROUTINES_6(X, n) X(n) X((n) + 1) X((n) + 2) X((n) + 3) X((n) + 4) X((n) + 5)
#define JINC_ROUTINES_36(X, n) JINC_ROUTINES_6(X, n) JINC_ROUTINES_6(X, (n) + 6) \
  JINC_ROUTINES_6(X, (n) + 12) JINC_ROUTINES_6(X, (n) + 18) JINC_ROUTINES_6(X, (n) + 24) \
  JINC_ROUTINES_6(X, (n) + 30)
#define JINC_FOR_EACH_ROUTINE(X) JINC_ROUTINES_36(X, 0) JINC_ROUTINES_36(X, 36) \
  JINC_ROUTINES_36(X, 72) JINC_ROUTINES_36(X, 108) JINC_ROUTINES_36(X, 144) JINC_ROUTINES_36(X, 180) \
  JINC_ROUTINES_36(X, 216) JINC_ROUTINES_36(X, 252)
// clang-format on
static_assert(jinc::detail::routine_count == 288);
