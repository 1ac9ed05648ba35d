#include "io/image_file.hpp"

#include "io/conversion.hpp"
#include "io/jpeg.hpp"
#include "io/netpbm.hpp"
#include "io/png.hpp"
#include "io/row_order.hpp"

namespace jinc::io {
namespace {

constexpr std::uint64_t largest_held_image = 64 << 20;

std::unique_ptr<ImageWriter> make_encoder(OutputFile& output, const ImageWriterOptions& options) {
  if (options.format == FileFormat::png) return make_png_writer(output);
  if (options.format == FileFormat::jpeg) return make_jpeg_writer(output, options.jpeg_quality);
  return make_netpbm_writer(output, options.format);
}

class ConvertingWriter final : public ImageWriter {
 public:
  ConvertingWriter(OutputFile& output, const ImageWriterOptions& options)
      : output_(output),
        options_(options),
        encoder_(make_encoder(output, options)),
        order_(output.name(), *encoder_) {}

  void begin_image(const ImageInfo& info) override {
    const bool is_netpbm =
        options_.format != FileFormat::png && options_.format != FileFormat::jpeg;
    const bool is_first = !conversion_;
    if (!is_first && !is_netpbm && !options_.concatenate) {
      throw UsageError(output_.name() + ": the input has several images, and " +
                       name(options_.format) + " holds one; use .pnm or .pam");
    }
    if (is_netpbm && info.metadata.orientation != 1) {
      warn_once("Netpbm has no orientation tag, so the picture will show turned or mirrored");
    }
    const ImageInfo& target = conversion_.emplace(output_.name(), info, options_.format).target();
    // A second image makes this a video, whose reader must not get part of a frame.
    if (!is_first && target.bytes() <= largest_held_image) output_.hold_until_flush();
    order_.begin_image(target, target.type == SampleType::f32);
  }

  void write_row(std::span<const std::byte> row) override {
    order_.write_row(conversion_->convert(row));
  }

  void end_image() override {
    order_.end_image();
    output_.flush();
    if (conversion_->loss() != nullptr) warn_once(conversion_->loss());
  }

 private:
  void warn_once(const char* text) {
    if (!std::exchange(warned_, true)) warn(output_.name(), text);
  }

  OutputFile& output_;
  ImageWriterOptions options_;
  std::unique_ptr<ImageWriter> encoder_;
  RowOrder order_;
  std::optional<Conversion> conversion_;
  bool warned_ = false;
};

}  // namespace

std::unique_ptr<ImageReader> open_image_reader(InputFile& input, FileFormat format) {
  if (format == FileFormat::png) return make_png_reader(input);
  if (format == FileFormat::jpeg) return make_jpeg_reader(input);
  return make_netpbm_reader(input);
}

std::unique_ptr<ImageWriter> open_image_writer(OutputFile& output,
                                               const ImageWriterOptions& options) {
  return std::make_unique<ConvertingWriter>(output, options);
}

}  // namespace jinc::io
