#include "io/series.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "io/codecs.hpp"
#include "io/limits.hpp"
#include "io/photo_trailer.hpp"

namespace jinc::io {
namespace {

class SeriesReader final : public ImageReader {
 public:
  SeriesReader(InputFile& input, FileFormat format, const ImageReaderOptions& options)
      : input_(input), format_(format), options_(options) {}

  std::optional<ImageInfo> next_image() override {
    while (find_image()) {
      const std::uint64_t start = input_.position();
      try {
        ImageInfo info = begin_image();
        if (options_.skip_damaged) hold(info);
        return info;
      } catch (const DamageError& error) {
        if (!options_.skip_damaged && images_ == 1) throw;
        skip_or_refuse(error, start);
      }
    }
    if (skipped_ == images_) throw input_.error("no image in it is undamaged");
    return std::nullopt;
  }

  void read_row(std::span<std::byte> row) override {
    if (options_.skip_damaged) {
      std::copy_n(&held_[row.size() * rows_sent_++], row.size(), row.begin());
      return;
    }
    try {
      decoder().read_row(row);
    } catch (const DamageError& error) {
      if (images_ == 1) throw;
      throw refusal(error);
    }
  }

 private:
  ImageDecoder& decoder() {
    std::unique_ptr<ImageDecoder>& decoder = decoders_[format_];
    if (!decoder) decoder = make_decoder(input_, format_, options_.skip_damaged);
    return *decoder;
  }

  /// Moves to the start of the next image; false if there is none.
  bool find_image() {
    if (images_ == 0 && leading_format(input_) == format_) return true;
    // A TIFF lists its pages itself.
    if (format_ == FileFormat::tiff) return decoder().is_followed_by_image();
    const bool after_damage = std::exchange(after_damage_, false);
    if (images_ > 0 && !after_damage && decoder().is_followed_by_image()) return true;
    Gap gap;
    do {
      gap = skip_gap(input_);
      // What is left of a damaged image has had its warning, and is no sign of a trailer.
      if (after_damage) gap = {.next = gap.next, .is_multipart = gap.is_multipart};
      check(gap);
    } while (trailer_ && trailer_->skip_attachment(input_, gap));
    format_ = gap.next.value_or(format_);
    return gap.next.has_value();
  }

  void check(const Gap& gap) {
    const std::string place = "after image " + std::to_string(images_);
    if (images_ == 0) {
      if (gap.has_data) warn(input_.name(), "the data before the first whole image is skipped");
    } else if (format_ == FileFormat::netpbm && gap.bytes > 0 && !gap.is_multipart) {
      // Netpbm has no end marker, so spare data may just as well mean that the header is wrong.
      if (gap.has_data && !gap.next && !has_spare_data_ && !options_.skip_damaged) {
        throw input_.error("more data follows image " + std::to_string(images_) +
                           " than its header announces, and it is not another image");
      }
      if (std::exchange(has_spare_data_, true)) return;
      warn(input_.name(), std::to_string(gap.bytes) + " bytes " + place +
                              " are skipped; they are padding, or its header is wrong");
    } else if (gap.has_remnant) {
      warn(input_.name(), "an image " + place + " is left out, as its start is damaged");
    }
  }

  ImageInfo begin_image() {
    ++images_;
    trailer_.reset();
    if (format_ != FileFormat::jpeg) return decoder().begin_image(images_);

    const JpegHeader header = peek_jpeg_header(input_);
    if (header.is_cut || (options_.skip_damaged && !header.is_whole)) {
      // A decoder would trust a broken segment's length, and pass over the frames that follow.
      input_.skip(header.length);
      throw DamageError(input_.name(), "truncated: the JPEG's header is cut short, or broken");
    }
    ImageInfo info = decoder().begin_image(images_);
    info.metadata.complete_from(header.metadata);
    trailer_.emplace(header, images_ > 1);
    return info;
  }

  void hold(const ImageInfo& info) {
    if (info.bytes() > max_buffered_bytes) {
      throw DamageError(input_.name(), "it is too large to hold whole");
    }
    held_.clear();
    rows_sent_ = 0;
    for (int y = 0; y < info.height; ++y) {
      held_.resize(held_.size() + info.row_bytes());
      decoder().read_row(std::span(held_).last(info.row_bytes()));
    }
  }

  DataError refusal(const DamageError& error) const {
    return input_.error(error.cause() + " (image " + std::to_string(images_) +
                        "; --skip-damaged leaves such images out)");
  }

  void skip_or_refuse(const DamageError& error, std::uint64_t start) {
    if (!options_.skip_damaged) throw refusal(error);
    warn(input_.name(), "image " + std::to_string(images_) + " is skipped: " + error.cause());
    if (input_.position() == start && format_ != FileFormat::tiff) input_.discard(1);
    ++skipped_;
    after_damage_ = true;
  }

  InputFile& input_;
  FileFormat format_;
  ImageReaderOptions options_;
  std::map<FileFormat, std::unique_ptr<ImageDecoder>> decoders_;
  std::optional<PhotoTrailer> trailer_;
  std::uint64_t images_ = 0;
  std::uint64_t skipped_ = 0;
  bool after_damage_ = false;
  bool has_spare_data_ = false;
  std::vector<std::byte> held_;
  std::size_t rows_sent_ = 0;
};

}  // namespace

std::unique_ptr<ImageReader> make_series_reader(InputFile& input, FileFormat format,
                                                const ImageReaderOptions& options) {
  return std::make_unique<SeriesReader>(input, format, options);
}

}  // namespace jinc::io
