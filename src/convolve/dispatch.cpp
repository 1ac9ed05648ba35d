#include "convolve/dispatch.hpp"

#include <iterator>
#include <utility>

#include "convolve/backend_routine.hpp"
#include "cpu.hpp"

namespace jinc {

bool is_available(Backend backend) {
  return backend == Backend::automatic || detail::cpu_supports(backend);
}

Backend best_backend() {
  for (const Backend backend : detail::built_backends) {
    if (detail::cpu_supports(backend)) return backend;
  }
  return Backend::scalar;
}

namespace detail {
namespace {

template <Backend TheBackend, int Id>
constexpr Routine routine_or_null() {
  if constexpr (RoutineKind::of(Id).exists()) {
    return &backend_routine<routine_owner(TheBackend, RoutineKind::of(Id)), Id>;
  } else {
    return nullptr;
  }
}

template <Backend TheBackend, int... Id>
Routines look_up(RoutineIds ids, std::integer_sequence<int, Id...> /*all*/) {
  static constexpr Routine table[] = {routine_or_null<TheBackend, Id>()...};
  return {TheBackend,        table[ids.prepare],       table[ids.load],
          table[ids.filter], table[ids.limit_ringing], table[ids.merge]};
}

template <std::size_t Choice = 0>
Routines look_up(RoutineIds ids, Backend backend) {
  if constexpr (Choice + 1 < std::size(built_backends)) {
    if (backend != built_backends[Choice]) return look_up<Choice + 1>(ids, backend);
  }
  return look_up<built_backends[Choice]>(ids, std::make_integer_sequence<int, routine_count>{});
}

/// Stops at the first back end that is always there, so that slower ones are not linked.
template <int Id, std::size_t Choice = 0>
Routine fastest_routine() {
  constexpr Backend backend = built_backends[Choice];
  if constexpr (!is_baseline(backend) && RoutineKind::of(Id).exists()) {
    if (best_backend() != backend) return fastest_routine<Id, Choice + 1>();
  }
  return routine_or_null<backend, Id>();
}

}  // namespace

Routines find_routines(const std::uint32_t* table, const StreamOptions& options) {
  const Backend backend = options.backend == Backend::automatic ? best_backend() : options.backend;
  return look_up(routine_ids(read_header(table), options.channels, options.decimation, backend),
                 backend);
}

template <int Id>
Routine linked_routine() {
  return fastest_routine<Id>();
}

#define JINC_INSTANTIATE(id) template Routine linked_routine<id>();
JINC_FOR_EACH_ROUTINE(JINC_INSTANTIATE)
#undef JINC_INSTANTIATE

}  // namespace detail
}  // namespace jinc
