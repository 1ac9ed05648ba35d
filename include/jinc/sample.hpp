#pragma once
#include "jinc/detail/hide_macros.h"

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace jinc {

template <class T>
concept Sample =
    std::same_as<T, std::uint8_t> || std::same_as<T, std::uint16_t> || std::same_as<T, float>;

enum class SampleType : std::int32_t { u8, u16, f32 };

template <Sample T>
inline constexpr SampleType sample_type_of = std::same_as<T, std::uint8_t>    ? SampleType::u8
                                             : std::same_as<T, std::uint16_t> ? SampleType::u16
                                                                              : SampleType::f32;

constexpr std::size_t sample_size(SampleType type) {
  return type == SampleType::u8 ? 1 : type == SampleType::u16 ? 2 : 4;
}

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
