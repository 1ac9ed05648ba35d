#include <png.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "io/binary.hpp"
#include "io/codec_trap.hpp"
#include "io/limits.hpp"
#include "io/png.hpp"
#include "io/png_metadata.hpp"
#include "io/series_warnings.hpp"

namespace jinc::io {
namespace {

/// `types` are names of four letters, each followed by a zero.
template <std::size_t Size>
void handle_chunks(png_structp png, int handling, const char (&types)[Size]) {
  png_set_keep_unknown_chunks(png, handling, reinterpret_cast<png_const_bytep>(types), Size / 5);
}

class PngDecoder final : public ImageDecoder {
 public:
  explicit PngDecoder(InputFile& input)
      : input_(input), trap_(input.name(), "damaged PNG"), warnings_(input.name()) {}
  ~PngDecoder() override { png_destroy_read_struct(&png_, &header_, nullptr); }

  ImageInfo begin_image(std::uint64_t number) override {
    warnings_.begin_image(number);
    restart();
    info_ = {};
    row_ = 0;
    annotations_ = peek_png_annotations(input_, input_.position() + png_signature.size());
    trap_.run([&] { png_read_info(png_, header_); });
    info_.width =
        checked_count(input_.name(), "width", png_get_image_width(png_, header_), max_width);
    info_.height =
        checked_count(input_.name(), "height", png_get_image_height(png_, header_), max_height);
    trap_.run([&] {
      png_set_expand(png_);
      if (std::endian::native == std::endian::little) png_set_swap(png_);
      png_read_update_info(png_, header_);
    });
    info_.channels = png_get_channels(png_, header_);
    info_.color = info_.channels > 2 ? Color::rgb : Color::grey;
    info_.has_alpha = info_.channels % 2 == 0;
    if (png_get_bit_depth(png_, header_) == 16) {
      info_.type = SampleType::u16;
      info_.max_value = 65535;
    }
    read_metadata();
    interlaced_ = png_get_interlace_type(png_, header_) != PNG_INTERLACE_NONE;
    if (interlaced_) read_passes();
    return info_;
  }

  void read_row(std::span<std::byte> row) override {
    interlaced_ ? gather_row(row) : decode_row(row);
    if (++row_ == info_.height) finish();
  }

