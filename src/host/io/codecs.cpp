#include "io/codecs.hpp"

#include "io/jpeg.hpp"
#include "io/netpbm.hpp"
#include "io/png.hpp"
#include "io/text.hpp"
#include "io/tiff.hpp"

namespace jinc::io {
namespace {

constexpr bool has_png = JINC_HAS_PNG != 0;
constexpr bool has_jpeg = JINC_HAS_JPEG != 0;
constexpr bool has_tiff = JINC_HAS_TIFF != 0;

std::string missing(FileFormat format) {
  const std::string package = "lib" + lower_case(name(format)) + "-dev";
  return std::string("this jinc was built without ") + name(format) + "; install " + package +
         " and build it again with -DJINC_WITH_" + name(format) + "=ON, or use Netpbm files";
}

}  // namespace

std::unique_ptr<ImageDecoder> make_decoder(InputFile& input, FileFormat format,
                                           [[maybe_unused]] bool strict) {
  if (format == FileFormat::netpbm) return make_netpbm_decoder(input);
  if constexpr (has_png) {
    if (format == FileFormat::png) return make_png_decoder(input);
  }
  if constexpr (has_jpeg) {
    if (format == FileFormat::jpeg) return make_jpeg_decoder(input, strict);
  }
  if constexpr (has_tiff) {
    if (format == FileFormat::tiff) return make_tiff_decoder(input);
  }
  throw input.error(missing(format));
}

std::unique_ptr<ImageWriter> make_encoder(OutputFile& output, FileFormat format,
                                          [[maybe_unused]] int jpeg_quality) {
  if (is_netpbm(format)) return make_netpbm_writer(output, format);
  if constexpr (has_png) {
    if (format == FileFormat::png) return make_png_writer(output);
  }
  if constexpr (has_jpeg) {
    if (format == FileFormat::jpeg) return make_jpeg_writer(output, jpeg_quality);
  }
  if constexpr (has_tiff) {
    if (format == FileFormat::tiff) return make_tiff_writer(output);
  }
  throw UsageError(output.name() + ": " + missing(format));
}

}  // namespace jinc::io
