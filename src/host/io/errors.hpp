#pragma once

#include <cstdio>
#include <stdexcept>
#include <string>
#include <system_error>

namespace jinc::io {

/// Bad data or failed I/O: the program exits with 1.
class DataError : public std::runtime_error {
 public:
  DataError(const std::string& file, const std::string& cause)
      : std::runtime_error(file + ": " + cause) {}
};

/// An image that cannot be decoded, in an input that can still be read.
class DamageError : public DataError {
 public:
  DamageError(const std::string& file, const std::string& cause)
      : DataError(file, cause), cause_start_(file.size() + 2) {}

  /// The message without the file's name.
  std::string cause() const { return what() + cause_start_; }

 private:
  std::size_t cause_start_;
};

/// A request that no input could satisfy, or that does not suit this one: the program exits with 2.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Such as "out.png: cannot write: No space left on device", from an errno value.
inline DataError system_failure(const std::string& file, const std::string& action, int code) {
  return {file, "cannot " + action + ": " + std::generic_category().message(code)};
}

/// For what the user should know about a run that goes on.
inline void warn(const std::string& file, const std::string& text) {
  std::fprintf(stderr, "jinc: %s: warning: %s\n", file.c_str(), text.c_str());
}

}  // namespace jinc::io
