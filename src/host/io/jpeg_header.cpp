#include "io/jpeg_header.hpp"

#include <algorithm>

#include "io/exif.hpp"
#include "io/jpeg.hpp"
#include "io/limits.hpp"
#include "io/tag_directory.hpp"
#include "io/xmp.hpp"

namespace jinc::io {
namespace {

using namespace std::string_view_literals;

enum Marker : std::uint8_t {
  first_restart = 0xD0,
  start_of_image = 0xD8,
  end_of_image = 0xD9,
  start_of_scan = 0xDA,
  app0 = 0xE0,
  app1 = 0xE1,
  app2 = 0xE2,
  app13 = 0xED,
  comment = 0xFE,
  fill = 0xFF,
};

constexpr bool is_start_of_frame(unsigned code) {
  // The three exceptions in this range are Huffman tables, a reserved code and arithmetic tables.
  return code >= 0xC0 && code <= 0xCF && code != 0xC4 && code != 0xC8 && code != 0xCC;
}

/// For the byte after 0xFF: whether a length and a segment follow.
constexpr bool starts_segment(unsigned code) {
  return code >= 0xC0 && code != fill && (code < first_restart || code > end_of_image);
}

/// Where another JPEG starts in these bytes. The signature alone could be three entries of a
/// quantisation table, but those are never 0, as the top byte of a short segment's length is.
std::size_t find_next_image(std::string_view bytes) {
  std::size_t at = bytes.find(jpeg_signature);
  for (; at != bytes.npos && at + 4 < bytes.size(); at = bytes.find(jpeg_signature, at + 1)) {
    if (bytes[at + 4] == 0 || static_cast<unsigned char>(bytes[at + 3]) == app1) return at;
  }
  return bytes.npos;
}

/// Photoshop's resource 0x03ED holds pixels per inch, with 16 bits of fraction.
Metadata read_photoshop_resources(std::string_view data) {
  while (data.starts_with("8BIM")) {
    // The name, with its length in front, and the contents are each padded to an even size.
    const std::uint64_t size_field = 6 + (number_at(data, 6, 1) + 2) / 2 * 2;
    const std::uint64_t start = size_field + 4;
    const auto inches = [&](int offset) {
      return static_cast<double>(number_at(data, start + offset, 4)) / 65536;
    };
    if (number_at(data, 4, 2) == 0x03ED) return {.density = density_from(inches(0), inches(8), 2)};
    const std::uint64_t next = start + (number_at(data, size_field, 4) + 1) / 2 * 2;
    data.remove_prefix(std::min<std::uint64_t>(next, data.size()));
  }
  return {};
}

/// The Multi-Picture Format's index has 16 bytes for each picture, the main one first.
void read_picture_index(std::string_view data, Attachments& attachments) {
  constexpr unsigned entries_tag = 0xB002;
  constexpr std::size_t entry_size = 16;
  constexpr unsigned multi_frame_class = 2;
  const TagDirectory directory(data);
  const std::string_view entries = directory.bytes(entries_tag);
  attachments.has_index |= !entries.empty();
  attachments.pictures = entries.empty() ? 1 : (entries.size() - 1) / entry_size;
  for (std::size_t at = entry_size; at < entries.size(); at += entry_size) {
    const std::uint64_t type = number_at(entries, at, 4, directory.order());
    attachments.has_other_views |= (type >> 16 & 0xFF) == multi_frame_class;
    attachments.lengths.push_back(number_at(entries, at + 4, 4, directory.order()));
  }
}

/// Android's motion photos, depth photos and Ultra HDR list their parts in a container directory.
void read_declarations(std::string_view xmp, JpegHeader& header) {
  const auto mentions = [&](std::string_view name) { return xmp.find(name) != xmp.npos; };
  Attachments& attachments = header.attachments;
  std::size_t pictures = 0;
  const std::vector<std::string_view> types = xmp_values(xmp, ":Mime");
  for (const std::string_view type : types) {
    pictures += type.starts_with("image/") ? 1 : 0;
    attachments.has_video |= type.starts_with("video/");
  }
  attachments.has_video |= mentions(":MicroVideo") || mentions(":MotionPhoto");
  const bool has_directory = mentions(":Directory") && !types.empty();
  attachments.has_index |= has_directory || attachments.has_video;
  if (has_directory) {
    // The main picture is the directory's first item.
    attachments.pictures = std::max(attachments.pictures + 1, pictures) - 1;
    for (const std::string_view text : xmp_values(xmp, ":Length")) {
      const std::uint64_t length = parse_number<std::uint64_t>(text).value_or(0);
      if (length > 0) attachments.lengths.push_back(length);
    }
  } else if (mentions("hdrgm:Version") || mentions("Container:Directory")) {
    attachments.pictures = std::max<std::size_t>(attachments.pictures, 1);
  }
  header.is_attachment |= mentions(":GainMapMax") || mentions(":AuxiliaryImageType");
}

/// Collects what the segments say. A fact may stand in several, and disagree after editing.
class SegmentReader {
 public:
  explicit SegmentReader(JpegHeader& header) : header_(header) {}

