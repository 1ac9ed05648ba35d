#include <cstdlib>

#include "io/exif.hpp"
#include "io/jpeg.hpp"
#include "io/jpeg_common.hpp"
#include "io/limits.hpp"

namespace jinc::io {
namespace {

constexpr int profile_marker = JPEG_APP0 + 2;
constexpr std::string_view multi_picture_prefix{"MPF\0", 4};

class JpegReader final : public ImageReader {
 public:
  explicit JpegReader(InputFile& input) : input_(input), errors_(input.name(), "cannot read JPEG") {
    codec_.err = &errors_;
    codec_.client_data = this;
    source_.init_source = source_.term_source = [](j_decompress_ptr) {};
    source_.fill_input_buffer = on_empty;
    source_.skip_input_data = on_skip;
    source_.resync_to_restart = jpeg_resync_to_restart;
    errors_.trap.run([&] {
      jpeg_create_decompress(&codec_);
      codec_.src = &source_;
      jpeg_save_markers(&codec_, exif_marker, 0xFFFF);
      jpeg_save_markers(&codec_, profile_marker, 0xFFFF);
    });
  }
  ~JpegReader() override { jpeg_destroy_decompress(&codec_); }

  std::optional<ImageInfo> next_image() override {
    if (started_ && (has_attachments_ || !input_.starts_with(jpeg_signature))) return std::nullopt;
    started_ = true;
    header_start_ = input_.position();
    errors_.trap.run([&] { jpeg_read_header(&codec_, TRUE); });
    header_start_.reset();
    if (codec_.out_color_space == JCS_UNKNOWN) {
      throw input_.error("the JPEG is not grey, colour or CMYK");
    }
    ImageInfo info{.width = static_cast<int>(codec_.image_width),
                   .height = static_cast<int>(codec_.image_height),
                   .channels = codec_.num_components,
                   .color = codec_.num_components == 1   ? Color::grey
                            : codec_.num_components == 3 ? Color::rgb
                                                         : Color::cmyk,
                   .metadata = read_metadata()};
    if (jpeg_has_multiple_scans(&codec_) != 0) {
      check_size(input_.name(), "this progressive JPEG", coefficient_bytes());
    }
    errors_.trap.run([&] { jpeg_start_decompress(&codec_); });
    return info;
  }

  void read_row(std::span<std::byte> row) override {
    auto* samples = reinterpret_cast<JSAMPROW>(row.data());
    errors_.trap.run([&] { jpeg_read_scanlines(&codec_, &samples, 1); });
    if (codec_.out_color_space == JCS_CMYK) invert_inks(row);
    if (codec_.output_scanline < codec_.output_height) return;
    errors_.trap.run([&] { jpeg_finish_decompress(&codec_); });
    input_.skip(lent_ - source_.bytes_in_buffer);
    lent_ = source_.bytes_in_buffer = 0;
  }

 private:
  /// libjpeg borrows the input's buffer, so that what follows the image stays unread.
  void lend_more_input() {
    input_.skip(lent_);
    if (header_start_) {
      check_size(input_.name(), "the JPEG's header", input_.position() - *header_start_,
                 max_jpeg_header_bytes);
    }
    const std::string_view bytes = input_.peek_some();
    if (bytes.empty()) throw input_.error("truncated: the JPEG ends before its end marker");
    source_.next_input_byte = reinterpret_cast<const JOCTET*>(bytes.data());
    lent_ = source_.bytes_in_buffer = bytes.size();
  }

  static boolean on_empty(j_decompress_ptr codec) {
    auto& self = *static_cast<JpegReader*>(codec->client_data);
    self.errors_.trap.shield([&] { self.lend_more_input(); });
    return TRUE;
  }

  static void on_skip(j_decompress_ptr codec, long count) {
    auto left = static_cast<std::size_t>(std::max(count, 0L));
    for (; left > codec->src->bytes_in_buffer; on_empty(codec)) left -= codec->src->bytes_in_buffer;
    codec->src->next_input_byte += left;
    codec->src->bytes_in_buffer -= left;
  }

  std::uint64_t coefficient_bytes() const {
    std::uint64_t blocks = 0;
    for (const jpeg_component_info& part : std::span(codec_.comp_info, codec_.num_components)) {
      blocks += std::uint64_t{part.width_in_blocks} * part.height_in_blocks;
    }
    return blocks * sizeof(JBLOCK);
  }

  Metadata read_metadata() {
    Metadata metadata;
    for (const auto* marker = codec_.marker_list; marker != nullptr; marker = marker->next) {
      const std::span data(marker->data, marker->data_length);
      const std::string_view text(reinterpret_cast<const char*>(data.data()), data.size());
      if (marker->marker == exif_marker && text.starts_with(exif_prefix) &&
          metadata.orientation == 1) {
        metadata.orientation = exif_orientation(data.subspan(exif_prefix.size()));
      }
      has_attachments_ |= text.starts_with(multi_picture_prefix);
    }
    JOCTET* profile = nullptr;
    unsigned size = 0;
    errors_.trap.run([&] { jpeg_read_icc_profile(&codec_, &profile, &size); });
    const std::unique_ptr<JOCTET, void (*)(void*)> owner(profile, std::free);
    metadata.icc_profile.assign(profile, profile + size);

    const int unit = codec_.density_unit;
    if (unit != 0 || codec_.X_density != codec_.Y_density) {
      const double scale = unit == 1 ? 1 / metres_per_inch : unit == 2 ? 100 : 1;
      metadata.density = {codec_.X_density * scale, codec_.Y_density * scale, unit != 0};
    }
    return metadata;
  }

  InputFile& input_;
  JpegErrors errors_;
  jpeg_source_mgr source_{};
  jpeg_decompress_struct codec_{};
  std::size_t lent_ = 0;
  std::optional<std::uint64_t> header_start_;
  bool started_ = false;
  bool has_attachments_ = false;  ///< The previews and gain maps that phones append are no frames.
};

}  // namespace

std::unique_ptr<ImageReader> make_jpeg_reader(InputFile& input) {
  return std::make_unique<JpegReader>(input);
}

}  // namespace jinc::io
