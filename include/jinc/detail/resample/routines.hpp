#pragma once

#include "jinc/backend.hpp"
#include "jinc/detail/resample/table.hpp"

// The row code that a stream calls. Each routine is a symbol of its own per instruction set, so an
// image with only compile-time plans links only what they use.
namespace jinc::detail::resample {

struct State;

/// A kept row, at one of the places that it stands for under an output row's kernel.
struct RowUnderKernel {
  const std::byte* row;
  std::int64_t distance;  ///< From the output's centre, in 1 / unit of a row.
  int open_row;           ///< Which of the workspace's open rows is the output's.
};

/// Routines that a plan does not use are null.
struct Routines {
  /// The caller's samples into a kept row; with a null source, the border's constant.
  void (*load)(const State& state, const void* source, std::byte* row) = nullptr;
  /// The result into the caller's samples.
  void (*store)(const State& state, void* destination) = nullptr;
  /// Writes the result for an output row, from the kept rows or from the sums of its open row.
  void (*finish)(const State& state, int output_row, int open_row) = nullptr;
  /// Rows first: adds the kept row to `count` open rows from `open_row` on, by their weights.
  void (*scatter)(const State& state, int open_row, int count) = nullptr;
  /// Direct: adds a row to an open row's sums.
  void (*add_row)(const State& state, const RowUnderKernel& row) = nullptr;
  /// Anti-ringing: empties an open row's ranges, widens them by a row, and applies them.
  void (*clear_ranges)(const State& state, int open_row) = nullptr;
  void (*widen_ranges)(const State& state, const RowUnderKernel& row) = nullptr;
  void (*limit_ringing)(const State& state, int open_row) = nullptr;
  /// These fill in the workspace's centres and offsets.
  void (*measure_centres)(const State& state) = nullptr;
  void (*measure_offsets)(const State& state) = nullptr;
};

/// All that the choice of routines depends on.
struct Code {
  SampleType type{};
  Element element{};
  Method method{};
  bool anti_ringing = false;

  static constexpr int count = 3 * 2 * 3 * 2;
  static constexpr Code of(int id) {
    return {static_cast<SampleType>(id / 12), static_cast<Element>(id / 6 % 2),
            static_cast<Method>(id / 2 % 3), id % 2 == 1};
  }
  constexpr int id() const {
    return 12 * static_cast<int>(type) + 6 * static_cast<int>(element) +
           2 * static_cast<int>(method) + (anti_ringing ? 1 : 0);
  }
  constexpr bool exists() const {
    return element == Element::float32 || (type != SampleType::f32 && method != Method::direct);
  }
};

constexpr Code code_of(const Header& header) {
  return {header.type, header.element, header.method, header.anti_ringing != 0};
}

/// For any plan, on an available back end. This links all row code.
JINC_API Routines find_routines(Code code, Backend backend);

/// For the Code with this id on best_backend(), naming only the back ends that this could be.
template <int Id>
Routines linked_routines();

}  // namespace jinc::detail::resample
