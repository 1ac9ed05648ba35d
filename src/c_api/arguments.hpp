#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "jinc/jinc.h"
#include "jinc/status.hpp"

// Checks on what a C caller passes, for every part of the C API.
namespace jinc::c_api {

constexpr jinc_status to_c(Status status) { return static_cast<jinc_status>(status); }

inline Status check_pointer(const void* pointer, std::size_t alignment) {
  if (pointer == nullptr) return Status::null_pointer;
  const bool aligned = reinterpret_cast<std::uintptr_t>(pointer) % alignment == 0;
  return aligned ? Status::ok : Status::misaligned;
}

/// For the fields where 0 stands for 1.
constexpr int or_one(std::int32_t value) { return value == 0 ? 1 : static_cast<int>(value); }

/// A struct's size in the release that introduced it, which is the least that a caller can pass.
/// Specialise it when the struct first grows. Added fields must mean "as before" when 0, and must
/// leave no padding, which an old caller need not have zeroed.
template <class Struct>
inline constexpr std::size_t first_size = sizeof(Struct);
template <>
inline constexpr std::size_t first_size<jinc_plan_options> = offsetof(jinc_plan_options, tolerance);

/// No struct grows past this, so a larger size is an uninitialised field and is not followed.
inline constexpr std::size_t max_struct_size = 256;

template <class Struct>
constexpr Status check_struct_size(const Struct* given) {
  static_assert(sizeof(Struct) <= max_struct_size);
  if (given == nullptr) return Status::null_pointer;
  const bool known =
      given->struct_size >= first_size<Struct> && given->struct_size <= max_struct_size;
  return known ? Status::ok : Status::struct_size_unknown;
}

/// Copies a caller's struct of any release. Fields that it lacks become 0, and fields that this
/// release lacks must be 0.
template <class Struct>
Status read_struct(const Struct* given, Struct& copy) {
  if (const Status status = check_struct_size(given); status != Status::ok) return status;
  const auto* bytes = reinterpret_cast<const unsigned char*>(given);
  const std::size_t shared = std::min<std::size_t>(given->struct_size, sizeof(Struct));
  if (std::any_of(bytes + shared, bytes + given->struct_size,
                  [](auto byte) { return byte != 0; })) {
    return Status::struct_size_unknown;
  }
  copy = {};
  std::memcpy(&copy, bytes, shared);
  return Status::ok;
}

/// The same, for a struct that a null pointer leaves at its defaults.
template <class Struct>
Status read_options(const Struct* given, Struct& copy) {
  copy = {};
  return given == nullptr ? Status::ok : read_struct(given, copy);
}

/// Fills a caller's struct of any release. Fields that this release lacks become 0.
template <class Struct>
Status write_struct(Struct value, Struct* destination) {
  if (const Status status = check_struct_size(destination); status != Status::ok) return status;
  value.struct_size = destination->struct_size;
  std::memset(destination, 0, value.struct_size);
  std::memcpy(destination, &value, std::min<std::size_t>(value.struct_size, sizeof(Struct)));
  return Status::ok;
}

}  // namespace jinc::c_api
