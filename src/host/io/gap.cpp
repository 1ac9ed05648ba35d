#include "io/gap.hpp"

#include <algorithm>

#include "io/binary.hpp"
#include "io/jpeg.hpp"
#include "io/jpeg_header.hpp"
#include "io/png.hpp"
#include "io/text.hpp"

namespace jinc::io {
namespace {

using namespace std::string_view_literals;

constexpr bool is_padding(int c) { return c == 0 || c == 0xFF || is_space(c); }
constexpr bool is_word_character(char c) {
  return is_digit(c) || c == '_' || c == ' ' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}
bool is_word(std::string_view text) {
  return std::all_of(text.begin(), text.end(), is_word_character);
}

/// Two letters turn up by chance, so this also wants a width and a height, or a PAM's first key.
bool has_netpbm_header_at(InputFile& input, std::size_t start) {
  const std::size_t limit = start + 1024;
  const int kind = input.peek_at(start + 1);
  if ("1234567fF"sv.find(static_cast<char>(kind)) == std::string_view::npos) return false;
  std::size_t at = start + 2;
  const auto skip_while = [&](auto wanted) {
    const std::size_t from = at;
    while (at < limit && wanted(input.peek_at(at))) ++at;
    return at > from;
  };
  const auto skip_separator = [&] {
    const bool found = skip_while(is_space);
    while (at < limit && input.peek_at(at) == '#') {
      skip_while([](int c) { return c != '\n' && c != InputFile::end; });
      skip_while(is_space);
    }
    return found;
  };
  if (!skip_separator()) return false;
  if (kind != '7') {
    return skip_while(is_digit) && skip_separator() && skip_while(is_digit) && skip_while(is_space);
  }
  const std::string_view key = input.peek(at + 5).substr(at);
  return key == "WIDTH" || key == "HEIGH" || key == "DEPTH" || key == "MAXVA" || key == "TUPLT";
}

std::optional<FileFormat> signature_at(InputFile& input, std::size_t at) {
  const auto holds = [&](std::string_view text) {
    return input.peek(at + text.size()).substr(at) == text;
  };
  const int first = input.peek_at(at);
  if (first == 0xFF && holds(jpeg_signature)) return FileFormat::jpeg;
  if (first == 0x89 && holds(png_signature)) return FileFormat::png;
  if (first == 'P' && has_netpbm_header_at(input, at)) return FileFormat::netpbm;
  return std::nullopt;
}

/// An MP4 is a run of boxes, each with its size and a name in front; "ftyp" is the first.
bool skip_video(InputFile& input) {
  if (!input.peek(8).ends_with("ftyp") || number_at(input.peek(8), 0, 4) > 1024) return false;
  const std::uint64_t start = input.position();
  for (;;) {
    const std::string_view box = input.peek(16);
    if (box.size() < 8 || box.starts_with(jpeg_signature) || !is_word(box.substr(4, 4))) break;
    const std::uint64_t size = number_at(box, 0, 4) == 1 ? number_at(box, 8, 8)  // 64 bits follow.
                                                         : number_at(box, 0, 4);
    if (size < 8) break;
    input.discard(size);
  }
  return input.position() > start;
}

/// Samsung's blocks start with two zeros, a type, and a name with its length, such as
/// "Image_UTC_Data". A directory from "SEFH" to "SEFT" ends them.
bool skip_samsung_trailer(InputFile& input) {
  const std::uint64_t length = number_at(input.peek(8), 4, 4, std::endian::little);
  if (!input.starts_with("\0\0"sv) || length < 8 || length > 64) return false;
  const std::string_view name = input.peek(8 + length).substr(8);
  if (name.size() < length || !is_word(name) || name.find('_') == name.npos) return false;
  for (const std::string_view mark : {"SEFH"sv, "SEFT"sv}) {
    while (!input.at_end() && !input.starts_with(mark)) input.skip(1);
  }
  if (input.at_end()) warn(input.name(), "what follows the photo is a trailer with no end");
  input.discard(4);
  return true;
}

bool at_mime_line(InputFile& input) {
  const int first = input.peek_at(0);
  if (first == '-') return input.starts_with("--");
  return (first | 0x20) == 'c' && lower_case(input.peek(8)) == "content-";
}

/// At the header of a JPEG's scan of one or three components, or at a PNG's last chunk.
bool at_remnant(InputFile& input) {
  if (input.peek_at(0) == 'I') return input.starts_with("IEND\xAE\x42\x60\x82");
  return input.peek_at(0) == 0xFF &&
         (input.starts_with("\xFF\xDA\0\x08\x01"sv) || input.starts_with("\xFF\xDA\0\x0C\x03"sv));
}

}  // namespace

Gap skip_gap(InputFile& input) {
  Gap gap;
  const std::uint64_t start = input.position();
  bool is_text = true;
  bool at_line_start = true;
  for (int c = input.peek_at(0); c != InputFile::end; c = input.peek_at(0)) {
    gap.next = signature_at(input, 0);
    // Amid other data, a JPEG's three bytes may be chance. Elsewhere a broken header is damage,
    // which the decoder will name.
    if (gap.next == FileFormat::jpeg && !is_text && !peek_jpeg_header(input).is_whole) {
      gap.has_remnant |= peek_jpeg_header(input).length > 2;
      gap.next.reset();
    }
    if (gap.next) break;
    if (c == 0 && (skip_video(input) || skip_samsung_trailer(input))) {
      gap.has_data = true;
      is_text = false;
      continue;
    }
    gap.is_multipart |= at_line_start && is_text && at_mime_line(input);
    gap.has_remnant |= at_remnant(input);
    gap.has_data |= !is_padding(c);
    is_text &= is_padding(c) || (c >= ' ' && c <= '~');
    at_line_start = is_padding(c);
    input.skip(1);
  }
  if (gap.is_multipart && is_text) gap.has_data = false;
  gap.bytes = input.position() - start;
  return gap;
}

std::optional<FileFormat> peek_series_format(InputFile& input, bool after_anything) {
  const std::size_t limit = after_anything ? 64 << 20 : 64 << 10;
  bool has_text = false;
  for (std::size_t at = 0; at < limit && input.peek_at(at) != InputFile::end; ++at) {
    const int c = input.peek_at(at);
    if (const std::optional<FileFormat> format = signature_at(input, at)) {
      if (after_anything || !has_text) return format;
      const std::string_view text = input.peek(at);
      const bool is_multipart =
          trimmed(text).starts_with("--") || lower_case(text).find("content-type:") != text.npos;
      return is_multipart ? format : std::nullopt;
    }
    if (!after_anything && !is_padding(c) && (c < ' ' || c > '~')) break;
    has_text |= !is_padding(c);
  }
  return std::nullopt;
}

}  // namespace jinc::io
