#pragma once

#include "jinc/detail/resample/stream.hpp"

// The routines of one back end, which its own source file defines and instantiates. `T` is the
// caller's sample and `E` the element of the rows within. Routines has what each one does.
namespace jinc::detail::resample {

template <Backend TheBackend, class T, class E>
struct SampleCode {
  static void load(const State& state, const void* source, std::byte* row);
  static void store(const State& state, void* destination);
};

template <Backend TheBackend, class E>
struct ElementCode {
  static void columns_first(const State& state, int output_row, int open_row);
  static void scatter(const State& state, int open_row, int count);
  static void finish_scattered(const State& state, int output_row, int open_row);
  static void measure_centres(const State& state);
  static void clear_ranges(const State& state, int open_row);
  static void widen_ranges(const State& state, const RowUnderKernel& row);
  static void limit_ringing(const State& state, int open_row);
};

template <Backend TheBackend>
struct DirectCode {
  static void measure_offsets(const State& state);
  static void add_row(const State& state, const RowUnderKernel& row);
  static void finish(const State& state, int output_row, int open_row);
};

}  // namespace jinc::detail::resample

// Instantiates all of them, or with `extern` says that another source does.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define JINC_RESAMPLE_CODE(linkage, backend)                                \
  linkage template struct SampleCode<backend, std::uint8_t, std::int16_t>;  \
  linkage template struct SampleCode<backend, std::uint16_t, std::int16_t>; \
  linkage template struct SampleCode<backend, std::uint8_t, float>;         \
  linkage template struct SampleCode<backend, std::uint16_t, float>;        \
  linkage template struct SampleCode<backend, float, float>;                \
  linkage template struct ElementCode<backend, std::int16_t>;               \
  linkage template struct ElementCode<backend, float>;                      \
  linkage template struct DirectCode<backend>;
// NOLINTEND(bugprone-macro-parentheses)
