#include <algorithm>

#include "io/byte_order.hpp"
#include "io/limits.hpp"
#include "io/netpbm.hpp"
#include "io/netpbm_header.hpp"
#include "io/text.hpp"

namespace jinc::io {
namespace {

constexpr std::byte black{0};
constexpr std::byte white{255};

class NetpbmDecoder final : public ImageDecoder {
 public:
  explicit NetpbmDecoder(InputFile& input) : input_(input), text_(input) {}

  bool is_followed_by_image() override {
    return text_.has_more(header_.is_plain()) &&
           (text_.is_utf16() || leading_format(input_) == FileFormat::netpbm);
  }

  ImageInfo begin_image(std::uint64_t number) override {
    header_ = read_netpbm_header(input_, text_);
    images_ = number;
    rows_ = 0;
    if (const auto remaining = input_.remaining();
        remaining && *remaining < header_.stored_bytes()) {
      throw DamageError(input_.name(), "truncated: image " + std::to_string(images_) + " needs " +
                                           (header_.is_plain() ? "at least " : "") +
                                           std::to_string(header_.stored_bytes()) +
                                           " bytes of pixels, but only " +
                                           std::to_string(*remaining) + " follow its header");
    }
    return header_.info;
  }

  void read_row(std::span<std::byte> row) override {
    const bool wide = header_.info.type == SampleType::u16;
    switch (header_.raster) {
      case NetpbmRaster::plain_bits: read_plain_bits(row); break;
      case NetpbmRaster::packed_bits: read_packed_bits(row); break;
      case NetpbmRaster::binary: read_binary(row); break;
      case NetpbmRaster::plain_samples:
        wide ? read_plain(samples_of<std::uint16_t>(row))
             : read_plain(samples_of<std::uint8_t>(row));
    }
    ++rows_;
  }

 private:
  DamageError truncated() const {
    return DamageError(input_.name(), "truncated: image " + std::to_string(images_) +
                                          " ends after " + std::to_string(rows_) + " of its " +
                                          std::to_string(header_.info.height) + " rows");
  }

  void read_plain_bits(std::span<std::byte> row) {
    for (std::byte& pixel : row) {
      const int c = text_.get_visible();
      if (c == InputFile::end) throw truncated();
      if (c != '0' && c != '1') {
        throw input_.error("the pixel " + excerpt(std::string(1, static_cast<char>(c))) +
                           " is neither 0 nor 1");
      }
      pixel = c == '1' ? black : white;
    }
  }

  void read_packed_bits(std::span<std::byte> row) {
    const std::size_t size = header_.stored_row_bytes();
    if (input_.read(row.first(size)) < size) throw truncated();
    // From the right, so that no byte is overwritten before its last use.
    for (std::size_t x = row.size(); x-- > 0;) {
      row[x] = (std::to_integer<int>(row[x / 8]) << x % 8 & 0x80) != 0 ? black : white;
    }
  }

  template <Sample T>
  void read_plain(std::span<T> row) {
    for (T& sample : row) {
      const std::string& word = text_.word();
      if (word.empty()) throw truncated();
      const std::int64_t value = whole_number(input_.name(), "sample", word);
      if (value > header_.info.max_value) warn_of_clamping();
      sample = static_cast<T>(std::min<std::int64_t>(value, header_.info.max_value));
    }
  }

  void read_binary(std::span<std::byte> row) {
    const ImageInfo& info = header_.info;
    if (input_.read(row) < row.size()) throw truncated();
    const bool little = info.type == SampleType::f32 && info.metadata.pfm_scale < 0;
    convert_byte_order(row, info.type, little ? std::endian::little : std::endian::big);
    if (header_.bilevel) {  // In a PAM, unlike a PBM, 1 is white.
      for (std::byte& sample : row) sample = sample == black ? black : white;
    } else if (info.type == SampleType::u8 && info.max_value < 255) {
      clamp(samples_of<std::uint8_t>(row));
    } else if (info.type == SampleType::u16 && info.max_value < 65535) {
      clamp(samples_of<std::uint16_t>(row));
    }
  }

  template <Sample T>
  void clamp(std::span<T> row) {
    const auto limit = static_cast<T>(header_.info.max_value);
    T largest = 0;
    for (const T sample : row) largest = std::max(largest, sample);
    if (largest <= limit) return;
    warn_of_clamping();
    for (T& sample : row) sample = std::min(sample, limit);
  }

  void warn_of_clamping() {
    if (warned_) return;
    warned_ = true;
    warn(input_.name(), "samples above the maxval of " + std::to_string(header_.info.max_value) +
                            " are clamped to it");
  }

  InputFile& input_;
  NetpbmText text_;
  NetpbmHeader header_;
  std::uint64_t images_ = 0;
  int rows_ = 0;
  bool warned_ = false;
};

}  // namespace

std::unique_ptr<ImageDecoder> make_netpbm_decoder(InputFile& input) {
  return std::make_unique<NetpbmDecoder>(input);
}

}  // namespace jinc::io
