#include <cstring>

#include "io/exif.hpp"
#include "io/limits.hpp"
#include "io/tiff.hpp"
#include "io/tiff_rows.hpp"

namespace jinc::io {
namespace {

constexpr std::size_t search_step = 1 << 18;

class TiffDecoder final : public ImageDecoder {
 public:
  explicit TiffDecoder(InputFile& input) : input_(input), warnings_(input.name()) {
    if (input.read_at(0, 1).empty()) hold_pipe();
    size_ = input.position() + input.remaining().value_or(0);
    if (!open(0)) {
      damage_ = file_->take_error();
    } else if (!is_main_page()) {
      advance();
    }
  }

  bool is_followed_by_image() override {
    rows_.reset();
    return !is_lost_ && advance();
  }

  ImageInfo begin_image(std::uint64_t number) override {
    warnings_.begin_image(number);
    is_lost_ = !damage_.empty() || file_->handle() == nullptr;
    if (is_lost_) throw DamageError(input_.name(), "damaged TIFF: " + damage_);
    const std::string flaw = file_->take_error();
    if (!flaw.empty()) warnings_.warn("TIFF: " + flaw);
    TiffPage page = read_tiff_page(*file_, input_.name());
    page.info.metadata.color_space = color_space_;
    // What is left are remarks on tags, mostly on private ones that libtiff does not know.
    file_->take_warnings();
    if (++pages_ == 1) check_stack();
    rows_.emplace(*file_, page, input_.name(), warnings_);
    return page.info;
  }

  void read_row(std::span<std::byte> row) override { rows_->read_row(row); }

 private:
  /// A TIFF's parts may lie in any order, and its directory is often last.
  void hold_pipe() {
    is_held_ = true;
    input_.read_growing(held_, max_buffered_bytes);
    if (!input_.at_end()) {
      throw input_.error("a TIFF in a pipe is held whole, and this one is above the limit of " +
                         std::to_string(max_buffered_bytes >> 20) + " MiB; read it from a file");
    }
  }

  std::string bytes_at(std::uint64_t position, std::size_t count) const {
    if (!is_held_) return input_.read_at(position, count);
    const std::string_view all(reinterpret_cast<const char*>(held_.data()), size_);
    return std::string(position < size_ ? all.substr(position, count) : std::string_view());
  }

  /// Opens the TIFF at `start`, at its first directory.
  bool open(std::uint64_t start) {
    const auto read = [this, start](std::uint64_t offset, std::span<std::byte> bytes) {
      std::size_t done = 0;
      for (std::size_t count = 1; count > 0 && done < bytes.size(); done += count) {
        const std::string part =
            bytes_at(start + offset + done, std::min(search_step, bytes.size() - done));
        std::memcpy(&bytes[done], part.data(), count = part.size());
      }
      return done;
    };
    start_ = start;
    pages_ = 0;
    const std::string head = bytes_at(start, search_step);
    if (head.size() > 10 && head.compare(8, 3, "CR\2") == 0) throw raw_file("a Canon CR2");
    // "m" is no mapping, and "C" hands over an uncompressed strip in pieces.
    file_.emplace(TiffStorage{.read = read, .size = size_ - start}, "rmC");
    if (file_->handle() == nullptr) return false;
    if (file_->field<const std::uint8_t*>(TIFFTAG_DNGVERSION)) throw raw_file("a DNG");
    if (is_preview() && !file_->array<std::uint16_t, std::uint64_t>(TIFFTAG_SUBIFD).empty()) {
      throw raw_file("a NEF, ARW or the like");
    }
    exif_photo_side_ = file_->field<std::uint64_t>(TIFFTAG_EXIFIFD) ? longer_side() : 0;
    color_space_ = read_exif(head).color_space;
    return true;
  }

  DataError raw_file(const std::string& kind) const {
    return input_.error("this is a camera's raw file (" + kind +
                        "), which jinc does not read; develop it to a plain TIFF first");
  }

