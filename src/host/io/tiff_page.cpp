#include "io/tiff_page.hpp"

#include <algorithm>
#include <cmath>

#include "io/binary.hpp"
#include "io/limits.hpp"

namespace jinc::io {
namespace {

constexpr std::uint16_t photometric_linear_raw = 34892;

class PageReader {
 public:
  PageReader(TiffFile& file, const std::string& name) : file_(file), name_(name) {}

  TiffPage read() {
    ImageInfo& info = page_.info;
    info.width = checked_count(name_, "width", long_field(TIFFTAG_IMAGEWIDTH), max_width);
    info.height = checked_count(name_, "height", long_field(TIFFTAG_IMAGELENGTH), max_height);
    if (long_field(TIFFTAG_IMAGEDEPTH) > 1) throw refusal("is a volume (ImageDepth)");
    read_compression();
    read_sample_type();
    read_channels(read_photometric());
    read_metadata();
    check_size(name_, "one row", info.row_bytes(), max_row_bytes);
    return page_;
  }

 private:
  int short_field(std::uint32_t tag, std::uint16_t otherwise) const {
    return file_.field<std::uint16_t>(tag).value_or(otherwise);
  }
  std::uint32_t long_field(std::uint32_t tag) const {
    return file_.field<std::uint32_t>(tag).value_or(0);
  }
  DataError refusal(const std::string& what) const {
    return {name_, "this TIFF " + what + ", which jinc does not read"};
  }

  void read_compression() {
    compression_ = static_cast<std::uint16_t>(short_field(TIFFTAG_COMPRESSION, COMPRESSION_NONE));
    if (TIFFIsCODECConfigured(compression_) != 0) return;
    const TIFFCodec* codec = TIFFFindCODEC(compression_);
    const bool is_jpeg_2000 = compression_ == COMPRESSION_JP2000 || compression_ == 33003 ||
                              compression_ == 33005;  // The last two are Aperio's.
    throw refusal("has " + (codec != nullptr ? codec->name + std::string(" compression")
                            : is_jpeg_2000   ? "JPEG 2000 compression"
                                             : "compression " + std::to_string(compression_)));
  }

  void read_sample_type() {
    const int format = short_field(TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_UINT);
    const int bits = page_.bits = short_field(TIFFTAG_BITSPERSAMPLE, 1);
    const std::string size = "has " + std::to_string(bits) + "-bit ";
    page_.is_float = format == SAMPLEFORMAT_IEEEFP;
    if (format == SAMPLEFORMAT_INT) throw refusal(size + "signed samples");
    if (format > SAMPLEFORMAT_VOID) throw refusal("has complex samples");
    if (page_.is_float ? bits != 16 && bits != 32 && bits != 64 : bits < 1 || bits > 16) {
      throw refusal(size + (page_.is_float ? "float samples" : "integer samples"));
    }
    page_.info.type = page_.is_float ? SampleType::f32
                      : bits > 8     ? SampleType::u16
                                     : SampleType::u8;
    page_.info.max_value = page_.is_float ? 0 : (1 << std::max(bits, 8)) - 1;
    page_.samples = checked_count(name_, "number of channels",
                                  short_field(TIFFTAG_SAMPLESPERPIXEL, 1), max_pam_depth);
    page_.has_planes =
        page_.samples > 1 && short_field(TIFFTAG_PLANARCONFIG, 0) == PLANARCONFIG_SEPARATE;
  }

  /// Returns how many of a pixel's samples make its colour.
  int read_photometric() {
    Color& color = page_.info.color;
    const int photometric = short_field(TIFFTAG_PHOTOMETRIC, guessed_photometric());
    switch (photometric) {
      case PHOTOMETRIC_MINISWHITE: page_.is_inverted = true; return 1;
      case PHOTOMETRIC_MINISBLACK: return 1;
      case PHOTOMETRIC_RGB: color = Color::rgb; return 3;
      case PHOTOMETRIC_PALETTE: read_palette(); return 1;
      case PHOTOMETRIC_YCBCR: return page_.samples == 1 ? 1 : prepare_ycbcr();
      case PHOTOMETRIC_SEPARATED:
        if (short_field(TIFFTAG_INKSET, INKSET_CMYK) != INKSET_CMYK || page_.samples < 4) {
          throw refusal("has inks other than CMYK");
        }
        color = Color::cmyk;
        return 4;
      case PHOTOMETRIC_CIELAB:
      case PHOTOMETRIC_ICCLAB:
      case PHOTOMETRIC_ITULAB: throw refusal("has Lab colour");
      case PHOTOMETRIC_LOGL:
      case PHOTOMETRIC_LOGLUV: throw refusal("has LogLuv colour");
      case PHOTOMETRIC_CFA:
      case photometric_linear_raw: throw refusal("is a camera's raw file");
      default: throw refusal("has photometric interpretation " + std::to_string(photometric));
    }
  }

  /// The tag is required, but some fax and camera software leaves it out.
  std::uint16_t guessed_photometric() const {
    if (page_.samples >= 3) return PHOTOMETRIC_RGB;
    return page_.bits == 1 ? PHOTOMETRIC_MINISWHITE : PHOTOMETRIC_MINISBLACK;
  }

