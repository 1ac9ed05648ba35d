#include "io/exif.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "io/tag_directory.hpp"

namespace jinc::io {
namespace {

enum Tag : std::uint16_t {
  interoperability_index = 0x0001,
  camera_maker = 0x010F,
  orientation = 0x0112,
  x_resolution = 0x011A,
  y_resolution = 0x011B,
  resolution_unit = 0x0128,
  exif_directory = 0x8769,
  color_space = 0xA001,
  interoperability_directory = 0xA005,
};

// Exif has no number for Adobe RGB. Cameras write "uncalibrated" with the index R03, and a few
// write 2.
constexpr unsigned srgb_code = 1;
constexpr unsigned unofficial_adobe_rgb_code = 2;
constexpr unsigned uncalibrated_code = 0xFFFF;
constexpr std::string_view adobe_rgb_index{"R03\0", 4};

TagDirectory first_directory(std::string_view exif) {
  if (exif.starts_with(exif_prefix)) exif.remove_prefix(exif_prefix.size());
  return TagDirectory(exif);
}

struct Entry {
  Tag tag;
  unsigned type;
  std::string value;
};

Entry short_entry(Tag tag, unsigned value) {
  return {tag, TagDirectory::short_type, big_endian_bytes(value, 2)};
}

Entry rational_entry(Tag tag, double value) {
  const double divisor = value < 1e5 ? 10000 : 1;
  const double dividend = std::clamp(std::round(value * divisor), 1.0, 4294967295.0);
  return {tag, TagDirectory::rational_type,
          big_endian_bytes(static_cast<std::uint64_t>(dividend), 4) +
              big_endian_bytes(static_cast<std::uint64_t>(divisor), 4)};
}

/// Appends a directory and its longer values. With `link`, a last entry points to what comes next.
void append_directory(std::string& exif, const std::vector<Entry>& entries,
                      std::optional<Tag> link) {
  const std::size_t count = entries.size() + (link ? 1 : 0);
  const std::size_t end = exif.size() + 2 + count * TagDirectory::entry_size + 4;
  std::string values;
  const auto append = [&](Entry entry) {
    const std::size_t items = entry.type == TagDirectory::text_type ? entry.value.size() : 1;
    exif += big_endian_bytes(entry.tag, 2) + big_endian_bytes(entry.type, 2) +
            big_endian_bytes(items, 4);
    if (entry.value.size() > 4) {
      exif += big_endian_bytes(end + values.size(), 4);
      values += entry.value;
    } else {
      exif += entry.value.append(4 - entry.value.size(), '\0');
    }
  };
  exif += big_endian_bytes(count, 2);
  for (const Entry& entry : entries) append(entry);
  if (link) append({*link, TagDirectory::long_type, big_endian_bytes(end + values.size(), 4)});
  exif += big_endian_bytes(0, 4) + values;  // No thumbnail's directory follows.
}

}  // namespace

Metadata read_exif(std::string_view exif) {
  const TagDirectory image = first_directory(exif);
  Metadata metadata;
  const std::uint64_t turn = image.whole(orientation).value_or(1);
  if (turn >= 1 && turn <= 8) metadata.orientation = static_cast<int>(turn);
  metadata.density = density_from(image.real(x_resolution), image.real(y_resolution),
                                  image.whole(resolution_unit).value_or(2));

  const TagDirectory camera = image.child(exif_directory);
  const auto index = camera.child(interoperability_directory).bytes(interoperability_index);
  const std::uint64_t code = camera.whole(color_space).value_or(uncalibrated_code);
  if (code == srgb_code) {
    metadata.color_space = ColorSpace::srgb;
  } else if (code == unofficial_adobe_rgb_code || index.starts_with("R03")) {
    metadata.color_space = ColorSpace::adobe_rgb;
  }
  return metadata;
}

bool exif_names_camera(std::string_view exif) {
  return !first_directory(exif).bytes(camera_maker).empty();
}

std::string exif_of(const Metadata& metadata) {
  std::vector<Entry> image;
  if (metadata.orientation != 1) image.push_back(short_entry(orientation, metadata.orientation));
  if (const auto& density = metadata.density) {
    const double scale = density->absolute ? metres_per_inch : 1;
    image.push_back(rational_entry(x_resolution, density->x * scale));
    image.push_back(rational_entry(y_resolution, density->y * scale));
    image.push_back(short_entry(resolution_unit, density->absolute ? 2 : 1));
  }
  const bool names_space = metadata.color_space != ColorSpace::unknown;
  if (image.empty() && !names_space) return {};

  std::string exif = "MM" + big_endian_bytes(42, 2) + big_endian_bytes(8, 4);
  append_directory(exif, image, names_space ? std::optional(exif_directory) : std::nullopt);
  if (metadata.color_space == ColorSpace::srgb) {
    append_directory(exif, {short_entry(color_space, srgb_code)}, std::nullopt);
  } else if (names_space) {
    append_directory(exif, {short_entry(color_space, uncalibrated_code)},
                     interoperability_directory);
    const Entry index{interoperability_index, TagDirectory::text_type,
                      std::string(adobe_rgb_index)};
    append_directory(exif, {index}, std::nullopt);
  }
  return exif;
}

}  // namespace jinc::io
