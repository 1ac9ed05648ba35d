#include "pixels/row_routines.hpp"

#include <iterator>
#include <utility>

#include "cpu.hpp"

namespace jinc::detail {
namespace {

/// Helium and the DSP instructions have no row ops in platform/simd/pixels.
constexpr Backend row_owner(Backend backend) {
  return backend == Backend::helium || backend == Backend::dsp ? Backend::scalar : backend;
}

template <Backend TheBackend, int... Op>
const RowRoutine* table_of(std::integer_sequence<int, Op...> /*all*/) {
  static constexpr RowRoutine table[] = {&row_routine<TheBackend, static_cast<RowOp>(Op)>...};
  return table;
}

template <std::size_t Choice = 0>
const RowRoutine* look_up(Backend backend) {
  if constexpr (Choice + 1 < std::size(built_backends)) {
    if (backend != built_backends[Choice]) return look_up<Choice + 1>(backend);
  }
  return table_of<row_owner(built_backends[Choice])>(
      std::make_integer_sequence<int, row_op_count>{});
}

/// Stops at the first back end that is always there, so that slower ones are not linked.
template <RowOp Op, std::size_t Choice = 0>
void run_fastest(const RowArguments& arguments) {
  constexpr Backend backend = built_backends[Choice];
  if constexpr (!is_baseline(backend)) {
    if (!cpu_supports(backend)) return run_fastest<Op, Choice + 1>(arguments);
  }
  row_routine<row_owner(backend), Op>(arguments);
}

}  // namespace

const RowRoutine* row_routines(Backend backend) {
  return look_up(backend == Backend::automatic ? best_backend() : backend);
}

template <RowOp Op>
void linked_row_routine(const RowArguments& arguments) {
  run_fastest<Op>(arguments);
}

#define JINC_INSTANTIATE(id) \
  template void linked_row_routine<static_cast<RowOp>(id)>(const RowArguments&);
JINC_FOR_EACH_ROW_OP(JINC_INSTANTIATE)
#undef JINC_INSTANTIATE

}  // namespace jinc::detail
