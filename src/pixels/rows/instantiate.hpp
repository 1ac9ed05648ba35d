#pragma once

#include <cstring>
#include <tuple>

#include "jinc/detail/assert.hpp"
#include "pixels/row_routines.hpp"
#include "pixels/rows/channels.hpp"
#include "pixels/rows/color.hpp"
#include "pixels/rows/mipi.hpp"
#include "pixels/rows/weighing.hpp"
#include "pixels/rows/words.hpp"

// Included last by a back end's source file, which has defined `jinc::detail::PixelIsa` in an
// unnamed namespace. All row code is a template on it, so the linker never sees a shared function
// that was built for one instruction set.
//
// An Isa has `backend` and `blocks`, the number of 16-byte blocks in a vector. With no blocks only
// the plain loops remain; otherwise it has
//   Words, Signed, Pairs, Quads   a vector, as uint16, int16, uint32 and uint64 with operators
//   load(p), store(p, v)          at any alignment
//   load_blocks<Step>(p)          block i from p + i * Step bytes
//   store_blocks<Step>(p, v)      the reverse, first block first
//   masks_blocks                  whether those two touch only Step bytes of the last block
//   interleaves_in_memory         whether the CPU loads and stores 3 and 4 channels by itself
//   shuffle(v, order)             bytes within each block
//   unzip<T>(a, b), zip<T>(a, b)  two vectors to their even and odd elements, and back
//   rounded_high(a, b)            as the function of that name
//   zip_to_bytes(even, odd)       both saturated to int8, in turns
namespace jinc::detail {
namespace {

template <int Type>
using SampleAt = std::tuple_element_t<Type, std::tuple<std::uint8_t, std::uint16_t, float>>;
template <int Type>
using BitsAt = std::tuple_element_t<Type, std::tuple<std::uint8_t, std::uint16_t, std::uint32_t>>;

/// Gives a row the type that the routine takes.
struct TypedRow {
  const void* row;

  template <class T>
  operator T*() const {
    JINC_ASSERT(row != nullptr && reinterpret_cast<std::uintptr_t>(row) % alignof(T) == 0);
    return static_cast<T*>(const_cast<void*>(row));
  }
};

template <class T>
struct TypedRows {
  T* rows[4];

