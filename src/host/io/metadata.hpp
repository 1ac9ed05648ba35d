#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace jinc::io {

inline constexpr double metres_per_inch = 0.0254;

struct PngChunk {
  std::string type;
  std::string data;
};

/// Pixels per metre, or with `absolute` false only their ratio.
struct Density {
  double x = 1;
  double y = 1;
  bool absolute = false;

  /// False for square pixels of no size, and for the 72 dpi that Exif prescribes for "unknown".
  bool is_informative() const;
  bool operator==(const Density&) const = default;
};

/// From pixels per unit, where the unit is numbered as in TIFF and Exif: 1 is none, 2 the inch and
/// 3 the centimetre. Nothing unless both numbers are positive.
std::optional<Density> density_from(double x, double y, std::uint64_t unit);

/// The spaces that cameras name in Exif, in place of a profile.
enum class ColorSpace { unknown, srgb, adobe_rgb };

/// How a TIFF was stored, which a TIFF made from it follows.
struct TiffStyle {
  bool is_compressed = false;
  bool is_big = false;  ///< BigTIFF, which may pass 4 GiB.
};

/// What a writer passes on, where its format has a place for it.
struct Metadata {
  std::vector<std::uint8_t> icc_profile{};
  std::vector<PngChunk> color_chunks{};          ///< gAMA, cHRM, sRGB and cICP.
  ColorSpace color_space = ColorSpace::unknown;  ///< A profile or chunks take precedence.
  int orientation = 1;                           ///< As in Exif: 1 is upright.
  std::optional<Density> density{};
  std::optional<std::string> tuple_type{};  ///< A PAM's, which may be empty.
  /// Its sign is a PFM's byte order, and its magnitude is the float sample that means white.
  float pfm_scale = -1;
  TiffStyle tiff{};

  /// Takes the orientation, density and colour space that this lacks from a second place in the
  /// file. Returns whether it gained anything that changes how the picture is shown.
  bool complete_from(const Metadata& other);

  /// Viewers take an untagged picture as sRGB, so only other spaces are lost with their tag.
  bool has_profile_other_than_srgb() const;
  bool has_chunks_other_than_srgb() const;
  /// Whether Exif's Adobe RGB is all that the file says about its colours.
  bool is_adobe_rgb_by_name() const;
};

}  // namespace jinc::io
