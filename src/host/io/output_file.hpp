#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/temporary_file.hpp"

namespace jinc::io {

/// Buffered output that appears whole or not at all: a file changes only at commit(). Standard
/// output ("-"), pipes and devices are written directly. Failures throw DataError.
class OutputFile {
 public:
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  /// Drops whatever has not been flushed or committed.
  ~OutputFile();

  /// For messages.
  const std::string& name() const { return name_; }
  int descriptor() const { return descriptor_; }

  void write(std::span<const std::byte> bytes);
  void write(std::string_view text) { write(std::as_bytes(std::span(text))); }
  /// Keeps everything back until the next flush(), so that a pipe gets all of a frame or none.
  void hold_until_flush() { holding_ = !temporary_; }
  void flush();
  void commit();

  /// For a format that goes back over what it has written, in place of write(). A pipe then gets
  /// nothing before commit(), and the bytes wait in a temporary file.
  void write_at(std::uint64_t position, std::span<const std::byte> bytes);
  /// Returns how many bytes there were.
  std::size_t read_at(std::uint64_t position, std::span<std::byte> bytes);

 private:
  int seekable_descriptor();
  void send(std::span<const std::byte> bytes) const;

  std::string name_;
  std::optional<TemporaryFile> temporary_;
  int descriptor_ = -1;
  int spool_ = -1;
  std::vector<std::byte> pending_;
  bool holding_ = false;
};

/// The part of the file's name after its last dot, in lower case; empty if there is none.
std::string extension_of(std::string_view path);

}  // namespace jinc::io
