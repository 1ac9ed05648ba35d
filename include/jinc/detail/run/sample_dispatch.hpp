#pragma once

#include "jinc/sample.hpp"

namespace jinc::detail {

/// Calls `function` with a value of the C++ type that `type` stands for.
template <class Function>
auto with_sample_type(SampleType type, Function&& function) {
  if (type == SampleType::u8) return function(std::uint8_t{});
  if (type == SampleType::u16) return function(std::uint16_t{});
  return function(float{});
}

}  // namespace jinc::detail