  void read(unsigned code, std::string_view data) {
    const auto is = [&](Marker marker, std::string_view prefix) {
      if (code != marker || !data.starts_with(prefix)) return false;
      data.remove_prefix(prefix.size());
      return true;
    };
    if (is_start_of_frame(code)) {
      header_.pixels = number_at(data, 1, 2) * number_at(data, 3, 2);
    } else if (is(app0, "JFIF\0"sv)) {
      header_.metadata.density =
          density_from(static_cast<double>(number_at(data, 3, 2)),
                       static_cast<double>(number_at(data, 5, 2)), number_at(data, 2, 1) + 1);
    } else if (is(app1, "Exif\0"sv) && !data.empty()) {
      exif_.complete_from(read_exif(data.substr(1)));  // The byte skipped is not always 0.
      header_.names_camera |= exif_names_camera(data.substr(1));
      has_exif_ = true;
    } else if (is(app1, "http://ns.adobe.com/xap/1.0/\0"sv)) {
      xmp_ += data;
    } else if (is(app1, "http://ns.adobe.com/xmp/extension/\0"sv)) {
      constexpr std::size_t digest_length_and_offset = 32 + 4 + 4;
      xmp_ += data.substr(std::min(digest_length_and_offset, data.size()));
    } else if (is(app2, "MPF\0"sv)) {
      read_picture_index(data, header_.attachments);
    } else if (is(app2, "urn:iso:std:iso:ts:21496:-1\0"sv)) {
      // A gain map has its parameters after the two version numbers; its main picture has none.
      header_.is_attachment |= data.size() > 4;
      announces_gain_map_ = true;
    } else if (is(app13, "Photoshop 3.0\0"sv)) {
      photoshop_.complete_from(read_photoshop_resources(data));
    }
  }

  void finish() {
    Metadata from_xmp = read_xmp(xmp_);
    // Viewers go by Exif, and programs that turn the pixels often leave XMP as it was.
    if (has_exif_) from_xmp.orientation = 1;
    for (const Metadata* other : {&exif_, &photoshop_, &from_xmp}) {
      // Programs write a default of 72 dpi beside the real density. XMP's is too often out of date.
      std::optional<Density>& density = header_.metadata.density;
      if (other != &from_xmp && other->density && density && !density->is_informative())
        density.reset();
      header_.metadata.complete_from(*other);
    }
    read_declarations(xmp_, header_);
    if (announces_gain_map_ && header_.attachments.pictures == 0) header_.attachments.pictures = 1;
  }

 private:
  JpegHeader& header_;
  Metadata exif_;
  Metadata photoshop_;
  std::string xmp_;
  bool has_exif_ = false;
  bool announces_gain_map_ = false;
};

}  // namespace

JpegHeader peek_jpeg_header(InputFile& input) {
  JpegHeader header{.length = 2};
  SegmentReader segments(header);
  for (std::size_t at = 2; input.peek(at + 4).size() == at + 4;) {
    check_size(input.name(), "the JPEG's header", at, max_jpeg_header_bytes);
    const std::string_view bytes = input.peek(at + 4).substr(at);
    const auto code = static_cast<unsigned char>(bytes[1]);
    const bool is_marker = bytes[0] == '\xFF';
    if (is_marker && (code == start_of_image || code == end_of_image)) break;
    if (!is_marker || !starts_segment(code)) {
      header.is_tidy &= is_marker && code == fill;
      ++at;
      continue;
    }
    if (header.is_tidy) header.length = at;
    const std::size_t end = at + 2 + std::max<std::size_t>(number_at(bytes, 2, 2), 2);
    // Only an application's longer segments may hold a thumbnail.
    if (code < app0 || code == comment || end - at < 64) {
      constexpr std::size_t sign_length = 5;
      const std::size_t next = find_next_image(input.peek(end + sign_length - 1).substr(at));
      if (next != std::string_view::npos) return {.is_cut = true, .length = at + next};
    }
    if (code == start_of_scan) {
      header.is_whole = header.pixels > 0;
      if (header.is_whole) header.length = at;
      break;
    }
    segments.read(code, input.peek(end).substr(at + 4));
    at = end;
  }
  segments.finish();
  return header;
}

void skip_jpeg(InputFile& input, const JpegHeader& header) {
  input.discard(header.length);
  while (input.peek(2).size() == 2) {
    const std::size_t plain = std::min(input.peek_some().find('\xFF'), input.peek_some().size());
    const auto code = static_cast<unsigned>(number_at(input.peek(2), 1, 1));
    if (plain > 0) {
      input.skip(plain);
    } else if (code == start_of_image || code == end_of_image) {
      return input.skip(code == end_of_image ? 2 : 0);
    } else {
      input.discard(starts_segment(code) ? 2 + number_at(input.peek(4), 2, 2) : 1);
    }
  }
}

}  // namespace jinc::io
