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
    if (!checked_depth_) check_depth(frame);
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

  /// Samples above the depth are the sign of a wrong --raw, which would otherwise give a white
  /// picture without a word. The bits that are ever set tell which mistake it is.
  void check_depth(const Frame& frame) {
    const PixelFormat& format = info_.format;
    const bool is_big = format.packing == Packing::big_endian;
    checked_depth_ = true;
    if ((format.packing != Packing::plain && !is_big) || format.bits == 8 || format.bits >= 16)
      return;
    const auto view = info_.layout.view(frame.bytes.data());
    const std::size_t size = row_bytes(format, 0, view.width);
    unsigned as_little = 0;
    for (int y = 0; y < view.height; ++y) {
      const std::byte* row = view.row(0, y);
      for (std::size_t i = 0; i + 1 < size; i += 2) {
        as_little |= std::to_integer<unsigned>(row[i]) | std::to_integer<unsigned>(row[i + 1]) << 8;
      }
    }
    const unsigned as_big = (as_little >> 8 | as_little << 8) & 0xFFFF;
    const unsigned used = is_big ? as_big : as_little;
    const unsigned swapped = is_big ? as_little : as_big;
    const auto white = static_cast<unsigned>(format.max_value());
    checked_depth_ = used != 0;  // A camera's first frames may be black.
    if (used <= white) return;

    const Packing other_order = is_big ? Packing::plain : Packing::big_endian;
    const std::string other_words = is_big ? "little-endian" : "big-endian";
    const unsigned low_bits = 0xFFFF >> format.bits;
    std::string cause = "the data has more bits; try" + option_for(16, format.packing);
    if ((used & low_bits) == 0) {
      cause = "the data is in the high bits of each word; use" + option_for(16, format.packing);
    } else if (swapped <= white) {
      cause = "the byte order seems to be " + other_words + "; use" +
              option_for(format.bits, other_order);
    } else if ((swapped & low_bits) == 0) {
      cause = "the byte order seems to be " + other_words +
              ", with the data in the high bits; use" + option_for(16, other_order);
    }
    warn(input_.name(), "samples above " + std::to_string(white) + " are clamped: " + cause);
  }

  /// The --raw option for this format's layout with other words.
  std::string option_for(int bits, Packing packing) const {
    PixelFormat wanted = info_.format;
    wanted.bits = bits;
    wanted.packing = packing;
    // The four Bayer orders are one format to the filter, so the name given tells them apart.
    const std::string_view family = std::string_view(info_.name).substr(0, 3);
    const char* found = nullptr;
    for (const auto& [name, format] : named_formats()) {
      const bool is_kin = std::string_view(name).starts_with(family);
      if (format == wanted && (found == nullptr || is_kin)) found = name;
      if (format == wanted && is_kin) break;
    }
    if (found != nullptr) return std::string(" --raw ") + found;
    return " a " + std::to_string(bits) + "-bit format" +
           (packing == info_.format.packing ? "" : " after 'dd conv=swab'");
  }

  InputFile& input_;
  VideoInfo info_;
  bool checked_depth_ = false;
};

}  // namespace

std::unique_ptr<FrameReader> make_raw_reader(InputFile& input, const VideoInfo& info) {
  return std::make_unique<RawReader>(input, info);
}

}  // namespace jinc::io
