#include <png.h>

#include <array>
#include <bit>
#include <cstring>

#include "io/codec_trap.hpp"
#include "io/exif.hpp"
#include "io/limits.hpp"
#include "io/png.hpp"

namespace jinc::io {
namespace {

/// `types` are names of four letters, each followed by a zero.
template <std::size_t Size>
void handle_chunks(png_structp png, int handling, const char (&types)[Size]) {
  png_set_keep_unknown_chunks(png, handling, reinterpret_cast<png_const_bytep>(types), Size / 5);
}

class PngReader final : public ImageReader {
 public:
  explicit PngReader(InputFile& input) : input_(input), trap_(input.name(), "damaged PNG") {}
  ~PngReader() override { png_destroy_read_struct(&png_, &header_, nullptr); }

  std::optional<ImageInfo> next_image() override {
    if (png_ != nullptr && !input_.starts_with(png_signature)) return std::nullopt;
    restart();
    trap_.run([&] { png_read_info(png_, header_); });
    info_ = {};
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
    row_ = 0;
    interlaced_ = png_get_interlace_type(png_, header_) != PNG_INTERLACE_NONE;
    if (interlaced_) read_passes();
    return info_;
  }

  void read_row(std::span<std::byte> row) override {
    interlaced_ ? gather_row(row) : decode_row(row);
    if (++row_ == info_.height) trap_.run([&] { png_read_end(png_, nullptr); });
  }

 private:
  void restart() {
    png_destroy_read_struct(&png_, &header_, nullptr);
    png_ = png_create_read_struct(PNG_LIBPNG_VER_STRING, &trap_, on_error, on_warning);
    header_ = png_create_info_struct(png_);
    if (header_ == nullptr) throw std::bad_alloc();
    trap_.run([&] {
      png_set_read_fn(png_, this, on_read);
      png_set_user_limits(png_, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
      png_set_option(png_, PNG_SKIP_sRGB_CHECK_PROFILE, PNG_OPTION_ON);
      png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
      handle_chunks(png_, PNG_HANDLE_CHUNK_AS_DEFAULT, "iCCP\0pHYs");
      // As bytes, because libpng would fill in the chunks that it takes others to imply.
      handle_chunks(png_, PNG_HANDLE_CHUNK_ALWAYS, "gAMA\0cHRM\0sRGB\0cICP\0eXIf\0acTL");
    });
  }

  static void on_error(png_structp png, const char* text) {
    static_cast<CodecTrap*>(png_get_error_ptr(png))->fail(text);
  }

  /// libpng only warns of these two, though they mean that the pixels are not what was saved.
  static void on_warning(png_structp png, const char* text) {
    for (const char* fatal : {"IDAT: Too much image data", "IDAT: incorrect data check"}) {
      if (std::strcmp(text, fatal) == 0) on_error(png, text);
    }
  }

  static void on_read(png_structp png, png_bytep data, std::size_t size) {
    auto& self = *static_cast<PngReader*>(png_get_io_ptr(png));
    self.trap_.shield([&] {
      if (self.input_.read(std::as_writable_bytes(std::span(data, size))) < size) {
        throw self.input_.error("truncated: the PNG ends before its last chunk");
      }
    });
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
    if (png_uint_32 x = 0, y = 0; png_get_pHYs(png_, header_, &x, &y, &kind) != 0) {
      metadata.density = {1.0 * x, 1.0 * y, kind == PNG_RESOLUTION_METER};
    }
    png_unknown_chunkp chunks = nullptr;
    const int count = png_get_unknown_chunks(png_, header_, &chunks);
    for (const png_unknown_chunk& chunk : std::span(chunks, count)) {
      const std::string type(chunk.name, chunk.name + 4);
      if (type == "acTL") {
        warn(input_.name(), "only the still image of an animated PNG is read");
      } else if (type == "eXIf") {
        metadata.orientation = exif_orientation({chunk.data, chunk.size});
      } else {
        metadata.color_chunks.push_back({type, {chunk.data, chunk.data + chunk.size}});
      }
    }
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
  png_structp png_ = nullptr;
  png_infop header_ = nullptr;
  ImageInfo info_;
  int row_ = 0;
  bool interlaced_ = false;
  std::array<std::vector<std::byte>, PNG_INTERLACE_ADAM7_PASSES> passes_;
};

}  // namespace

std::unique_ptr<ImageReader> make_png_reader(InputFile& input) {
  return std::make_unique<PngReader>(input);
}

}  // namespace jinc::io
