#pragma once

#include <cstdint>

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

namespace jinc::detail {

enum class Subnormals {
  fast,   ///< Treated as zero on x86, where they would be many times slower.
  exact,  ///< As in a constant expression.
};

/// While it lives, floating point rounds to nearest, which taps and pixels depend on. It restores
/// the caller's mode.
class FloatMode {
 public:
  explicit FloatMode(Subnormals subnormals, bool needed = true) {
    if (!needed) return;
    callers_ = read();
    const Word ours = (callers_ & ~(rounding_bits | flush_bits)) | quiet_bits |
                      (subnormals == Subnormals::fast ? fast_bits : 0);
    changed_ = ours != callers_;
    if (changed_) write(ours);
  }
  ~FloatMode() {
    if (changed_) write(callers_);
  }
  FloatMode(const FloatMode&) = delete;
  FloatMode& operator=(const FloatMode&) = delete;

 private:
  using Word = std::uintptr_t;
#if defined(__SSE2__)
  static constexpr Word rounding_bits = 0x6000;
  static constexpr Word flush_bits = 0x8040;
  static constexpr Word fast_bits = flush_bits;
  static constexpr Word quiet_bits = 0x1F80;  // No traps: unused lanes may hold anything.
  static Word read() { return _mm_getcsr(); }
  static void write(Word mode) { _mm_setcsr(static_cast<unsigned>(mode)); }
#elif defined(__riscv_flen)
  static constexpr Word rounding_bits = 7;
  static constexpr Word flush_bits = 0;
  static constexpr Word fast_bits = 0;
  static constexpr Word quiet_bits = 0;
  static Word read() {
    Word mode = 0;
    asm volatile("frrm %0" : "=r"(mode));
    return mode;
  }
  static void write(Word mode) { asm volatile("fsrm %0" : : "r"(mode) : "memory"); }
#else
  static constexpr Word rounding_bits = 3 << 22;
  static constexpr Word flush_bits = 1 << 24;
  static constexpr Word fast_bits = 0;
  static constexpr Word quiet_bits = 0;
  static Word read() {
    Word mode = 0;
#if defined(__aarch64__)
    asm volatile("mrs %0, fpcr" : "=r"(mode));
#elif defined(__ARM_FP)
    asm volatile("vmrs %0, fpscr" : "=r"(mode));
#endif
    return mode;
  }
  static void write([[maybe_unused]] Word mode) {
#if defined(__aarch64__)
    asm volatile("msr fpcr, %0" : : "r"(mode) : "memory");
#elif defined(__ARM_FP)
    asm volatile("vmsr fpscr, %0" : : "r"(mode) : "memory");
#endif
  }
#endif

  Word callers_ = 0;
  bool changed_ = false;
};

}  // namespace jinc::detail
