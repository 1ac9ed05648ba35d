#include "io/transfer_curve.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "io/binary.hpp"
#include "jinc/detail/pixels/color.hpp"

namespace jinc::io {
namespace {

/// Files round their numbers, and Adobe RGB's gamma of 563/256 is as good as 2.2. In the shadows,
/// sRGB and a gamma of 2.2 are 0.004 apart.
std::optional<Transfer> nearest(const std::function<double(double value)>& light) {
  for (const Transfer transfer :
       {Transfer::srgb, Transfer::bt709, Transfer::gamma22, Transfer::gamma28, Transfer::linear}) {
    const auto agrees = [&](double value) {
      return std::abs(light(value) - detail::light_of(value, detail::curve_of(transfer))) < 0.0015;
    };
    if (std::ranges::all_of(std::array{0.05, 0.1, 0.2, 0.4, 0.6, 0.8}, agrees)) return transfer;
  }
  return std::nullopt;
}

std::optional<Transfer> of_gamma(double gamma) {
  return nearest([gamma](double value) { return std::pow(value, gamma); });
}

/// ITU-T H.273's TransferCharacteristics.
std::optional<Transfer> of_code(std::uint64_t code) {
  switch (code) {
    case 1:
    case 6:
    case 14:
    case 15: return Transfer::bt709;
    case 4: return Transfer::gamma22;
    case 5: return Transfer::gamma28;
    case 8: return Transfer::linear;
    case 2:  // Unspecified.
    case 13: return Transfer::srgb;
    default: return std::nullopt;
  }
}

/// An ICC curveType: no entry for the identity, one for a gamma in 256ths, or a table.
std::optional<Transfer> of_table(std::string_view tag) {
  const std::uint64_t count = number_at(tag, 8, 4);
  const auto entry = [&](std::uint64_t i) {
    return static_cast<double>(number_at(tag, 12 + 2 * i, 2));
  };
  if (count < 2) return of_gamma(count == 0 ? 1 : entry(0) / 256);
  return nearest([&](double value) {
    const double place = value * static_cast<double>(count - 1);
    const auto below = static_cast<std::uint64_t>(place);
    return std::lerp(entry(below), entry(below + 1), place - static_cast<double>(below)) / 65535;
  });
}

/// An ICC parametricCurveType. Types 3 and 4 are (a v + b)^g + e from d up, and c v + f below.
std::optional<Transfer> of_formula(std::string_view tag) {
  const std::uint64_t type = number_at(tag, 8, 2);
  const auto parameter = [&](std::uint64_t i) {
    return static_cast<std::int32_t>(number_at(tag, 12 + 4 * i, 4)) / 65536.0;
  };
  if (type == 0) return of_gamma(parameter(0));
  if (type != 3 && type != 4) return std::nullopt;
  return nearest([&](double value) {
    if (value < parameter(4)) return parameter(3) * value + (type == 4 ? parameter(6) : 0);
    return std::pow(parameter(1) * value + parameter(2), parameter(0)) +
           (type == 4 ? parameter(5) : 0);
  });
}

/// By the curve of green or of grey. The tag table follows a header of 128 bytes.
std::optional<Transfer> of_profile(std::string_view profile) {
  const std::uint64_t end =
      std::min<std::uint64_t>(132 + 12 * number_at(profile, 128, 4), profile.size());
  for (std::uint64_t entry = 132; entry + 12 <= end; entry += 12) {
    const std::string_view name = profile.substr(entry, 4);
    const std::uint64_t start = number_at(profile, entry + 4, 4);
    if ((name != "gTRC" && name != "kTRC") || start > profile.size()) continue;
    const std::string_view tag = profile.substr(start, number_at(profile, entry + 8, 4));
    if (tag.starts_with("curv")) return of_table(tag);
    if (tag.starts_with("para")) return of_formula(tag);
  }
  return std::nullopt;
}

}  // namespace

std::optional<Transfer> transfer_of(const Metadata& metadata) {
  const auto find = [&](std::string_view type) -> const PngChunk* {
    const auto found = std::ranges::find(metadata.color_chunks, type, &PngChunk::type);
    return found == metadata.color_chunks.end() ? nullptr : &*found;
  };
  // In PNG's order of precedence.
  if (const PngChunk* codes = find("cICP")) return of_code(number_at(codes->data, 1, 1));
  if (!metadata.icc_profile.empty()) return of_profile(as_text(metadata.icc_profile));
  if (find("sRGB") != nullptr) return Transfer::srgb;
  if (const PngChunk* gamma = find("gAMA"))
    return of_gamma(100000 /
                    static_cast<double>(std::max<std::uint64_t>(number_at(gamma->data, 0, 4), 1)));
  return metadata.color_space == ColorSpace::adobe_rgb ? Transfer::gamma22 : Transfer::srgb;
}

}  // namespace jinc::io
