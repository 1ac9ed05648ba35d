#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "io/input_file.hpp"

namespace jinc::io {

/// The text of a Netpbm stream: its headers, and the rasters of the plain formats.
class NetpbmText {
 public:
  /// Consumes a byte-order mark, which editors on Windows put before a plain file.
  explicit NetpbmText(InputFile& input);

  bool is_utf16() const { return unit_ == 2; }
  /// Between the two calls, reading past max_header_bytes is an error.
  void begin_header();
  void end_header() { header_start_.reset(); }

  /// The next character, or InputFile::end. A comment reads as the line end that closes it.
  int get();
  /// The next character that is not white space.
  int get_visible();
  /// Skips white space, and comments too if asked, and says whether anything follows.
  bool has_more(bool skip_comments);
  /// Consumes exactly one character after the word. Empty at the end of the input.
  const std::string& word();
  /// Without its line end, and with any comment left in.
  std::string line();
  /// A word that is a whole number; errors call it `what`.
  std::int64_t number(const char* what);

  /// Whether the last character consumed was a carriage return.
  bool after_carriage_return() const { return previous_ == '\r'; }
  /// Whether a line of this header has ended in a carriage return alone.
  bool saw_lone_carriage_return() const { return lone_carriage_return_; }

 private:
  int peek_raw();
  int get_raw();

  InputFile& input_;
  std::size_t unit_ = 1;
  bool big_endian_ = false;
  std::optional<std::uint64_t> header_start_;
  int previous_ = 0;
  bool lone_carriage_return_ = false;
  std::string word_;
};

}  // namespace jinc::io
