#include <algorithm>
#include <array>

#include "io/binary.hpp"
#include "io/errors.hpp"
#include "io/tiff.hpp"
#include "io/tiff_file.hpp"

namespace jinc::io {
namespace {

constexpr std::size_t strip_bytes = 256 << 10;
/// Classic TIFF ends at 4 GiB. This leaves room for tags, and for noise that Deflate enlarges.
constexpr std::uint64_t largest_classic_image = std::uint64_t{4000} << 20;

class TiffWriter final : public ImageWriter {
 public:
  explicit TiffWriter(OutputFile& output) : output_(output) {}

  void begin_image(const ImageInfo& info) override {
    if (!file_) open(info.metadata.tiff.is_big || info.bytes() > largest_classic_image);
    const std::size_t rows =
        std::clamp<std::size_t>(strip_bytes / info.row_bytes(), 1, info.height);
    strip_size_ = rows * info.row_bytes();
    strips_ = 0;
    set(TIFFTAG_IMAGEWIDTH, info.width);
    set(TIFFTAG_IMAGELENGTH, info.height);
    set(TIFFTAG_ROWSPERSTRIP, static_cast<std::uint32_t>(rows));
    set_samples(info);
    set_metadata(info.metadata);
    if (info.metadata.tiff.is_compressed && TIFFIsCODECConfigured(COMPRESSION_ADOBE_DEFLATE) != 0) {
      set(TIFFTAG_COMPRESSION, COMPRESSION_ADOBE_DEFLATE);
      set(TIFFTAG_ZIPQUALITY, 2);
      // Not every reader knows the predictor for floats.
      if (info.type != SampleType::f32) set(TIFFTAG_PREDICTOR, PREDICTOR_HORIZONTAL);
    }
  }

  void write_row(std::span<const std::byte> row) override {
    strip_.insert(strip_.end(), row.begin(), row.end());
    if (strip_.size() == strip_size_) write_strip();
  }

  void end_image() override {
    if (!strip_.empty()) write_strip();
    check(TIFFWriteDirectory(tiff()) == 1);
  }

 private:
  TIFF* tiff() const { return file_->handle(); }

  void open(bool is_big) {
    // Little-endian on every machine, so that all write the same file.
    file_ = std::make_unique<TiffFile>(
        TiffStorage{
            .read = [this](std::uint64_t at, auto bytes) { return output_.read_at(at, bytes); },
            .write = [this](std::uint64_t at, auto bytes) { output_.write_at(at, bytes); }},
        is_big ? "wl8" : "wl");
    check(tiff() != nullptr);
  }

  void check(bool succeeded) {
    const std::string cause = file_->take_error();
    if (succeeded) return;
    const bool is_full = cause.find("Maximum TIFF file size") != cause.npos;
    throw DataError(output_.name(),
                    "cannot write TIFF: " + cause +
                        (is_full ? "; a series of over 4 GiB fits in .pnm or .pam" : ""));
  }

  template <class... Values>
  void set(std::uint32_t tag, Values... values) {
    check(TIFFSetField(tiff(), tag, values...) == 1);
  }

  void set_samples(const ImageInfo& info) {
    set(TIFFTAG_SAMPLESPERPIXEL, info.channels);
    set(TIFFTAG_BITSPERSAMPLE, static_cast<int>(8 * sample_size(info.type)));
    set(TIFFTAG_SAMPLEFORMAT,
        info.type == SampleType::f32 ? SAMPLEFORMAT_IEEEFP : SAMPLEFORMAT_UINT);
    set(TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);

    const std::string type =
        info.color == Color::other ? info.metadata.tuple_type.value_or("") : "";
    const int available = info.color_channels();
    const bool is_rgb = info.color == Color::rgb || (type.starts_with("RGB") && available > 3);
    const bool is_cmyk = info.color == Color::cmyk || (type.starts_with("CMYK") && available > 4);
    set(TIFFTAG_PHOTOMETRIC, is_rgb    ? PHOTOMETRIC_RGB
                             : is_cmyk ? PHOTOMETRIC_SEPARATED
                                       : PHOTOMETRIC_MINISBLACK);
    std::vector<std::uint16_t> extras(info.channels - (is_rgb    ? 3
                                                       : is_cmyk ? 4
                                                                 : 1),
                                      EXTRASAMPLE_UNSPECIFIED);
    if (info.has_alpha) extras.back() = EXTRASAMPLE_UNASSALPHA;
    if (!extras.empty()) set(TIFFTAG_EXTRASAMPLES, static_cast<int>(extras.size()), extras.data());
  }

  void set_metadata(const Metadata& metadata) {
    if (metadata.orientation != 1) set(TIFFTAG_ORIENTATION, metadata.orientation);
    const Density density = metadata.density.value_or(Density{});
    // Printers count in inches. From about 25,000 dpi it is a microscope's scale, which is metric.
    const bool in_inches = density.absolute && std::max(density.x, density.y) < 1e6;
    const double scale = in_inches ? metres_per_inch : density.absolute ? 0.01 : 1;
    set(TIFFTAG_XRESOLUTION, density.x * scale);
    set(TIFFTAG_YRESOLUTION, density.y * scale);
    set(TIFFTAG_RESOLUTIONUNIT, in_inches          ? RESUNIT_INCH
                                : density.absolute ? RESUNIT_CENTIMETER
                                                   : RESUNIT_NONE);
    if (const auto& profile = metadata.icc_profile; !profile.empty()) {
      set(TIFFTAG_ICCPROFILE, static_cast<std::uint32_t>(profile.size()), profile.data());
    }
    for (const PngChunk& chunk : metadata.color_chunks) {
      if (chunk.type != "cHRM") continue;
      std::array<float, 8> points{};
      for (std::size_t i = 0; i < points.size(); ++i) {
        points[i] = static_cast<float>(number_at(chunk.data, 4 * i, 4)) / 100000;
      }
      set(TIFFTAG_WHITEPOINT, points.data());
      set(TIFFTAG_PRIMARYCHROMATICITIES, &points[2]);
    }
  }

  void write_strip() {
    const auto size = static_cast<tmsize_t>(strip_.size());
    check(TIFFWriteEncodedStrip(tiff(), strips_++, strip_.data(), size) == size);
    strip_.clear();
  }

  OutputFile& output_;
  std::unique_ptr<TiffFile> file_;
  std::vector<std::byte> strip_;
  std::size_t strip_size_ = 0;
  std::uint32_t strips_ = 0;
};

}  // namespace

std::unique_ptr<ImageWriter> make_tiff_writer(OutputFile& output) {
  return std::make_unique<TiffWriter>(output);
}

}  // namespace jinc::io
