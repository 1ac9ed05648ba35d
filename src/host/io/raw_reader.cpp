#include "io/raw.hpp"

namespace jinc::io {
namespace {

class RawReader final : public FrameReader {
 public:
  RawReader(InputFile& input, VideoInfo info) : input_(input), info_(std::move(info)) {
    if (input.at_end()) throw input.error("the input is empty");
    if (const auto size = input.remaining(); size && *size % info_.layout.size != 0) {
      throw misfit(*size);
    }
  }

  const VideoInfo& info() const override { return info_; }

  bool read(Frame& frame) override {
    if (input_.at_end()) return false;
    if (input_.read_growing(frame.bytes, info_.layout.size) < info_.layout.size) {
      throw misfit(input_.position());
    }
    if (input_.position() == info_.layout.size && exceeds_depth(frame)) {
      warn(input_.name(), "samples above " + std::to_string(info_.format.max_value()) +
                              " are clamped; read data in the high bits as a 16-bit format");
    }
    return true;
  }

 private:
  DataError misfit(std::uint64_t size) const {
    const std::uint64_t frame = info_.layout.size;
    return input_.error("truncated, or the geometry is wrong: " + std::to_string(size) +
                        " bytes are " + std::to_string(size / frame) + " frames of " +
                        std::to_string(frame) + " bytes and " + std::to_string(size % frame) +
                        " left over; check --raw, --width, --height, --stride and --padded-height");
  }

  /// The sign of a wrong --raw that would otherwise give a white picture without a word.
  bool exceeds_depth(const Frame& frame) const {
    const PixelFormat& format = info_.format;
    if (format.packing != Packing::plain || format.bits == 8) return false;
    const auto view = info_.layout.view(frame.bytes.data());
    const std::size_t size = row_bytes(format, 0, view.width);
    std::byte high_bytes{};
    for (int y = 0; y < view.height; ++y) {
      for (std::size_t i = 1; i < size; i += 2) high_bytes |= view.row(0, y)[i];
    }
    return std::to_integer<int>(high_bytes) > format.max_value() >> 8;
  }

  InputFile& input_;
  VideoInfo info_;
};

}  // namespace

std::unique_ptr<FrameReader> make_raw_reader(InputFile& input, const VideoInfo& info) {
  return std::make_unique<RawReader>(input, info);
}

}  // namespace jinc::io
