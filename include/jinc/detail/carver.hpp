#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>

namespace jinc::detail {

/// Hands out aligned pieces of the caller's memory. Without memory it only counts, so one piece
/// of code both answers a size query, also in a constant expression, and lays the memory out.
class Carver {
 public:
  /// Alignments are powers of two, and no piece needs more than this one.
  constexpr explicit Carver(std::size_t alignment) : slack_(alignment - 1) {}
  /// `memory` has the size() that the same calls to take() counted.
  Carver(std::size_t alignment, void* memory)
      : slack_(alignment - 1),
        base_(static_cast<std::byte*>(memory) +
              (-reinterpret_cast<std::uintptr_t>(memory) & slack_)) {}

  /// Empty while counting.
  template <class T>
  constexpr std::span<T> take(std::uint64_t count, std::uint64_t alignment = alignof(T)) {
    // A mask, because a 64-bit division is a library call on a 32-bit CPU.
    const std::uint64_t offset = (used_ + alignment - 1) & ~(alignment - 1);
    used_ = offset + count * sizeof(T);  // NOLINT(bugprone-sizeof-expression): T may be a pointer.
    if (base_ == nullptr) return {};
    return {reinterpret_cast<T*>(base_ + offset), static_cast<std::size_t>(count)};
  }

  constexpr std::uint64_t used() const { return used_; }
  /// What the pieces so far need, in memory of any alignment. SIZE_MAX if no memory has that.
  constexpr std::size_t size() const {
    return static_cast<std::size_t>(std::min<std::uint64_t>(used_ + slack_, SIZE_MAX));
  }

 private:
  std::size_t slack_;
  std::byte* base_ = nullptr;
  std::uint64_t used_ = 0;
};

}  // namespace jinc::detail
