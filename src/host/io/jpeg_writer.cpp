#include <algorithm>
#include <array>
#include <cmath>

#include "io/exif.hpp"
#include "io/jpeg.hpp"
#include "io/jpeg_common.hpp"

namespace jinc::io {
namespace {

constexpr int exif_marker = JPEG_APP0 + 1;

class JpegWriter final : public ImageWriter {
 public:
  JpegWriter(OutputFile& output, int quality)
      : output_(output), quality_(quality), errors_(output.name(), "cannot write JPEG") {
    codec_.err = &errors_;
    codec_.client_data = this;
    destination_.init_destination = [](j_compress_ptr codec) { send(codec, 0); };
    destination_.empty_output_buffer = [](j_compress_ptr codec) { return send(codec, chunk_size); };
    destination_.term_destination = [](j_compress_ptr codec) {
      send(codec, chunk_size - codec->dest->free_in_buffer);
    };
    errors_.trap.run([&] { jpeg_create_compress(&codec_); });
    codec_.dest = &destination_;
  }
  ~JpegWriter() override { jpeg_destroy_compress(&codec_); }

  void begin_image(const ImageInfo& info) override {
    codec_.image_width = static_cast<JDIMENSION>(info.width);
    codec_.image_height = static_cast<JDIMENSION>(info.height);
    codec_.input_components = info.channels;
    codec_.in_color_space = info.color == Color::grey  ? JCS_GRAYSCALE
                            : info.color == Color::rgb ? JCS_RGB
                                                       : JCS_CMYK;
    const std::vector<std::uint8_t>& profile = info.metadata.icc_profile;
    Metadata for_exif = info.metadata;
    errors_.trap.run([&] { jpeg_set_defaults(&codec_); });
    if (for_exif.density && set_jfif_density(*for_exif.density)) for_exif.density.reset();
    const std::string exif = std::string(exif_prefix) + exif_of(for_exif);
    errors_.trap.run([&] {
      jpeg_set_quality(&codec_, quality_, TRUE);
      // Subsampled chroma would be a second low-pass, and a square one.
      codec_.comp_info[0].h_samp_factor = codec_.comp_info[0].v_samp_factor = 1;
      jpeg_start_compress(&codec_, TRUE);
      if (exif != exif_prefix) {
        jpeg_write_marker(&codec_, exif_marker, reinterpret_cast<const JOCTET*>(exif.data()),
                          exif.size());
      }
      if (!profile.empty()) jpeg_write_icc_profile(&codec_, profile.data(), profile.size());
    });
  }

  void write_row(std::span<const std::byte> row) override {
    row_.assign(row.begin(), row.end());
    if (codec_.in_color_space == JCS_CMYK) invert_inks(row_);
    auto* samples = reinterpret_cast<JSAMPROW>(row_.data());
    errors_.trap.run([&] { jpeg_write_scanlines(&codec_, &samples, 1); });
  }

  void end_image() override {
    errors_.trap.run([&] { jpeg_finish_compress(&codec_); });
  }

 private:
  static constexpr std::size_t chunk_size = 4096;

  static boolean send(j_compress_ptr codec, std::size_t size) {
    auto& self = *static_cast<JpegWriter*>(codec->client_data);
    self.errors_.trap.shield(
        [&] { self.output_.write(std::as_bytes(std::span(self.chunk_).first(size))); });
    codec->dest->next_output_byte = self.chunk_.data();
    codec->dest->free_in_buffer = chunk_size;
    return TRUE;
  }

  /// False if JFIF cannot hold it: its numbers are whole and small, and CMYK has no JFIF header.
  bool set_jfif_density(const Density& density) {
    const double scale = density.absolute ? metres_per_inch : 1;
    const auto fits = [&](double value) {
      const double whole = std::round(value * scale);
      return whole <= 65535 && std::abs(whole / (value * scale) - 1) < 0.005;
    };
    if (codec_.write_JFIF_header == 0 || !fits(density.x) || !fits(density.y)) return false;
    codec_.density_unit = density.absolute ? 1 : 0;
    codec_.X_density = static_cast<UINT16>(std::round(density.x * scale));
    codec_.Y_density = static_cast<UINT16>(std::round(density.y * scale));
    return true;
  }

  OutputFile& output_;
  int quality_;
  JpegErrors errors_;
  jpeg_destination_mgr destination_{};
  jpeg_compress_struct codec_{};
  std::array<JOCTET, chunk_size> chunk_{};
  std::vector<std::byte> row_;
};

}  // namespace

std::unique_ptr<ImageWriter> make_jpeg_writer(OutputFile& output, int quality) {
  return std::make_unique<JpegWriter>(output, quality);
}

}  // namespace jinc::io
