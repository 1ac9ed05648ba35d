#pragma once

#include <doctest/doctest.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstddef>
#include <span>

namespace jinc::test {

/// Rows that each lie against a page that faults when touched: before them, or after them.
///
///     | fence | row 0 ..... | fence | row 1 ..... | fence |
///     | fence | ..... row 0 | fence | ..... row 1 | fence |
class FencedRows {
 public:
  FencedRows(std::size_t bytes, int rows, bool against_end)
      : bytes_(bytes),
        stride_((bytes + page_ - 1) / page_ * page_ + page_),
        size_(rows * stride_ + page_),
        base_(static_cast<std::byte*>(
            mmap(nullptr, size_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0))),
        first_(base_ + (against_end ? stride_ - bytes : page_)) {
    // QEMU refuses to protect no bytes.
    for (int y = 0; y < rows && bytes > 0; ++y) {
      REQUIRE(mprotect(base_ + y * stride_ + page_, stride_ - page_, PROT_READ | PROT_WRITE) == 0);
    }
  }
  ~FencedRows() { munmap(base_, size_); }
  FencedRows(const FencedRows&) = delete;
  FencedRows& operator=(const FencedRows&) = delete;

  std::span<std::byte> row(int y) const { return {first_ + y * stride_, bytes_}; }
  std::ptrdiff_t stride() const { return static_cast<std::ptrdiff_t>(stride_); }

 private:
  std::size_t page_ = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  std::size_t bytes_, stride_, size_;
  std::byte* base_;
  std::byte* first_;
};

}  // namespace jinc::test