 private:
  void restart() {
    png_destroy_read_struct(&png_, &header_, nullptr);
    damaged_chunk_.clear();
    png_ = png_create_read_struct(PNG_LIBPNG_VER_STRING, this, on_error, on_warning);
    header_ = png_create_info_struct(png_);
    if (header_ == nullptr) throw std::bad_alloc();
    trap_.run([&] {
      png_set_read_fn(png_, this, on_read);
      png_set_user_limits(png_, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
      png_set_option(png_, PNG_SKIP_sRGB_CHECK_PROFILE, PNG_OPTION_ON);
      // The others come to on_chunk() as bytes, because libpng would fill in the colour chunks
      // that it takes others to imply.
      png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
      handle_chunks(png_, PNG_HANDLE_CHUNK_AS_DEFAULT, "iCCP\0pHYs");
      png_set_read_user_chunk_fn(png_, this, on_chunk);
    });
  }

  static PngDecoder& owner_of(png_structp png) {
    return *static_cast<PngDecoder*>(png_get_error_ptr(png));
  }

  static void on_error(png_structp png, const char* text) { owner_of(png).trap_.fail(text); }

  static void on_warning(png_structp png, const char* text) {
    // libpng only warns of this, though it means that the pixels are not what was saved.
    if (std::strcmp(text, "IDAT: incorrect data check") == 0) on_error(png, text);
    owner_of(png).trap_.shield([&] { owner_of(png).report(text); });
  }

  static void on_read(png_structp png, png_bytep data, std::size_t size) {
    PngDecoder& self = owner_of(png);
    self.trap_.shield([&] {
      // An image with no last chunk must not swallow the start of the next.
      const bool at_chunk = (png_get_io_state(png) & PNG_IO_CHUNK_HDR) != 0;
      if ((at_chunk && self.input_.starts_with(png_signature)) ||
          self.input_.read(std::as_writable_bytes(std::span(data, size))) < size) {
        throw DamageError(self.input_.name(), "truncated: the PNG ends before its last chunk");
      }
    });
  }

  /// Returns 0, which makes libpng refuse the file, for a chunk that the pixels depend on.
  static int on_chunk(png_structp png, png_unknown_chunkp chunk) {
    owner_of(png).trap_.shield([&] {
      owner_of(png).read_chunk({std::string(as_text({chunk->name, 4})),
                                std::string(as_text({chunk->data, chunk->size}))});
    });
    return chunk->name[0] >= 'a' ? 1 : 0;
  }

  void report(const std::string& text) {
    if (text.ends_with(": CRC error")) {
      damaged_chunk_ = text.substr(0, 4);  // libpng passes it to on_chunk() all the same.
      warnings_.warn("the " + damaged_chunk_ + " chunk is damaged (CRC error), and is dropped");
    } else if (text == "IDAT: Too much image data") {
      warnings_.warn("the PNG has more image data than its size needs; the rest is ignored");
    } else {
      warnings_.warn("PNG: " + text);
    }
  }

  void read_chunk(const PngChunk& chunk) {
    const std::string& type = chunk.type;
    if (std::exchange(damaged_chunk_, {}) == type) return;
    if (type == "acTL") warnings_.warn("only the still image of an animated PNG is read");
    if (type != "gAMA" && type != "cHRM" && type != "sRGB" && type != "cICP") {
      annotations_.complete_from(read_png_annotation(type, chunk.data));
      return;
    }
    std::vector<PngChunk>& kept = info_.metadata.color_chunks;
    const bool is_repeated = std::any_of(kept.begin(), kept.end(),
                                         [&](const PngChunk& other) { return other.type == type; });
    if (row_ > 0 || is_repeated || !is_valid_color_chunk(chunk)) {
      warnings_.warn("the " + type + " chunk is invalid or out of place, and is dropped");
    } else {
      kept.push_back(chunk);
      if (type == "sRGB") info_.metadata.color_space = ColorSpace::srgb;
    }
  }

  /// Reads the chunks after the pixels, whose own checksums have been verified by now.
  void finish() {
    try {
      trap_.run([&] { png_read_end(png_, header_); });
    } catch (const DamageError& error) {
      warnings_.warn("the PNG has all its pixels, but its end is flawed (" + error.cause() + ")");
    }
    if (info_.metadata.complete_from(annotations_)) {
      warnings_.warn(
          "the orientation, density or colour space comes after the pixels, and is lost when the "
          "PNG is read from a pipe; read it from a file");
    }
  }

  void read_metadata() {
    Metadata& metadata = info_.metadata;
    png_charp name = nullptr;
    png_bytep profile = nullptr;
    png_uint_32 size = 0;
    int kind = 0;
    if (png_get_iCCP(png_, header_, &name, &kind, &profile, &size) != 0) {
      metadata.icc_profile.assign(profile, profile + size);
    }
    if (png_uint_32 x = 0, y = 0;
        png_get_pHYs(png_, header_, &x, &y, &kind) != 0 && x > 0 && y > 0) {
      metadata.density = {1.0 * x, 1.0 * y, kind == PNG_RESOLUTION_METER};
    }
    metadata.complete_from(annotations_);
  }

  void decode_row(std::span<std::byte> row) {
    trap_.run([&] { png_read_row(png_, reinterpret_cast<png_bytep>(row.data()), nullptr); });
  }

  std::size_t pixel_bytes() const { return info_.channels * sample_size(info_.type); }
  std::size_t pass_row_bytes(int pass) const {
    return PNG_PASS_COLS(info_.width, pass) * pixel_bytes();
  }

  /// Keeps Adam7's seven small images as they are, so that memory grows only as data arrives.
  void read_passes() {
    check_size(input_.name(), "this interlaced PNG", info_.bytes());
    std::vector<std::byte> row(info_.row_bytes());
    for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; ++pass) {
      passes_[pass].clear();
      const std::size_t size = pass_row_bytes(pass);
      for (int y = 0; size > 0 && y < PNG_PASS_ROWS(info_.height, pass); ++y) {
        decode_row(row);
        passes_[pass].insert(passes_[pass].end(), row.data(), row.data() + size);
      }
    }
  }

  void gather_row(std::span<std::byte> row) const {
    const std::size_t pixel = pixel_bytes();
    for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; ++pass) {
      if (PNG_ROW_IN_INTERLACE_PASS(row_, pass) == 0) continue;
      const std::size_t start = (row_ >> PNG_PASS_ROW_SHIFT(pass)) * pass_row_bytes(pass);
      for (int x = 0; x < PNG_PASS_COLS(info_.width, pass); ++x) {
        std::memcpy(&row[PNG_COL_FROM_PASS_COL(x, pass) * pixel], &passes_[pass][start + x * pixel],
                    pixel);
      }
    }
  }

  InputFile& input_;
  CodecTrap trap_;
  SeriesWarnings warnings_;
  png_structp png_ = nullptr;
  png_infop header_ = nullptr;
  ImageInfo info_;
  Metadata annotations_;
  std::string damaged_chunk_;
  int row_ = 0;
  bool interlaced_ = false;
  std::array<std::vector<std::byte>, PNG_INTERLACE_ADAM7_PASSES> passes_;
};

}  // namespace

std::unique_ptr<ImageDecoder> make_png_decoder(InputFile& input) {
  return std::make_unique<PngDecoder>(input);
}

}  // namespace jinc::io
