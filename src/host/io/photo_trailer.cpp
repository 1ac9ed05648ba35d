#include "io/photo_trailer.hpp"

#include <algorithm>

#include "io/binary.hpp"
#include "io/png.hpp"

namespace jinc::io {
namespace {

/// Only what looks_attached() needs.
JpegHeader peek_png_header(InputFile& input) {
  const std::string_view start = input.peek(24);
  return {.is_whole = true, .pixels = number_at(start, 16, 4) * number_at(start, 20, 4)};
}

void skip_png(InputFile& input) {
  input.skip(png_signature.size());
  for (bool is_last = false; !is_last && !input.at_end();) {
    is_last = input.peek(8).ends_with("IEND");
    input.discard(number_at(input.peek(4), 0, 4) + png_chunk_overhead);
  }
}

}  // namespace

bool PhotoTrailer::skip_attachment(InputFile& input, const Gap& gap) {
  const bool is_jpeg = gap.next == FileFormat::jpeg;
  if (gap.is_multipart || (!is_jpeg && gap.next != FileFormat::png)) return false;
  after_data_ |= gap.has_data;
  const JpegHeader image = is_jpeg ? peek_jpeg_header(input) : peek_png_header(input);
  if (image.attachments.has_index && !image.is_attachment) return false;

  const Attachments& declared = photo_.attachments;
  const bool is_due = skipped_ < declared.pictures;
  const bool is_in_video = declared.has_video && after_data_ && !image.names_camera;
  if (!image.is_attachment && !is_due && !is_in_video && !looks_attached(image)) return false;

  const std::uint64_t start = input.position();
  is_jpeg ? skip_jpeg(input, image) : skip_png(input);
  ++skipped_;
  // An editor may have cut the attachments off and left their declaration, hence the length.
  const bool is_certain = image.is_attachment || is_in_video ||
                          (is_due && is_declared_length(input.position() - start));
  if (is_due && declared.has_other_views) {
    warn(input.name(), "only the first view of a stereo or panorama photo (MPO) is read");
  } else if (!is_certain) {
    warn(input.name(), "the image at byte " + std::to_string(start) +
                           " is left out, as it seems to be a preview or map of the photo before");
  }
  return true;
}

/// Some makers declare nothing, or only in notes of their own. Each sign alone also occurs in a
/// series, so it takes two.
bool PhotoTrailer::looks_attached(const JpegHeader& image) const {
  if (!image.is_whole || image.names_camera || (in_series_ && !photo_.names_camera)) return false;
  const bool signs[] = {after_data_, image.pixels < photo_.pixels, photo_.names_camera};
  return std::count(std::begin(signs), std::end(signs), true) >= 2;
}

bool PhotoTrailer::is_declared_length(std::uint64_t length) const {
  const std::vector<std::uint64_t>& lengths = photo_.attachments.lengths;
  constexpr std::uint64_t most_padding = 4096;
  return lengths.empty() || std::any_of(lengths.begin(), lengths.end(), [&](std::uint64_t given) {
           return given >= length && given - length <= most_padding;
         });
}

}  // namespace jinc::io