  int prepare_ycbcr() {
    if (page_.bits != 8 || page_.samples != 3) throw refusal("has YCbCr that is not 3 x 8 bits");
    page_.info.color = Color::rgb;
    page_.is_ycbcr = compression_ != COMPRESSION_JPEG || page_.has_planes;
    if (!page_.is_ycbcr) TIFFSetField(file_.handle(), TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);
    return 3;
  }

  void read_palette() {
    std::uint16_t* maps[3] = {};
    if (page_.is_float || page_.bits > 8 ||
        TIFFGetField(file_.handle(), TIFFTAG_COLORMAP, &maps[0], &maps[1], &maps[2]) != 1) {
      throw refusal("has a palette that is missing or has more than 256 colours");
    }
    for (int entry = 0; entry < 1 << page_.bits; ++entry) {
      for (const std::uint16_t* map : maps) page_.palette.push_back(map[entry]);
    }
    // The standard has 16 bits. Programs fill them from 8 by repeating or shifting the byte, and
    // some old ones store it as it is. The high byte undoes the first two.
    if (*std::max_element(page_.palette.begin(), page_.palette.end()) > 255) {
      for (std::uint16_t& level : page_.palette) level >>= 8;
    }
    page_.info.color = Color::rgb;
  }

  void read_channels(int color_samples) {
    ImageInfo& info = page_.info;
    const int extras = page_.samples - color_samples;
    if (extras < 0) throw DamageError(name_, "the TIFF has too few channels for its colours");
    info.channels = page_.palette.empty() ? page_.samples : 3 + extras;
    if (extras == 0) return;

    const auto kinds = file_.array<std::uint16_t, std::uint16_t>(TIFFTAG_EXTRASAMPLES);
    const int last = kinds.empty() ? EXTRASAMPLE_UNSPECIFIED : kinds.back();
    page_.is_premultiplied = last == EXTRASAMPLE_ASSOCALPHA;
    info.has_alpha = last != EXTRASAMPLE_UNSPECIFIED || (extras == 1 && lacks_extra_samples_tag());
    if (extras == (info.has_alpha ? 1 : 0)) return;
    if (page_.is_inverted || !page_.palette.empty()) {
      throw refusal("has inverted grey or a palette beside further channels");
    }
    if (info.color != Color::grey) {
      info.metadata.tuple_type = std::string(info.color == Color::rgb ? "RGB" : "CMYK") +
                                 (info.has_alpha ? "_EXTRA_ALPHA" : "_EXTRA");
    }
    info.color = Color::other;
  }

  /// OpenCV writes RGBA so. libtiff then makes up the tag, and only its warning tells.
  bool lacks_extra_samples_tag() {
    const std::vector<std::string> warnings = file_.take_warnings();
    return page_.info.color == Color::rgb &&
           std::any_of(warnings.begin(), warnings.end(), [](const std::string& text) {
             return text.find("as ExtraSamples") != text.npos;
           });
  }

  void read_metadata() {
    Metadata& metadata = page_.info.metadata;
    const auto profile = file_.array<std::uint32_t, std::uint8_t>(TIFFTAG_ICCPROFILE);
    metadata.icc_profile.assign(profile.begin(), profile.end());
    metadata.orientation = std::clamp(short_field(TIFFTAG_ORIENTATION, 1), 1, 8);
    const float x = file_.field<float>(TIFFTAG_XRESOLUTION).value_or(0);
    metadata.density = density_from(x, file_.field<float>(TIFFTAG_YRESOLUTION).value_or(x),
                                    short_field(TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH));
    // ImageJ keeps a microscope's scale in pixels per micrometre, and names the unit only here.
    const std::string_view description =
        file_.field<const char*>(TIFFTAG_IMAGEDESCRIPTION).value_or("");
    for (const char* unit : {"\nunit=micron\n", "\nunit=um\n", "\nunit=\\u00B5m\n"}) {
      if (!description.starts_with("ImageJ=") || description.find(unit) == description.npos)
        continue;
      constexpr double per_centimetre = 1e4;
      metadata.density = density_from(
          x * per_centimetre, file_.field<float>(TIFFTAG_YRESOLUTION).value_or(x) * per_centimetre,
          RESUNIT_CENTIMETER);
    }
    metadata.tiff = {.is_compressed = compression_ != COMPRESSION_NONE,
                     .is_big = TIFFIsBigTIFF(file_.handle()) != 0};
    read_primaries(metadata);
  }

  void read_primaries(Metadata& metadata) const {
    const float* white = file_.field<const float*>(TIFFTAG_WHITEPOINT).value_or(nullptr);
    const float* primaries =
        file_.field<const float*>(TIFFTAG_PRIMARYCHROMATICITIES).value_or(nullptr);
    if (white == nullptr || primaries == nullptr) return;
    std::string words;
    for (int i = 0; i < 8; ++i) {
      const float value = i < 2 ? white[i] : primaries[i - 2];
      if (!(value >= 0 && value <= 1)) return;
      words += big_endian_bytes(static_cast<std::uint64_t>(std::lround(value * 100000)), 4);
    }
    metadata.color_chunks.push_back({"cHRM", words});
    if (!metadata.has_chunks_other_than_srgb()) metadata.color_chunks.clear();
  }

  TiffFile& file_;
  const std::string& name_;
  TiffPage page_;
  std::uint16_t compression_ = COMPRESSION_NONE;
};

}  // namespace

TiffPage read_tiff_page(TiffFile& file, const std::string& name) {
  return PageReader(file, name).read();
}

}  // namespace jinc::io
