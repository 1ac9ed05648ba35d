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
  FrameImageWriter(std::unique_ptr<ImageWriter> images, ImageInfo image)
      : images_(std::move(images)), image_(std::move(image)) {}

  void write(const Frame& frame) override {
    images_->begin_image(image_);
    const std::size_t size = image_.row_bytes();
    for (std::size_t start = 0; start < frame.bytes.size(); start += size)
      images_->write_row(std::span(frame.bytes).subspan(start, size));
    images_->end_image();
  }

 private:
  std::unique_ptr<ImageWriter> images_;
  ImageInfo image_;
};

}  // namespace

std::unique_ptr<FrameWriter> make_raw_writer(OutputFile& output) {
  return std::make_unique<RawWriter>(output);
}

std::unique_ptr<FrameWriter> make_frame_image_writer(std::unique_ptr<ImageWriter> images,
                                                     const ImageInfo& image) {
  return std::make_unique<FrameImageWriter>(std::move(images), image);
}

}  // namespace jinc::io
