#include "io/text_encoding.hpp"

#include <algorithm>
#include <bit>

#include "io/text.hpp"

namespace jinc::io {
namespace {

using namespace std::string_view_literals;

/// Surrogate pairs stay as they are: no character that matters here needs one.
std::u32string decode_units(std::string_view bytes, std::size_t width, std::endian order) {
  std::u32string text((bytes.size() + width - 1) / width, 0);
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const std::size_t place = order == std::endian::little ? i % width : width - 1 - i % width;
    text[i / width] |= char32_t{static_cast<unsigned char>(bytes[i])} << (8 * place);
  }
  return text;
}

std::u32string decode_utf8(std::string_view bytes) {
  const auto continues = [](char byte) { return (byte & 0xC0) == 0x80; };
  std::u32string text;
  while (!bytes.empty()) {
    const auto lead = static_cast<unsigned char>(bytes.front());
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    const bool is_sequence = length >= 2 && length <= 4 && length <= bytes.size() &&
                             std::all_of(bytes.begin() + 1, bytes.begin() + length, continues);
    const std::size_t used = is_sequence ? length : 1;
    char32_t code = is_sequence ? lead & (0x7FU >> length) : lead;
    for (const char byte : bytes.substr(1, used - 1)) code = code << 6 | (byte & 0x3F);
    text += code;
    bytes.remove_prefix(used);
  }
  return text;
}

std::u32string decode(std::string_view bytes) {
  constexpr auto little = std::endian::little;
  constexpr auto big = std::endian::big;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return decode_units(bytes, 4, little);
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return decode_units(bytes, 4, big);
  if (bytes.starts_with("\xFF\xFE")) return decode_units(bytes, 2, little);
  if (bytes.starts_with("\xFE\xFF")) return decode_units(bytes, 2, big);
  // Without a mark, UTF-16 shows by the zero byte in each digit.
  std::size_t zeros[2] = {};
  for (std::size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
  if (std::max(zeros[0], zeros[1]) <= bytes.size() / 4) return decode_utf8(bytes);
  return decode_units(bytes, 2, zeros[1] > zeros[0] ? little : big);
}

/// Whether the space at `index` could be the one in "12 345", which must not part two numbers.
bool groups_digits(std::u32string_view text, std::size_t index) {
  const auto is_digit_at = [&](std::size_t i) {
    return i < text.size() && is_digit(static_cast<int>(text[i]));
  };
  return is_digit_at(index - 1) && is_digit_at(index + 1) && is_digit_at(index + 2) &&
         is_digit_at(index + 3) && !is_digit_at(index + 4);
}

}  // namespace

std::string to_ascii(std::string_view bytes) {
  constexpr auto invisible = U"\uFEFF\u200B\u200E\u200F\x1A"sv;  // Ctrl-Z ends a DOS file.
  constexpr auto line_ends = U"\r\u2028\u2029"sv;
  constexpr auto minus_signs = U"\u2212\u2010\u2011\u2012\u2013\uFF0D"sv;
  constexpr auto spaces = U"\u00A0\u2007\u2009\u202F\u3000"sv;
  constexpr auto quotes = U"\u201C\u201D\u201E"sv;

  const std::u32string text = decode(bytes);
  std::string ascii;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto is_among = [&](std::u32string_view set) { return set.find(text[i]) != set.npos; };
    const bool is_start_of_cr_lf = text[i] == '\r' && text[i + 1] == '\n';
    if (is_among(invisible) || is_start_of_cr_lf) continue;
    ascii += is_among(line_ends)                           ? '\n'
             : text[i] < 0x80                              ? static_cast<char>(text[i])
             : is_among(minus_signs)                       ? '-'
             : is_among(quotes)                            ? '"'
             : is_among(spaces) && !groups_digits(text, i) ? ' '
                                                           : '?';
  }
  return ascii;
}

}  // namespace jinc::io
