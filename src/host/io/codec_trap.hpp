#pragma once

#include <csetjmp>
#include <exception>
#include <string>
#include <utility>

#include "io/errors.hpp"

namespace jinc::io {

/// Turns the errors of libpng and libjpeg into exceptions. They cannot be thrown straight from a
/// callback, since C frames have no unwind tables on 32-bit ARM.
class CodecTrap {
 public:
  /// An error reads "<file>: <context>: <the library's message>".
  CodecTrap(std::string file, std::string context)
      : file_(std::move(file)), context_(std::move(context)) {}

  /// Calls into the library. `call` must hold no object with a destructor.
  template <class Call>
  void run(Call call) {
    if (setjmp(landing_) != 0) std::rethrow_exception(failure_);
    call();
  }

  /// For a callback of the library: runs code that may throw.
  template <class Call>
  void shield(Call call) {
    try {
      return call();
    } catch (...) {
      failure_ = std::current_exception();
    }
    std::longjmp(landing_, 1);
  }

  /// For the library's error callback.
  [[noreturn]] void fail(const char* message) {
    failure_ = std::make_exception_ptr(DamageError(file_, context_ + ": " + message));
    std::longjmp(landing_, 1);
  }

 private:
  std::string file_;
  std::string context_;
  std::exception_ptr failure_;
  std::jmp_buf landing_{};
};

}  // namespace jinc::io
