#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/errors.hpp"

namespace jinc::io {

/// Buffered input from a file, a pipe or memory. It never waits for more than it was asked for, so
/// live pipes keep flowing. Failures throw DataError.
class InputFile {
 public:
  static constexpr int end = -1;

  /// "-" is standard input.
  explicit InputFile(const std::string& path);
  InputFile(std::string name, std::string_view contents);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// For messages.
  const std::string& name() const { return name_; }
  DataError error(const std::string& cause) const { return {name_, cause}; }
  int descriptor() const { return descriptor_; }
  /// The bytes consumed so far.
  std::uint64_t position() const { return fetched_ - buffered(); }
  /// Known for a file, and for a pipe once its end has been seen.
  std::optional<std::uint64_t> remaining() const;

  /// The next `count` bytes, or fewer at the end. Valid until the next call that reads.
  std::string_view peek(std::size_t count) {
    if (buffered() < count) fill(count);
    return std::string_view(buffer_).substr(next_, std::min(count, buffered()));
  }
  /// Whatever has arrived: at least one byte, except at the end.
  std::string_view peek_some() { return peek(std::max<std::size_t>(buffered(), 1)); }
  /// The byte `offset` places ahead, or `end`.
  int peek_at(std::size_t offset) {
    return peek(offset + 1).size() > offset ? static_cast<unsigned char>(buffer_[next_ + offset])
                                            : end;
  }
  bool at_end() { return peek(1).empty(); }
  bool starts_with(std::string_view text) { return peek(text.size()) == text; }
  /// Consumes bytes that have been peeked at.
  void skip(std::size_t count) { next_ += count; }
  /// Consumes `count` bytes, or all that are left.
  void discard(std::uint64_t count);
  /// The next byte, or `end`.
  int get() { return at_end() ? end : static_cast<unsigned char>(buffer_[next_++]); }

  /// How many bytes were read: all, except at the end.
  std::size_t read(std::span<std::byte> destination);
  /// Like read(), but `destination` grows only as data arrives, so `size` need not be trusted.
  std::size_t read_growing(std::vector<std::byte>& destination, std::size_t size);
  /// Bytes from any position(), without moving there. Fewer at the end, and none from a pipe.
  std::string read_at(std::uint64_t position, std::size_t count) const;

 private:
  std::size_t buffered() const { return filled_ - next_; }
  void fill(std::size_t count);
  std::size_t fetch(void* destination, std::size_t capacity);

  std::string name_;
  int descriptor_ = -1;
  std::string buffer_;
  std::size_t next_ = 0;
  std::size_t filled_ = 0;
  std::uint64_t fetched_ = 0;
  std::uint64_t origin_ = 0;  ///< A shell may hand over a file that is partly read.
  std::optional<std::uint64_t> size_;
  bool exhausted_ = false;
};

}  // namespace jinc::io
