#include <algorithm>
#include <cstdlib>

#include "io/jpeg.hpp"
#include "io/jpeg_source.hpp"
#include "io/limits.hpp"
#include "io/series_warnings.hpp"

namespace jinc::io {
namespace {

constexpr int profile_marker = JPEG_APP0 + 2;
/// libjpeg reads up to 8 bytes ahead, and webcams leave as many before a marker in sound frames.
constexpr std::size_t few_bytes = 8;

class JpegDecoder final : public ImageDecoder {
 public:
  JpegDecoder(InputFile& input, bool strict)
      : input_(input),
        strict_(strict),
        warnings_(input.name()),
        errors_(input.name(), "cannot read JPEG"),
        source_(input, errors_.trap) {
    codec_.err = &errors_;
    codec_.client_data = this;
    errors_.emit_message = [](j_common_ptr codec, int level) {
      auto& self = *static_cast<JpegDecoder*>(codec->client_data);
      if (level < 0) self.errors_.trap.shield([&] { self.on_warning(); });
    };
    errors_.trap.run([&] {
      jpeg_create_decompress(&codec_);
      codec_.src = &source_;
      jpeg_save_markers(&codec_, profile_marker, 0xFFFF);
    });
  }
  ~JpegDecoder() override { jpeg_destroy_decompress(&codec_); }

  ImageInfo begin_image(std::uint64_t number) override {
    warnings_.begin_image(number);
    decoded_padding_ = false;
    source_.begin_header();
    decode([&] {
      jpeg_abort_decompress(&codec_);
      jpeg_read_header(&codec_, TRUE);
    });
    source_.begin_scans();
    if (codec_.out_color_space == JCS_UNKNOWN) {
      throw DamageError(input_.name(), "the JPEG is not grey, colour or CMYK");
    }
    ImageInfo info{.width = static_cast<int>(codec_.image_width),
                   .height = static_cast<int>(codec_.image_height),
                   .channels = codec_.num_components,
                   .color = codec_.num_components == 1   ? Color::grey
                            : codec_.num_components == 3 ? Color::rgb
                                                         : Color::cmyk,
                   .metadata = {.icc_profile = read_profile()}};
    if (jpeg_has_multiple_scans(&codec_) != 0) {
      check_size(input_.name(), "this progressive JPEG", coefficient_bytes());
    }
    decode([&] { jpeg_start_decompress(&codec_); });
    if (source_.lacks_end_marker() && !has_all_scans()) throw truncated();
    return info;
  }

  void read_row(std::span<std::byte> row) override {
    auto* samples = reinterpret_cast<JSAMPROW>(row.data());
    decode([&] { jpeg_read_scanlines(&codec_, &samples, 1); });
    if (codec_.out_color_space == JCS_CMYK) invert_inks(row);
    if (codec_.output_scanline == codec_.output_height) finish();
  }

 private:
  std::span<const jpeg_component_info> components() const {
    return {codec_.comp_info, static_cast<std::size_t>(codec_.num_components)};
  }

  DamageError truncated() const {
    return {input_.name(), "truncated: the JPEG ends before its last pixel"};
  }

  template <class Call>
  void decode(Call call) {
    try {
      errors_.trap.run(call);
    } catch (const DamageError&) {
      source_.release();
      if (source_.lacks_end_marker()) throw truncated();
      throw;
    }
  }

  /// libjpeg only warns of lost pixels too, and paints them grey.
  void on_warning() {
    const int code = errors_.msg_code;
    const std::string text = errors_.text(reinterpret_cast<j_common_ptr>(&codec_));
    if (code == JWRN_EXTRANEOUS_DATA) {
      // Damage in a scan usually shows only in this way: the picture is done before its data is.
      const auto spare = static_cast<std::size_t>(errors_.msg_parm.i[0]);
      const bool is_padding = spare <= few_bytes || spare <= source_.trailing_zeros();
      // Zeros are valid scan data, so a file that was cut off and padded decodes without complaint.
      decoded_padding_ = source_.trailing_zeros() > spare + 4 * few_bytes;
      if (is_padding && source_.lacks_end_marker()) return;
      const bool in_scans = codec_.input_scan_number > 0;
      if (strict_ && in_scans && !is_padding && !source_.lacks_end_marker()) {
        throw DamageError(input_.name(), text);
      }
      warnings_.warn(code, text + (in_scans ? "; part of the picture may be wrong" : ""));
    } else if (code == JWRN_BOGUS_ICC) {
      warnings_.warn(code, text + "; the colour profile is dropped");
    } else if (code == JWRN_JFIF_MAJOR || code == JWRN_ADOBE_XFORM || code == JWRN_NOT_SEQUENTIAL) {
      warnings_.warn(code, text);
    } else {
      throw DamageError(input_.name(), "cannot read JPEG: " + text);
    }
  }

  /// Reads what follows the last pixel.
  void finish() {
    std::string flaw;
    try {
      errors_.trap.run([&] { jpeg_finish_decompress(&codec_); });
    } catch (const DamageError& error) {
      flaw = error.cause();
    }
    source_.release();
    if (source_.lacks_end_marker()) {
      // Arithmetic coding may leave its last bytes out, so there is no telling whether it is whole.
      if (decoded_padding_ || codec_.arith_code != 0) throw truncated();
      warnings_.warn(JWRN_JPEG_EOF, "the JPEG has all its pixels, but no end marker");
    } else if (!flaw.empty()) {
      if (strict_) throw DamageError(input_.name(), flaw);
      warnings_.warn(JERR_UNKNOWN_MARKER, "after the last pixel: " + flaw);
    }
  }

  /// Whether every component has had a scan, and every coefficient all its bits.
  bool has_all_scans() const {
    return std::all_of(components().begin(), components().end(), [&](const auto& part) {
      if (part.quant_table == nullptr) return false;
      if (codec_.coef_bits == nullptr) return true;
      const auto& missing_bits = codec_.coef_bits[part.component_index];
      return std::count(std::begin(missing_bits), std::end(missing_bits), 0) == DCTSIZE2;
    });
  }

  std::uint64_t coefficient_bytes() const {
    std::uint64_t blocks = 0;
    for (const jpeg_component_info& part : components()) {
      blocks += std::uint64_t{part.width_in_blocks} * part.height_in_blocks;
    }
    return blocks * sizeof(JBLOCK);
  }

  std::vector<std::uint8_t> read_profile() {
    JOCTET* profile = nullptr;
    unsigned size = 0;
    decode([&] { jpeg_read_icc_profile(&codec_, &profile, &size); });
    const std::unique_ptr<JOCTET, void (*)(void*)> owner(profile, std::free);
    return {profile, profile + size};
  }

  InputFile& input_;
  bool strict_;
  bool decoded_padding_ = false;
  SeriesWarnings warnings_;
  JpegErrors errors_;
  JpegSource source_;
  jpeg_decompress_struct codec_{};
};

}  // namespace

std::unique_ptr<ImageDecoder> make_jpeg_decoder(InputFile& input, bool strict) {
  return std::make_unique<JpegDecoder>(input, strict);
}

}  // namespace jinc::io
