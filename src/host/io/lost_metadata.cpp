#include "io/lost_metadata.hpp"

namespace jinc::io {

std::string lost_metadata(Metadata metadata, FileFormat format) {
  if (format == FileFormat::png) return {};
  const bool holds_nothing = is_netpbm(format);
  const bool holds_exif = format == FileFormat::jpeg;
  const bool is_adobe_rgb = metadata.color_space == ColorSpace::adobe_rgb;
  const bool loses_name = !holds_exif && metadata.is_adobe_rgb_by_name();
  if (format == FileFormat::tiff) {
    std::erase_if(metadata.color_chunks,
                  [](const PngChunk& chunk) { return chunk.type == "cHRM"; });
  }
  // Where a profile or Exif says the same, the chunks are spare.
  const bool loses_chunks = (metadata.has_chunks_other_than_srgb() ||
                             (is_adobe_rgb && !loses_name && metadata.icc_profile.empty())) &&
                            !metadata.has_profile_other_than_srgb() &&
                            !(holds_exif && is_adobe_rgb);

  std::string lost;
  const auto add = [&](bool is_lost, const char* what) {
    if (is_lost) lost.append(lost.empty() ? "" : ", or for ").append(what);
  };
  add(holds_nothing && metadata.orientation != 1,
      "the orientation, so the picture will show turned or mirrored");
  add(holds_nothing && metadata.has_profile_other_than_srgb(),
      "the colour profile, so colours may show differently");
  add(loses_name, "the name of the colour space, Adobe RGB, so colours will show duller");
  add(loses_chunks, "the colour space's gamma or primaries, so colours may show differently");
  add(holds_nothing && metadata.density && metadata.density->is_informative(), "the pixel density");
  return lost.empty() ? lost : name(format) + (" has no place for " + lost) + "; use .png";
}

}  // namespace jinc::io
