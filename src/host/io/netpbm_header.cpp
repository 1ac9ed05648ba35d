#include "io/netpbm_header.hpp"

#include <cmath>

#include "io/limits.hpp"
#include "io/text.hpp"

namespace jinc::io {
namespace {

void set_max_value(ImageInfo& info, const InputFile& input, std::int64_t value) {
  info.max_value = checked_count(input.name(), "maxval", value, 65535);
  info.type = value > 255 ? SampleType::u16 : SampleType::u8;
}

void set_size(ImageInfo& info, const InputFile& input, std::int64_t width, std::int64_t height) {
  info.width = checked_count(input.name(), "width", width, max_width);
  info.height = checked_count(input.name(), "height", height, max_height);
}

NetpbmHeader read_pnm_or_pfm(int kind, InputFile& input, NetpbmText& text) {
  NetpbmHeader header;
  ImageInfo& info = header.info;
  const std::int64_t width = text.number("width");
  set_size(info, input, width, text.number("height"));
  if (kind == '3' || kind == '6' || kind == 'F') {
    info.channels = 3;
    info.color = Color::rgb;
  }
  if (kind == '1' || kind == '4') {
    header.raster = kind == '1' ? NetpbmRaster::plain_bits : NetpbmRaster::packed_bits;
    header.bilevel = true;
  } else if (kind == 'f' || kind == 'F') {
    const std::string& word = text.word();
    const float scale = parse_number<float>(word).value_or(0);
    if (scale == 0 || !std::isfinite(scale)) {
      throw input.error("the scale " + excerpt(word) + " is not a finite number other than 0");
    }
    info.type = SampleType::f32;
    info.max_value = 0;
    info.bottom_up = true;
    info.metadata.pfm_scale = scale;
  } else {
    if (kind == '2' || kind == '3') header.raster = NetpbmRaster::plain_samples;
    set_max_value(info, input, text.number("maxval"));
  }
  return header;
}

void interpret_tuple_type(NetpbmHeader& header, const std::string& type) {
  ImageInfo& info = header.info;
  info.has_alpha = type.ends_with("_ALPHA") && info.channels > 1;
  const int colors = info.color_channels();
  info.color = colors == 1                               ? Color::grey
               : colors == 3                             ? Color::rgb
               : colors == 4 && type.starts_with("CMYK") ? Color::cmyk
                                                         : Color::other;
  header.bilevel = type.starts_with("BLACKANDWHITE") && info.max_value == 1 && colors == 1;
  info.metadata.tuple_type = type;
  if (header.bilevel) {
    info.max_value = 255;
    info.metadata.tuple_type = info.has_alpha ? "GRAYSCALE_ALPHA" : "GRAYSCALE";
  }
}

NetpbmHeader read_pam(InputFile& input, NetpbmText& text) {
  struct Field {
    const char* key;
    std::optional<std::int64_t> value{};
  } fields[] = {{"WIDTH"}, {"HEIGHT"}, {"DEPTH"}, {"MAXVAL"}};
  std::string tuple_type;
  for (;;) {
    const std::string whole_line = text.line();
    const std::string_view line = trimmed(whole_line);
    if (line.empty() || line.front() == '#') continue;
    const std::string_view key = line.substr(0, line.find_first_of(" \t"));
    const std::string_view rest = trimmed(line.substr(key.size()));
    if (key == "ENDHDR") break;
    if (key == "TUPLTYPE") {
      tuple_type.append(tuple_type.empty() || rest.empty() ? "" : " ").append(rest);
      continue;
    }
    Field* field = std::begin(fields);
    while (field != std::end(fields) && key != field->key) ++field;
    if (field == std::end(fields)) throw input.error("unknown PAM header line " + excerpt(line));
    field->value = whole_number(input.name(), key, trimmed(rest.substr(0, rest.find('#'))));
  }
  const auto required = [&](const Field& field) {
    if (!field.value) throw input.error(std::string("the PAM header has no ") + field.key);
    return *field.value;
  };
  NetpbmHeader header;
  set_size(header.info, input, required(fields[0]), required(fields[1]));
  header.info.channels = checked_count(input.name(), "depth", required(fields[2]), max_pam_depth);
  set_max_value(header.info, input, required(fields[3]));
  interpret_tuple_type(header, tuple_type);
  return header;
}

/// A header typed on Windows ends in CR LF, but the first sample may also be an LF itself.
void skip_spare_line_feed(const NetpbmHeader& header, InputFile& input, const NetpbmText& text) {
  if (!text.after_carriage_return() || !input.starts_with("\n")) return;
  const std::uint64_t size = header.stored_bytes();
  if (size < max_header_bytes) input.peek(size + 2);  // Finds the end of a short pipe.
  const std::uint64_t remaining = input.remaining().value_or(0);
  if (remaining == size) return;
  if (remaining == size + 1 || !text.saw_lone_carriage_return()) input.skip(1);
}

}  // namespace

std::size_t NetpbmHeader::stored_row_bytes() const {
  if (raster == NetpbmRaster::packed_bits) return (info.row_samples() + 7) / 8;
  return is_plain() ? info.row_samples() : info.row_bytes();
}

NetpbmHeader read_netpbm_header(InputFile& input, NetpbmText& text) {
  text.begin_header();
  const int kind = text.get() == 'P' ? text.get() : 0;
  if ((kind < '1' || kind > '7') && kind != 'f' && kind != 'F') {
    throw input.error("not a Netpbm header, which starts with P1 to P7, Pf or PF");
  }
  NetpbmHeader header = kind == '7' ? read_pam(input, text) : read_pnm_or_pfm(kind, input, text);
  text.end_header();
  check_size(input.name(), "one row", header.info.row_bytes(), max_row_bytes);
  if (!header.is_plain()) {
    if (text.is_utf16()) throw input.error("a binary image that was saved as UTF-16 text is lost");
    skip_spare_line_feed(header, input, text);
  }
  return header;
}

}  // namespace jinc::io
