#include "io/file_format.hpp"

#include <sys/stat.h>

#include <algorithm>
#include <array>

#include "io/gap.hpp"
#include "io/jpeg.hpp"
#include "io/png.hpp"
#include "io/text.hpp"
#include "io/tiff.hpp"
#include "io/y4m.hpp"

namespace jinc::io {
namespace {

using namespace std::string_view_literals;

struct Extension {
  std::string_view text;
  FileFormat format;
};

constexpr Extension extensions[] = {
    {"pbm", FileFormat::pbm},    {"pgm", FileFormat::pgm},   {"ppm", FileFormat::ppm},
    {"pnm", FileFormat::pnm},    {"pam", FileFormat::pam},   {"pfm", FileFormat::pfm},
    {"png", FileFormat::png},    {"jpg", FileFormat::jpeg},  {"jpeg", FileFormat::jpeg},
    {"jpe", FileFormat::jpeg},   {"jfif", FileFormat::jpeg}, {"mjpg", FileFormat::jpeg},
    {"mjpeg", FileFormat::jpeg}, {"y4m", FileFormat::y4m},   {"yuv", FileFormat::raw},
    {"raw", FileFormat::raw},    {"tif", FileFormat::tiff},  {"tiff", FileFormat::tiff}};

/// A raw file may have any extension but these.
constexpr std::array foreign_extensions{"avi"sv, "avif"sv, "bmp"sv, "dng"sv, "exr"sv,
                                        "gif"sv, "heic"sv, "jxl"sv, "mkv"sv, "mov"sv,
                                        "mp4"sv, "webm"sv, "webp"sv};

struct Signature {
  std::size_t offset;
  std::string_view bytes;
  const char* name;
};

constexpr Signature foreign_signatures[] = {{0, "GIF8", "GIF"},
                                            {0, "IIRO", "an Olympus raw file"},
                                            {0, "IIU\0"sv, "a Panasonic raw file"},
                                            {0, "FUJIFILM", "a Fujifilm raw file"},
                                            {0, "BM", "BMP"},
                                            {8, "WEBP", "WebP"},
                                            {4, "ftyp", "MP4, HEIF or AVIF"},
                                            {0, "\x76\x2F\x31\x01", "OpenEXR"},
                                            {0, "\x1A\x45\xDF\xA3", "Matroska"},
                                            {0, "\x1F\x8B", "gzip"}};

bool starts_as_netpbm(InputFile& input) {
  if (input.starts_with("\xFF\xFE") || input.starts_with("\xFE\xFF")) return true;  // UTF-16.
  std::size_t start = input.starts_with("\xEF\xBB\xBF") ? 3 : 0;
  const auto at = [&](std::size_t index) {
    const std::string_view bytes = input.peek(index + 1);
    return index < bytes.size() ? bytes[index] : '\0';
  };
  while (start < 256 && is_space(at(start))) ++start;
  return at(start) == 'P' && "1234567fF"sv.find(at(start + 1)) != std::string_view::npos;
}

bool is_pipe_or_device(std::string_view path) {
  struct stat status {};
  return ::stat(std::string(path).c_str(), &status) == 0 && !S_ISREG(status.st_mode);
}

}  // namespace

std::optional<FileFormat> leading_format(InputFile& input) {
  if (starts_as_netpbm(input)) return FileFormat::netpbm;
  if (input.starts_with(jpeg_signature)) return FileFormat::jpeg;
  // libpng names what a transfer in text mode did to the rest of the signature.
  if (input.starts_with(png_signature.substr(0, 4))) return FileFormat::png;
  if (input.starts_with(y4m_signature)) return FileFormat::y4m;
  if (has_tiff_signature(input.peek(4))) return FileFormat::tiff;
  return std::nullopt;
}

FileFormat detect_format(InputFile& input, bool may_start_damaged) {
  if (input.at_end()) throw input.error("the input is empty");
  if (const auto format = leading_format(input)) return *format;
  for (const auto& [offset, bytes, foreign] : foreign_signatures) {
    const std::string_view start = input.peek(offset + bytes.size());
    if (start.size() > offset && start.substr(offset) == bytes) {
      throw input.error(std::string("this looks like ") + foreign +
                        ", which jinc does not read; convert it to Netpbm, PNG, JPEG, TIFF or Y4M");
    }
  }
  if (const auto format = peek_series_format(input, may_start_damaged)) return *format;
  const std::string extension = extension_of(input.name());
  if (!may_start_damaged && (extension == "mjpg" || extension == "mjpeg")) {
    throw input.error("it does not start with a JPEG; --skip-damaged looks for the first one");
  }
  throw input.error(
      "not a Netpbm, PNG, JPEG, TIFF or Y4M file; for frames with no header give --raw, --width "
      "and "
      "--height, and pipe other video through 'ffmpeg -i IN -f yuv4mpegpipe -'");
}

FileFormat output_format(std::string_view output_path, std::string_view input_path,
                         FileFormat input_format) {
  const std::string extension = extension_of(output_path);
  const auto refuse = [&](const std::string& cause) {
    return UsageError(std::string(output_path) + ": " + cause);
  };
  if (extension.empty()) return input_format;
  for (const auto& [text, format] : extensions) {
    if (text == extension) return format;
  }
  const bool foreign =
      std::count(foreign_extensions.begin(), foreign_extensions.end(), extension) > 0;
  if (!foreign && (input_format == FileFormat::raw || extension == extension_of(input_path) ||
                   is_pipe_or_device(output_path))) {
    return input_format;
  }
  throw refuse("jinc does not write ." + extension +
               "; use .pbm, .pgm, .ppm, .pnm, .pam, .pfm, .png, .jpg, .tif, .y4m, .yuv or .raw");
}

}  // namespace jinc::io