  std::uint32_t page_kind() const {
    return file_->field<std::uint32_t>(TIFFTAG_SUBFILETYPE).value_or(0);
  }
  bool is_preview() const { return (page_kind() & FILETYPE_REDUCEDIMAGE) != 0; }

  std::uint32_t longer_side() const {
    return std::max(file_->field<std::uint32_t>(TIFFTAG_IMAGEWIDTH).value_or(0),
                    file_->field<std::uint32_t>(TIFFTAG_IMAGELENGTH).value_or(0));
  }

  /// In a camera's TIFF, Exif makes the second directory a thumbnail without marking it as one.
  bool is_exif_thumbnail() const {
    constexpr std::uint32_t longest_side = 256;
    return pages_ == 1 && exif_photo_side_ > longest_side && longer_side() <= longest_side &&
           TIFFLastDirectory(file_->handle()) != 0;
  }

  /// Thumbnails and the levels of a pyramid are no pages, unless the file has nothing else.
  bool is_main_page() {
    if (is_exif_thumbnail()) return false;
    if (pages_ == 0 && TIFFLastDirectory(file_->handle()) != 0) return true;
    const bool is_mask = (page_kind() & FILETYPE_MASK) != 0;
    if (is_mask && !is_preview()) warnings_.warn("the TIFF's transparency mask is left out");
    return !is_mask && !is_preview();
  }

  /// Moves to the next page, or to a directory whose damage begin_image() will report.
  bool advance() {
    do {
      file_->take_error();
      if (TIFFLastDirectory(file_->handle()) != 0) {
        if (!open_joined_file()) return false;
      } else if (TIFFReadDirectory(file_->handle()) == 0) {
        damage_ = file_->take_error();
        if (damage_.empty()) warnings_.warn("the TIFF's list of pages ends in a loop");
        return !damage_.empty();
      }
    } while (!is_main_page());
    return true;
  }

  /// `cat` and FFmpeg's image2pipe put whole files one after another.
  bool open_joined_file() {
    for (std::uint64_t at = start_ + file_->extent(); at < size_; at += search_step) {
      const std::string bytes = bytes_at(at, search_step + 3);
      for (std::size_t i = 0; i < search_step && i < bytes.size(); ++i) {
        if (!has_tiff_signature(std::string_view(bytes).substr(i))) continue;
        if (open(at + i)) return true;
        if (file_->take_error().starts_with("truncated") && i == 0) {
          warnings_.warn("a further TIFF is left out, as it is cut short");
        }
      }
    }
    return false;
  }

  /// ImageJ gives a stack of over 4 GiB one directory, and the number of images only in words.
  void check_stack() {
    const std::string_view text = file_->field<const char*>(TIFFTAG_IMAGEDESCRIPTION).value_or("");
    if (text.starts_with("ImageJ=") && text.find("\nimages=") != text.npos &&
        text.find("\nimages=1\n") == text.npos && TIFFLastDirectory(file_->handle()) != 0) {
      warnings_.warn(
          "only the first image of this ImageJ stack is read, as the others have no directory");
    }
  }

  InputFile& input_;
  SeriesWarnings warnings_;
  bool is_held_ = false;
  std::vector<std::byte> held_;
  std::uint64_t size_ = 0;
  std::uint64_t start_ = 0;
  std::uint64_t pages_ = 0;  ///< Of the file at `start_`.
  std::uint32_t exif_photo_side_ = 0;
  ColorSpace color_space_ = ColorSpace::unknown;
  std::string damage_;    ///< Why the next directory cannot be read.
  bool is_lost_ = false;  ///< After such damage there is no way to further pages.
  std::optional<TiffFile> file_;
  std::optional<TiffRows> rows_;
};

}  // namespace

std::unique_ptr<ImageDecoder> make_tiff_decoder(InputFile& input) {
  return std::make_unique<TiffDecoder>(input);
}

}  // namespace jinc::io
