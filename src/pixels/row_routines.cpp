#include "pixels/row_routines.hpp"

#include <iterator>
#include <utility>

#include "cpu.hpp"

namespace jinc::detail {
namespace {

/// The back ends in platform/simd/pixels, fastest first.
constexpr Backend row_backends[] = {
#if defined(JINC_HAS_AVX)
    Backend::avx512, Backend::avx2,
#elif defined(JINC_HAS_NEON)
    Backend::neon,
#endif
    Backend::scalar};

template <std::size_t Choice = 0, int... Op>
const RowRoutine* look_up(Backend backend, std::integer_sequence<int, Op...> all) {
  if constexpr (Choice + 1 < std::size(row_backends)) {
    if (backend != row_backends[Choice]) return look_up<Choice + 1>(backend, all);
  }
  static constexpr RowRoutine table[] = {
      &row_routine<row_backends[Choice], static_cast<RowOp>(Op)>...};
  return table;
}

/// Stops at the first back end that is always there, so that slower ones are not linked.
template <RowOp Op, std::size_t Choice = 0>
void run_fastest(const RowArguments& arguments) {
  constexpr Backend backend = row_backends[Choice];
  if constexpr (!is_baseline(backend)) {
    if (!cpu_supports(backend)) return run_fastest<Op, Choice + 1>(arguments);
  }
  row_routine<backend, Op>(arguments);
}

}  // namespace

Backend row_backend(Backend backend) {
  if (backend == Backend::automatic) backend = best_backend();
  for (const Backend built : row_backends) {
    if (built == backend) return backend;
  }
  return Backend::scalar;
}

const RowRoutine* row_routines(Backend backend) {
  return look_up(row_backend(backend), std::make_integer_sequence<int, row_op_count>{});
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
