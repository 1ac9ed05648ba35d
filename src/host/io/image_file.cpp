#include "io/image_file.hpp"

#include <set>

#include "io/codecs.hpp"
#include "io/conversion.hpp"
#include "io/lost_metadata.hpp"
#include "io/row_order.hpp"

namespace jinc::io {
namespace {

constexpr std::uint64_t largest_held_image = 64 << 20;

class ConvertingWriter final : public ImageWriter {
 public:
  ConvertingWriter(OutputFile& output, const ImageWriterOptions& options)
      : output_(output),
        options_(options),
        encoder_(make_encoder(output, options.format, options.jpeg_quality)),
        order_(output.name(), *encoder_) {}

  void begin_image(const ImageInfo& info) override {
    const bool is_first = !conversion_;
    const bool holds_series = is_netpbm(options_.format) || options_.format == FileFormat::tiff;
    if (!is_first && !holds_series && !options_.concatenate) {
      throw UsageError(output_.name() + ": the input has several images, and " +
                       name(options_.format) + " holds one; use .pnm, .pam or .tif");
    }
    if (const std::string lost = lost_metadata(info.metadata, options_.format); !lost.empty()) {
      warn_once(lost);
    }
    const ImageInfo& target = conversion_.emplace(output_.name(), info, options_.format).target();
    // A second image makes this a video, whose reader must not get part of a frame.
    if (!is_first && target.bytes() <= largest_held_image) output_.hold_until_flush();
    order_.begin_image(target, is_netpbm(options_.format) && target.type == SampleType::f32);
  }

  void write_row(std::span<const std::byte> row) override {
    order_.write_row(conversion_->convert(row));
  }

  void end_image() override {
    order_.end_image();
    output_.flush();
    for (const std::string& loss : conversion_->losses()) warn_once(loss);
  }

 private:
  void warn_once(const std::string& text) {
    if (warned_.insert(text).second) warn(output_.name(), text);
  }

  OutputFile& output_;
  ImageWriterOptions options_;
  std::unique_ptr<ImageWriter> encoder_;
  RowOrder order_;
  std::optional<Conversion> conversion_;
  std::set<std::string> warned_;
};

}  // namespace

std::unique_ptr<ImageReader> open_image_reader(InputFile& input, FileFormat format,
                                               const ImageReaderOptions& options) {
  return make_series_reader(input, format, options);
}

std::unique_ptr<ImageWriter> open_image_writer(OutputFile& output,
                                               const ImageWriterOptions& options) {
  return std::make_unique<ConvertingWriter>(output, options);
}

}  // namespace jinc::io
