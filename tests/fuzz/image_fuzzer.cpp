// The still-image parsers that are our own: Netpbm, PAM, PFM, Exif, XMP, a JPEG's header, and
// whatever lies between images.
#include "fuzzing.hpp"
#include "io/exif.hpp"
#include "io/limits.hpp"
#include "io/photo_trailer.hpp"
#include "io/series.hpp"
#include "io/xmp.hpp"

using namespace jinc;
using test::expect;

namespace {

void read_rows(io::ImageReader& reader, const io::ImageInfo& info) {
  expect(info.width >= 1 && info.width <= max_width && info.height >= 1);
  expect(info.color_channels() >= 1 && info.row_bytes() <= io::max_row_bytes);
  std::vector<std::byte> row(info.row_bytes());
  for (int y = 0; y < info.height; ++y) {
    reader.read_row(row);
    io::with_sample_type(info.type, [&]<Sample T>(T) {
      for (const T sample : io::samples_of<T>(std::span(row))) {
        expect(info.type == SampleType::f32 || sample <= info.max_value);
      }
    });
  }
}

/// Walks over every JPEG without decoding it, as a series does over a photo's attachments.
void walk_photos(io::InputFile& input) {
  std::optional<io::PhotoTrailer> trailer;
  for (io::Gap gap = io::skip_gap(input); gap.next; gap = io::skip_gap(input)) {
    const std::uint64_t start = input.position();
    if (trailer && trailer->skip_attachment(input, gap)) {
      trailer.reset();
    } else if (gap.next == io::FileFormat::jpeg) {
      const io::JpegHeader header = io::peek_jpeg_header(input);
      io::skip_jpeg(input, header);
      trailer.emplace(header, false);
    } else {
      input.discard(1);
    }
    expect(input.position() > start);
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text = test::as_text(data, size);
  for (const io::Metadata& metadata : {io::read_exif(text), io::read_xmp(text)}) {
    expect(metadata.orientation >= 1 && metadata.orientation <= 8);
    const io::Metadata again = io::read_exif(io::exif_of(metadata));
    expect(again.orientation == metadata.orientation && again.color_space == metadata.color_space);
  }

  try {
    io::InputFile photos("input", text);
    walk_photos(photos);
    io::InputFile input("input", text);
    const auto reader = io::make_series_reader(input, io::detect_format(input), {});
    while (const auto info = reader->next_image()) read_rows(*reader, *info);
    expect(input.at_end());
  } catch (const io::DataError&) {
    // The one right way to fail.
  }
  return 0;
}
