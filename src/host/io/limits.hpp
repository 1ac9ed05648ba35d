#pragma once

#include <cstdint>
#include <limits>
#include <string>

#include "io/errors.hpp"
#include "io/text.hpp"
#include "jinc/stream_options.hpp"

// What the program refuses, so that a few bytes of header cannot claim all memory.
namespace jinc::io {

inline constexpr int max_height = std::numeric_limits<int>::max() - 1024;
inline constexpr int max_pam_depth = 1024;
inline constexpr std::uint64_t max_header_bytes = 1 << 20;
inline constexpr std::uint64_t max_jpeg_header_bytes = 64 << 20;
inline constexpr std::uint64_t max_row_bytes = 16 << 20;
inline constexpr std::uint64_t max_buffered_bytes = 1 << 30;

inline DataError header_too_long(const std::string& file) {
  return {file, "a header is longer than the limit of " + std::to_string(max_header_bytes >> 20) +
                    " MiB"};
}

/// Errors call the number `what`.
inline std::int64_t whole_number(const std::string& file, std::string_view what,
                                 std::string_view text) {
  const std::optional<std::int64_t> value = parse_number<std::int64_t>(text);
  if (value && *value >= 0) return *value;
  const bool digits = !text.empty() && text.find_first_not_of("0123456789") == text.npos;
  throw DataError(file, "the " + std::string(what) + " " + excerpt(text) +
                            (digits ? " is too large" : " is not a whole number of 0 or more"));
}

/// `value` as an int, if it is from 1 to `limit`.
inline int checked_count(const std::string& file, const std::string& what, std::int64_t value,
                         int limit) {
  if (value < 1) throw DataError(file, "the " + what + " must be at least 1");
  if (value > limit) {
    throw DataError(file, "the " + what + " of " + std::to_string(value) +
                              " is above the limit of " + std::to_string(limit));
  }
  return static_cast<int>(value);
}

inline void check_size(const std::string& file, const std::string& what, std::uint64_t bytes,
                       std::uint64_t limit = max_buffered_bytes) {
  if (bytes <= limit) return;
  throw DataError(file, what + " takes " + std::to_string(((bytes - 1) >> 20) + 1) +
                            " MiB of memory, above the limit of " + std::to_string(limit >> 20) +
                            " MiB");
}

}  // namespace jinc::io
