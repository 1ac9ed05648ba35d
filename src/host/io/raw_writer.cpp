#include <algorithm>

#include "io/byte_order.hpp"
#include "io/raw.hpp"

namespace jinc::io {
namespace {

class RawWriter final : public FrameWriter {
 public:
  explicit RawWriter(OutputFile& output) : output_(output) {}

  void write(const Frame& frame) override {
    output_.write(frame.bytes);
    output_.flush();
  }

 private:
  OutputFile& output_;
};

class FrameImageWriter final : public FrameWriter {
 public:
  FrameImageWriter(std::unique_ptr<ImageWriter> images, const VideoInfo& video)
      : images_(std::move(images)), layout_(video.layout), blue_first_(video.blue_first) {
    const bool is_rgb = video.format.layout == PixelLayout::rgb;
    image_ = {.width = layout_.width,
              .height = layout_.height,
              .channels = is_rgb ? 3 : 1,
              .color = is_rgb ? Color::rgb : Color::grey,
              .type = video.format.bits > 8 ? SampleType::u16 : SampleType::u8,
              .max_value = video.format.max_value()};
  }

  void write(const Frame& frame) override {
    const auto view = layout_.view(frame.bytes.data());
    const std::size_t sample = sample_size(image_.type);
    images_->begin_image(image_);
    for (int y = 0; y < image_.height; ++y) {
      row_.assign(view.row(0, y), view.row(0, y) + image_.row_bytes());
      convert_byte_order(row_, image_.type, std::endian::little);
      for (auto pixel = row_.begin(); blue_first_ && pixel != row_.end(); pixel += 3 * sample) {
        std::swap_ranges(pixel, pixel + sample, pixel + 2 * sample);
      }
      images_->write_row(row_);
    }
    images_->end_image();
  }

 private:
  std::unique_ptr<ImageWriter> images_;
  FrameLayout layout_;
  bool blue_first_;
  ImageInfo image_;
  std::vector<std::byte> row_;
};

}  // namespace

std::unique_ptr<FrameWriter> make_raw_writer(OutputFile& output) {
  return std::make_unique<RawWriter>(output);
}

std::unique_ptr<FrameWriter> make_frame_image_writer(std::unique_ptr<ImageWriter> images,
                                                     const VideoInfo& info) {
  return std::make_unique<FrameImageWriter>(std::move(images), info);
}

}  // namespace jinc::io
