#pragma once

#include <tuple>

#include "convolve/backend_routine.hpp"
#include "convolve/rows/anti_ringing.hpp"
#include "convolve/rows/folded.hpp"
#include "convolve/rows/multirate.hpp"
#include "convolve/spectral/filter.hpp"
#include "convolve/spectral/prepare.hpp"

// Included last by a back end's source file, which has defined `jinc::detail::Isa`.
//
// `Isa` lies in an unnamed namespace and every function of the row code is a template on it or on
// its lanes. None can therefore be merged by the linker with a copy built for another CPU.
namespace jinc::detail {

template <SampleType Type>
using SampleOf = std::tuple_element_t<static_cast<std::size_t>(Type),
                                      std::tuple<std::uint8_t, std::uint16_t, float>>;

template <SampleType Type, Arithmetic TheArithmetic>
using LanesOf = std::conditional_t<
    TheArithmetic == Arithmetic::int16, Isa::Int16,
    std::conditional_t<TheArithmetic == Arithmetic::float64, Isa::Float64,
                       std::conditional_t<Type == SampleType::f32, Isa::Fused32, Isa::Float32>>>;

template <Backend TheBackend, int Id>
void backend_routine([[maybe_unused]] const StreamState& state, [[maybe_unused]] const void* from,
                     [[maybe_unused]] void* to) {
  static_assert(TheBackend == Isa::backend);
  constexpr RoutineKind kind = RoutineKind::of(Id);
  using T = SampleOf<kind.type>;
  using L = LanesOf<kind.type, kind.arithmetic>;
  using Unfused [[maybe_unused]] = LanesOf<SampleType::u16, kind.arithmetic>;
  [[maybe_unused]] const auto* source = static_cast<const T*>(from);
  [[maybe_unused]] auto* row = static_cast<T*>(to);
  [[maybe_unused]] const Layout& layout = state.layout;
  if constexpr (!kind.exists() || routine_owner(TheBackend, kind) != TheBackend) {
    return;
  } else if constexpr (kind.step == Step::prepare) {
    *static_cast<int*>(to) = prepare_slides<L>(state);
  } else if constexpr (kind.step == Step::load) {
    pad_row<Isa>(state, source, row);
  } else if constexpr (kind.step == Step::load_strands) {
    load_strands<Isa>(state, source, row, state.at<T>(layout.strands));
  } else if constexpr (kind.step == Step::load_multirate) {
    load_multirate<Isa, L>(state, source, static_cast<typename L::Middle*>(to));
  } else if constexpr (kind.step == Step::limit_ringing) {
    limit_ringing<Isa>(state, row);
  } else if constexpr (kind.step == Step::merge_strands) {
    merge_pass<Isa>(source, layout.strand_stride, row, layout.shape.channels,
                    static_cast<int>(layout.output_length));
  } else if constexpr (kind.step == Step::pick_and_merge) {
    pick_and_merge<Isa>(state, row);
  } else if constexpr (kind.step == Step::prepare_spectral) {
    prepare_spectral<Unfused>(state);
  } else if constexpr (kind.step == Step::load_spectral) {
    load_spectral<Isa, Unfused>(state, source, row);
  } else if constexpr (kind.step == Step::spectral) {
    filter_spectral<Unfused>(state, row);
  } else if constexpr (kind.step == Step::direct_unfused) {
    filter_direct<Unfused>(state, row);
  } else if constexpr (kind.step == Step::low_rank_unfused) {
    filter_low_rank<Unfused, T>(state, row, layout.length);
  } else if constexpr (kind.step == Step::direct) {
    filter_direct<L>(state, row);
  } else if constexpr (kind.step == Step::low_rank) {
    filter_low_rank<L, T>(state, row, layout.length);
  } else if constexpr (kind.step == Step::multirate) {
    filter_multirate<Isa, L>(state, row);
  } else {
    filter_folded<L, kind.radius, kind.disc>(state, row);
  }
}

#define JINC_INSTANTIATE(id) \
  template void backend_routine<Isa::backend, id>(const StreamState&, const void*, void*);
JINC_FOR_EACH_ROUTINE(JINC_INSTANTIATE)
#undef JINC_INSTANTIATE

}  // namespace jinc::detail