  template <class Void>
  explicit TypedRows(Void* const (&untyped)[4]) {
    for (int i = 0; i < 4; ++i) rows[i] = static_cast<T*>(untyped[i]);
  }
};

template <class Settings>
Settings settings_of(const RowArguments& arguments) {
  Settings settings;
  std::memcpy(&settings, arguments.settings + arguments.option, sizeof settings);
  return settings;
}

template <RowOp Op>
void run_packing(const RowArguments& a) {
  using Words = WordRows<PixelIsa>;
  const TypedRow in{a.in[0]};
  const TypedRow out{a.out[0]};
  if constexpr (Op == RowOp::copy) {
    std::memcpy(a.out[0], a.in[0], a.count);
  } else if constexpr (Op == RowOp::repeat_last) {
    std::byte* row = out;
    std::memcpy(row + a.count, row + a.count - a.option, a.option);
  } else if constexpr (Op == RowOp::unpack_raw10 || Op == RowOp::unpack_raw12) {
    MipiRows<PixelIsa, Op == RowOp::unpack_raw10 ? 10 : 12>::unpack(in, out, a.count);
  } else if constexpr (Op == RowOp::pack_raw10 || Op == RowOp::pack_raw12) {
    MipiRows<PixelIsa, Op == RowOp::pack_raw10 ? 10 : 12>::pack(in, out, a.count);
  } else if constexpr (Op == RowOp::decode_words) {
    Words::decode(in, out, a.count, {a.option / 2, a.option % 2 != 0});
  } else if constexpr (Op == RowOp::encode_words) {
    Words::encode(in, out, a.count, {a.option / 2, a.option % 2 != 0});
  } else if constexpr (Op == RowOp::unpack_rgb565) {
    (a.option != 0
         ? Words::unpack_rgb565<true>
         : Words::unpack_rgb565<false>)(in, out, TypedRow{a.out[1]}, TypedRow{a.out[2]}, a.count);
  } else if constexpr (Op == RowOp::pack_rgb565) {
    (a.option != 0 ? Words::pack_rgb565<true> : Words::pack_rgb565<false>)(in, TypedRow{a.in[1]},
                                                                           TypedRow{a.in[2]}, out,
                                                                           a.count);
  } else {
    move_group<PixelIsa, Op == RowOp::scatter>(in, out, a.count, settings_of<WidePixel>(a),
                                               a.group);
  }
}

template <RowOp Op>
void run_arithmetic(const RowArguments& a) {
  using Floats = FloatRows<PixelIsa>;
  using Weighed = WeighedRows<PixelIsa>;
  [[maybe_unused]] const TypedRow in{a.in[0]};
  [[maybe_unused]] const TypedRow out{a.out[0]};
  if constexpr (Op == RowOp::to_linear) {
    Floats::to_linear(out, a.count, settings_of<Curve>(a));
  } else if constexpr (Op == RowOp::from_linear) {
    Floats::from_linear(out, a.count, settings_of<Curve>(a));
  } else if constexpr (Op == RowOp::premultiply) {
    Floats::premultiply(in, out, a.count);
  } else if constexpr (Op == RowOp::unpremultiply) {
    Floats::unpremultiply(in, out, a.count, settings_of<Visibility>(a));
  } else if constexpr (Op == RowOp::widen_bytes) {
    Weighed::widen(in, out, a.count);
  } else if constexpr (Op == RowOp::weigh_bytes) {
    Weighed::bytes(*static_cast<const TapLists*>(a.in[0]), out, a.count);
  } else if constexpr (Op == RowOp::weigh_floats) {
    Weighed::floats(*static_cast<const TapLists*>(a.in[0]), out, a.count);
  } else {
    mix_bytes<PixelIsa, Op == RowOp::scale_bytes ? 1 : 3, Op == RowOp::mix_bytes_to_3 ? 3 : 1>(
        TypedRows<const std::uint8_t>(a.in).rows, TypedRows<std::uint8_t>(a.out).rows, a.count,
        settings_of<ByteMix>(a));
  }
}

/// `Variant` counts from `First`: in threes by the type of the row out, as row_ops.hpp does.
template <RowOp First, int Variant>
void run_variant(const RowArguments& a) {
  using To = SampleAt<Variant % 3>;
  using Bits = BitsAt<Variant % 3>;
  [[maybe_unused]] const TypedRow in{a.in[0]};
  [[maybe_unused]] const TypedRow out{a.out[0]};
  if constexpr (First == RowOp::fill) {
    const auto sample = __builtin_bit_cast(To, static_cast<Bits>(settings_of<std::uint32_t>(a)));
    To* row = out;
    for (std::size_t i = 0, count = a.count; i < count; ++i) row[i] = sample;
  } else if constexpr (First == RowOp::mix) {
    FloatRows<PixelIsa>::mix<To>(in, TypedRow{a.in[1]}, TypedRow{a.in[2]}, out, a.count,
                                 settings_of<Mix>(a));
  } else if constexpr (First == RowOp::scale) {
    FloatRows<PixelIsa>::scale<SampleAt<Variant / 3>, To>(in, out, a.count, settings_of<Mix>(a));
  } else if constexpr (First == RowOp::split) {
    ChannelRows<PixelIsa, Bits, 2 + Variant / 3>::split(in, TypedRows<Bits>(a.out).rows, a.count);
  } else {
    ChannelRows<PixelIsa, Bits, 2 + Variant / 3>::merge(TypedRows<const Bits>(a.in).rows, out,
                                                        a.count);
  }
}

}  // namespace

template <Backend TheBackend, RowOp Op>
void row_routine(const RowArguments& arguments) {
  static_assert(TheBackend == PixelIsa::backend);
  if constexpr (Op <= RowOp::scatter) {
    run_packing<Op>(arguments);
  } else if constexpr (Op < RowOp::fill) {
    run_arithmetic<Op>(arguments);
  } else {
    constexpr RowOp first = Op < RowOp::mix     ? RowOp::fill
                            : Op < RowOp::scale ? RowOp::mix
                            : Op < RowOp::split ? RowOp::scale
                            : Op < RowOp::merge ? RowOp::split
                                                : RowOp::merge;
    run_variant<first, static_cast<int>(Op) - static_cast<int>(first)>(arguments);
  }
}

#define JINC_INSTANTIATE(id) \
  template void row_routine<PixelIsa::backend, static_cast<RowOp>(id)>(const RowArguments&);
JINC_FOR_EACH_ROW_OP(JINC_INSTANTIATE)
#undef JINC_INSTANTIATE

}  // namespace jinc::detail
