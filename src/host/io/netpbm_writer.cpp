#include <array>
#include <charconv>

#include "io/byte_order.hpp"
#include "io/netpbm.hpp"

namespace jinc::io {
namespace {

std::string size_line(const ImageInfo& info) {
  return std::to_string(info.width) + " " + std::to_string(info.height) + "\n";
}

std::string pnm_header(const ImageInfo& info) {
  return (info.channels == 1 ? "P5\n" : "P6\n") + size_line(info) + std::to_string(info.max_value) +
         "\n";
}

std::string pfm_header(const ImageInfo& info) {
  std::array<char, 64> digits{};
  std::to_chars(digits.data(), &digits.back(), info.metadata.pfm_scale, std::chars_format::fixed);
  std::string scale = digits.data();
  if (scale.find('.') == std::string::npos) scale += ".0";
  return (info.channels == 1 ? "Pf\n" : "PF\n") + size_line(info) + scale + "\n";
}

std::string tuple_type(const ImageInfo& info) {
  if (info.metadata.tuple_type) return *info.metadata.tuple_type;
  const std::string color = info.color == Color::grey  ? "GRAYSCALE"
                            : info.color == Color::rgb ? "RGB"
                                                       : "CMYK";
  return info.has_alpha ? color + "_ALPHA" : color;
}

std::string pam_header(const ImageInfo& info) {
  const std::string type = tuple_type(info);
  return "P7\nWIDTH " + std::to_string(info.width) + "\nHEIGHT " + std::to_string(info.height) +
         "\nDEPTH " + std::to_string(info.channels) + "\nMAXVAL " + std::to_string(info.max_value) +
         (type.empty() ? "" : "\nTUPLTYPE " + type) + "\nENDHDR\n";
}

std::string header(const ImageInfo& info, FileFormat format) {
  if (format == FileFormat::pbm) return "P4\n" + size_line(info);
  if (info.type == SampleType::f32) return pfm_header(info);
  const bool is_pam = format == FileFormat::pam || info.metadata.tuple_type || info.has_alpha ||
                      (info.color != Color::grey && info.color != Color::rgb);
  return is_pam ? pam_header(info) : pnm_header(info);
}

class NetpbmWriter final : public ImageWriter {
 public:
  NetpbmWriter(OutputFile& output, FileFormat format) : output_(output), format_(format) {}

  void begin_image(const ImageInfo& info) override {
    type_ = info.type;
    const bool little = type_ == SampleType::f32 && info.metadata.pfm_scale < 0;
    order_ = little ? std::endian::little : std::endian::big;
    output_.write(header(info, format_));
  }

  void write_row(std::span<const std::byte> row) override {
    if (format_ == FileFormat::pbm) return write_bits(row);
    if (type_ == SampleType::u8) return output_.write(row);
    stored_.assign(row.begin(), row.end());
    convert_byte_order(stored_, type_, order_);
    output_.write(stored_);
  }

  void end_image() override {}

 private:
  void write_bits(std::span<const std::byte> row) {
    stored_.assign((row.size() + 7) / 8, std::byte{0});
    for (std::size_t x = 0; x < row.size(); ++x) {
      if (row[x] == std::byte{0}) stored_[x / 8] |= std::byte{0x80} >> x % 8;  // 1 is black.
    }
    output_.write(stored_);
  }

  OutputFile& output_;
  FileFormat format_;
  SampleType type_ = SampleType::u8;
  std::endian order_ = std::endian::big;
  std::vector<std::byte> stored_;
};

}  // namespace

std::unique_ptr<ImageWriter> make_netpbm_writer(OutputFile& output, FileFormat format) {
  return std::make_unique<NetpbmWriter>(output, format);
}

}  // namespace jinc::io
