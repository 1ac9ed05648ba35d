#include <iterator>
#include <tuple>
#include <utility>

#include "cpu.hpp"
#include "resample/row_code.hpp"

namespace jinc::detail::resample {
namespace {

template <Backend TheBackend, int Id>
Routines routines_of() {
  constexpr Code code = Code::of(Id);
  Routines routines;
  if constexpr (code.exists()) {
    using T = std::tuple_element_t<static_cast<std::size_t>(code.type),
                                   std::tuple<std::uint8_t, std::uint16_t, float>>;
    using E = std::conditional_t<code.element == Element::int16, std::int16_t, float>;
    // The scalar lanes use the DSP instructions wherever the target has them.
    constexpr Backend owner = TheBackend == Backend::dsp ? Backend::scalar : TheBackend;
    using Rows = ElementCode<owner, E>;
    using Direct = DirectCode<owner>;
    routines.load = &SampleCode<owner, T, E>::load;
    routines.store = &SampleCode<owner, T, E>::store;
    if constexpr (code.method == Method::columns_first) {
      routines.finish = &Rows::columns_first;
    } else if constexpr (code.method == Method::rows_first) {
      routines.scatter = &Rows::scatter;
      routines.finish = &Rows::finish_scattered;
    } else {
      routines.measure_offsets = &Direct::measure_offsets;
      routines.add_row = &Direct::add_row;
      routines.finish = &Direct::finish;
    }
    if constexpr (code.anti_ringing) {
      routines.measure_centres = &Rows::measure_centres;
      routines.clear_ranges = &Rows::clear_ranges;
      routines.widen_ranges = &Rows::widen_ranges;
      routines.limit_ringing = &Rows::limit_ringing;
    }
  }
  return routines;
}

template <Backend TheBackend, int... Id>
Routines look_up(Code code, std::integer_sequence<int, Id...> /*all*/) {
  static constexpr Routines (*makers[])() = {&routines_of<TheBackend, Id>...};
  return makers[code.id()]();
}

template <std::size_t Choice = 0>
Routines look_up(Code code, Backend backend) {
  if constexpr (Choice + 1 < std::size(built_backends)) {
    if (backend != built_backends[Choice]) return look_up<Choice + 1>(code, backend);
  }
  return look_up<built_backends[Choice]>(code, std::make_integer_sequence<int, Code::count>{});
}

/// Stops at the first back end that is always there, so that slower ones are not linked.
template <int Id, std::size_t Choice = 0>
Routines fastest_routines() {
  constexpr Backend backend = built_backends[Choice];
  if constexpr (!is_baseline(backend)) {
    if (best_backend() != backend) return fastest_routines<Id, Choice + 1>();
  }
  return routines_of<backend, Id>();
}

}  // namespace

Routines find_routines(Code code, Backend backend) {
  return look_up(code, backend == Backend::automatic ? best_backend() : backend);
}

template <int Id>
Routines linked_routines() {
  return fastest_routines<Id>();
}

// Explicit instantiation has no loop.
// clang-format off
#define JINC_CODE(id) template Routines linked_routines<id>();
#define JINC_6_CODES(n) JINC_CODE(n) JINC_CODE((n) + 1) JINC_CODE((n) + 2) JINC_CODE((n) + 3) \
  JINC_CODE((n) + 4) JINC_CODE((n) + 5)
JINC_6_CODES(0) JINC_6_CODES(6) JINC_6_CODES(12) JINC_6_CODES(18) JINC_6_CODES(24) JINC_6_CODES(30)
static_assert(Code::count == 36);
// clang-format on

}  // namespace jinc::detail::resample
