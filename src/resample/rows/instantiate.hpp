#pragma once

#include "resample/row_code.hpp"
#include "resample/rows/anti_ringing.hpp"
#include "resample/rows/columns_first.hpp"
#include "resample/rows/direct.hpp"
#include "resample/rows/rows_first.hpp"
#include "resample/rows/samples.hpp"

// Included last by a back end's source file, which has defined `Isa` in an unnamed namespace. Every
// function of the row code is a template on it or on its lanes, or is forced inline, so the linker
// cannot merge one with a copy built for another CPU.
namespace jinc::detail::resample {

template <class E>
using LanesOf = std::conditional_t<std::is_integral_v<E>, Isa::Int16, Isa::Float32>;

template <Backend TheBackend, class T, class E>
void SampleCode<TheBackend, T, E>::load(const State& state, const void* source, std::byte* row) {
  static_assert(TheBackend == Isa::backend);
  load_row<Isa>(state, static_cast<const T*>(source), reinterpret_cast<E*>(row));
}
template <Backend TheBackend, class T, class E>
void SampleCode<TheBackend, T, E>::store(const State& state, void* destination) {
  store_row<Isa, T, E>(state, static_cast<T*>(destination));
}

template <Backend TheBackend, class E>
void ElementCode<TheBackend, E>::columns_first(const State& state, int output_row,
                                               int /*open_row*/) {
  resample_columns_first<LanesOf<E>>(state, output_row);
}
template <Backend TheBackend, class E>
void ElementCode<TheBackend, E>::scatter(const State& state, int open_row, int count) {
  scatter_row<LanesOf<E>, Isa::Float32>(state, open_row, count);
}
template <Backend TheBackend, class E>
void ElementCode<TheBackend, E>::finish_scattered(const State& state, int /*output_row*/,
                                                  int open_row) {
  finish_scattered_row<Isa, E>(state, open_row);
}
template <Backend TheBackend, class E>
void ElementCode<TheBackend, E>::measure_centres(const State& state) {
  measure_output_centres<Isa>(state);
}
template <Backend TheBackend, class E>
void ElementCode<TheBackend, E>::clear_ranges(const State& state, int open_row) {
  clear_row_ranges<Isa, E>(state, open_row);
}
template <Backend TheBackend, class E>
void ElementCode<TheBackend, E>::widen_ranges(const State& state, const RowUnderKernel& row) {
  widen_row_ranges<Isa, E>(state, row);
}
template <Backend TheBackend, class E>
void ElementCode<TheBackend, E>::limit_ringing(const State& state, int open_row) {
  limit_row_ringing<Isa, E>(state, open_row);
}

template <Backend TheBackend>
void DirectCode<TheBackend>::measure_offsets(const State& state) {
  measure_first_offsets<Isa>(state);
}
template <Backend TheBackend>
void DirectCode<TheBackend>::add_row(const State& state, const RowUnderKernel& row) {
  if (state.header.cubic != 0) return add_weighted_row<Isa, true, 0>(state, row);
  if (state.channels == 1) return add_weighted_row<Isa, false, 1>(state, row);
  if (state.channels == 3) return add_weighted_row<Isa, false, 3>(state, row);
  add_weighted_row<Isa, false, 0>(state, row);
}
template <Backend TheBackend>
void DirectCode<TheBackend>::finish(const State& state, int /*output_row*/, int open_row) {
  finish_direct_row<Isa>(state, open_row);
}

JINC_RESAMPLE_CODE(, Isa::backend)

}  // namespace jinc::detail::resample
