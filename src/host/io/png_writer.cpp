#include <png.h>

#include <algorithm>
#include <bit>

#include "io/band_compressor.hpp"
#include "io/binary.hpp"
#include "io/byte_order.hpp"
#include "io/codec_trap.hpp"
#include "io/exif.hpp"
#include "io/png.hpp"
#include "io/png_filter.hpp"
#include "io/png_metadata.hpp"

namespace jinc::io {
namespace {

/// libpng writes the header and frames the chunks. The pixels are filtered and compressed here,
/// which is several times as fast.
class PngWriter final : public ImageWriter {
 public:
  explicit PngWriter(OutputFile& output)
      : output_(output), trap_(output.name(), "cannot write PNG") {}
  ~PngWriter() override { png_destroy_write_struct(&png_, &header_); }

  void begin_image(const ImageInfo& info) override {
    restart();
    const int color_type = (info.color == Color::rgb ? PNG_COLOR_MASK_COLOR : 0) |
                           (info.has_alpha ? PNG_COLOR_MASK_ALPHA : 0);
    const Metadata& metadata = info.metadata;
    const std::vector<PngChunk> color_chunks = png_color_chunks(metadata);
    const bool is_adobe_rgb = metadata.color_space == ColorSpace::adobe_rgb;
    const std::string exif =
        exif_of({.color_space = is_adobe_rgb ? ColorSpace::adobe_rgb : ColorSpace::unknown,
                 .orientation = metadata.orientation});
    trap_.run([&] {
      png_set_IHDR(png_, header_, info.width, info.height, info.type == SampleType::u8 ? 8 : 16,
                   color_type, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
                   PNG_FILTER_TYPE_DEFAULT);
      set_profile_and_density(metadata);
      png_write_info(png_, header_);
      for (const PngChunk& chunk : color_chunks) {
        write_chunk(chunk.type.c_str(), chunk.data);
      }
      if (!exif.empty()) write_chunk("eXIf", exif);
    });
    type_ = info.type;
    filter_.emplace(info.row_bytes(), info.channels * sample_size(info.type));
    compressor_.emplace();
    if (!metadata.icc_profile.empty() && png_get_valid(png_, header_, PNG_INFO_iCCP) == 0) {
      warn(output_.name(), "the colour profile is left out, as it is not valid for this PNG");
    }
  }

  void write_row(std::span<const std::byte> row) override {
    if (band_.size() >= BandCompressor::band_size) write_band(false);
    std::copy(row.begin(), row.end(), filter_->next_row().begin());
    convert_byte_order(filter_->next_row(), type_, std::endian::big);
    filter_->append_filtered(band_);
  }

  void end_image() override {
    write_band(true);
    trap_.run([&] { write_chunk("IEND", {}); });
  }

 private:
  void write_band(bool is_last) {
    const std::string_view packed = as_text(compressor_->compress(band_, is_last));
    if (!packed.empty()) trap_.run([&] { write_chunk("IDAT", packed); });
    band_.clear();
  }

  void restart() {
    png_destroy_write_struct(&png_, &header_);
    png_ = png_create_write_struct(
        PNG_LIBPNG_VER_STRING, &trap_,
        [](png_structp png, const char* text) {
          static_cast<CodecTrap*>(png_get_error_ptr(png))->fail(text);
        },
        [](png_structp, const char*) {});
    header_ = png_create_info_struct(png_);
    if (header_ == nullptr) throw std::bad_alloc();
    png_set_write_fn(png_, this, on_write, [](png_structp) {});
    png_set_user_limits(png_, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_benign_errors(png_, 1);  // A colour profile that libpng dislikes is not fatal.
  }

  static void on_write(png_structp png, png_bytep data, std::size_t size) {
    auto& self = *static_cast<PngWriter*>(png_get_io_ptr(png));
    self.trap_.shield([&] { self.output_.write(std::as_bytes(std::span(data, size))); });
  }

  void write_chunk(const char* type, std::string_view data) {
    png_write_chunk(png_, reinterpret_cast<png_const_bytep>(type),
                    reinterpret_cast<png_const_bytep>(data.data()), data.size());
  }

  void set_profile_and_density(const Metadata& metadata) {
    if (!metadata.icc_profile.empty()) {
      // Otherwise libpng adds gAMA and cHRM of its own for a profile that it recognises.
      png_set_option(png_, PNG_SKIP_sRGB_CHECK_PROFILE, PNG_OPTION_ON);
      png_set_iCCP(png_, header_, "ICC profile", PNG_COMPRESSION_TYPE_BASE,
                   metadata.icc_profile.data(), metadata.icc_profile.size());
    }
    if (const auto& density = metadata.density) {
      const auto whole = [](double value) {
        return static_cast<png_uint_32>(std::clamp(value + 0.5, 1.0, double{PNG_UINT_31_MAX}));
      };
      png_set_pHYs(png_, header_, whole(density->x), whole(density->y),
                   density->absolute ? PNG_RESOLUTION_METER : PNG_RESOLUTION_UNKNOWN);
    }
  }

  OutputFile& output_;
  CodecTrap trap_;
  png_structp png_ = nullptr;
  png_infop header_ = nullptr;
  SampleType type_ = SampleType::u8;
  std::optional<PngRowFilter> filter_;
  std::optional<BandCompressor> compressor_;
  std::vector<std::uint8_t> band_;
};

}  // namespace

std::unique_ptr<ImageWriter> make_png_writer(OutputFile& output) {
  return std::make_unique<PngWriter>(output);
}

void write_png(const std::string& path, int width, int height, int channels,
               std::span<const std::uint8_t> pixels) {
  const ImageInfo info{.width = width,
                       .height = height,
                       .channels = channels,
                       .color = channels > 2 ? Color::rgb : Color::grey,
                       .has_alpha = channels % 2 == 0};
  if (pixels.size() != info.bytes()) throw std::logic_error("the pixels do not fill the PNG");
  OutputFile output(path);
  PngWriter writer(output);
  writer.begin_image(info);
  for (std::size_t start = 0; start < pixels.size(); start += info.row_bytes()) {
    writer.write_row(std::as_bytes(pixels.subspan(start, info.row_bytes())));
  }
  writer.end_image();
  output.commit();
}

}  // namespace jinc::io
