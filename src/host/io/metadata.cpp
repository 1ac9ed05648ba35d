#include "io/metadata.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "io/binary.hpp"

namespace jinc::io {
namespace {

/// Whether a chunk's words, which are in 100,000ths, are all within 0.01 of `values`.
bool holds_about(const PngChunk& chunk, std::span<const double> values) {
  for (std::size_t i = 0; i < values.size(); ++i) {
    const double stored = static_cast<double>(number_at(chunk.data, 4 * i, 4)) / 100000;
    if (std::abs(stored - values[i]) > 0.01) return false;
  }
  return true;
}

}  // namespace

bool Density::is_informative() const {
  return x != y || (absolute && std::abs(x * metres_per_inch - 72) > 1);
}

std::optional<Density> density_from(double x, double y, std::uint64_t unit) {
  if (!(x > 0 && y > 0 && std::isfinite(x + y))) return std::nullopt;
  const double scale = unit == 2 ? 1 / metres_per_inch : unit == 3 ? 100 : 1;
  if (scale == 1 && x == y) return std::nullopt;
  return Density{x * scale, y * scale, scale != 1};
}

bool Metadata::complete_from(const Metadata& other) {
  bool gained = orientation == 1 && other.orientation != 1;
  if (gained) orientation = other.orientation;
  if (other.density && (!density || (!density->absolute && density->x == density->y))) {
    density = other.density;
    gained |= density->is_informative();
  }
  if (color_space == ColorSpace::unknown) {
    color_space = other.color_space;
    gained |= is_adobe_rgb_by_name();
  }
  return gained;
}

bool Metadata::has_profile_other_than_srgb() const {
  // "sRGB" alone would also match the descriptions of linear profiles with its primaries.
  return !icc_profile.empty() && as_text(icc_profile).find("sRGB IEC61966") == std::string::npos;
}

bool Metadata::has_chunks_other_than_srgb() const {
  const auto find = [&](std::string_view type) -> const PngChunk* {
    const auto found = std::find_if(color_chunks.begin(), color_chunks.end(),
                                    [&](const PngChunk& chunk) { return chunk.type == type; });
    return found == color_chunks.end() ? nullptr : &*found;
  };
  // In PNG's order of precedence. H.273 numbers sRGB's primaries 1 and its curve 13.
  if (const PngChunk* codes = find("cICP")) return !codes->data.starts_with("\x01\x0D");
  if (!icc_profile.empty() || find("sRGB") != nullptr) return false;
  constexpr std::array gamma{1 / 2.2};
  constexpr std::array white_and_primaries{0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06};
  const PngChunk* curve = find("gAMA");
  const PngChunk* gamut = find("cHRM");
  return (curve != nullptr && !holds_about(*curve, gamma)) ||
         (gamut != nullptr && !holds_about(*gamut, white_and_primaries));
}

bool Metadata::is_adobe_rgb_by_name() const {
  return color_space == ColorSpace::adobe_rgb && icc_profile.empty() && color_chunks.empty();
}

}  // namespace jinc::io
