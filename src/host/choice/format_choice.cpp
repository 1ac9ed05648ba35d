#include "choice/format_choice.hpp"

#include "choice/job.hpp"
#include "io/pixel_formats.hpp"
#include "io/text.hpp"
#include "jinc/format_names.hpp"

namespace jinc::choice {
namespace {

using detail::has_alpha;
using detail::is_grey;
using detail::is_rgb;
using detail::is_yuv;
using io::FileFormat;
using io::UsageError;

bool is_subsampled(const FrameFormat& format) { return format.pixels.chroma_step_x > 1; }

/// Without what only says how to take the samples.
FrameFormat bare(FrameFormat format) {
  format.pixels.siting = Siting::centered;
  format.matrix = ColorMatrix::unspecified;
  format.range = ColorRange::unspecified;
  return format;
}

/// With nothing said of its matrix and range, which then follow the source's.
FrameFormat default_destination(const Job& job, FrameFormat source) {
  source.matrix = ColorMatrix::unspecified;
  source.range = ColorRange::unspecified;
  if (!io::is_video(job.output_format)) return io::still_format(source, job.output_format);
  if (job.output_format == FileFormat::raw || job.input_format == FileFormat::y4m) return source;
  if (has_alpha(source) && detail::largest_value(source) != 255) {
    throw UsageError(
        job.output_name +
        ": Y4M has alpha only at 8 bits; choose --output-format yuva444p or yuv444p16");
  }
  return io::nearest_y4m_format(source);
}

FrameFormat asked_destination(const Job& job, const FrameFormat& source, const std::string& name) {
  FrameFormat format = named_format("--output-format", name);
  if (!can_hold(job.output_format, format)) {
    const FrameFormat nearest = io::is_video(job.output_format)
                                    ? io::nearest_y4m_format(format)
                                    : io::still_format(format, job.output_format);
    throw UsageError(job.output_name + ": " + io::name(job.output_format) + " cannot hold " + name +
                     "; ask for " + describe(nearest) + ", or write raw frames to .yuv or .raw");
  }
  // A name does not say where 4:2:0 chroma lies, and moving it would only soften it.
  if (format.pixels.chroma_step_y == 2 && source.pixels.chroma_step_y == 2)
    format.pixels.siting = source.pixels.siting;
  return io::is_video(job.output_format) ? format : io::still_format(format, job.output_format);
}

}  // namespace

FrameFormat named_format(const std::string& flag, const std::string& name) {
  if (const std::optional<FrameFormat> format = frame_format(name)) return *format;
  const std::string nearest(nearest_format_name(name));
  throw UsageError(flag + ": unknown format " + io::excerpt(name) +
                   (nearest.empty() ? ". " : "; did you mean " + nearest + "? ") +
                   "The usual ones are grey, y10, y10p, y16, srggb8, srggb10p, srggb12, rgb24, "
                   "rgb565, rgba, nv12, i420, yuyv and yuv444p, or their names in FFmpeg, V4L2, "
                   "GStreamer and libcamera");
}

std::string describe(const FrameFormat& format) {
  for (const detail::FormatName& entry : detail::formats::names) {
    if (bare(entry.format) == bare(format)) return entry.name;
  }
  const std::string kind = format.channels > 1 ? std::to_string(format.channels) + " channels"
                           : is_yuv(format)    ? "YUV"
                           : is_rgb(format)    ? "RGB"
                                               : "grey";
  const int white = detail::largest_value(format);
  return kind + (has_alpha(format) ? " with alpha" : "") +
         (white == 0 ? " in floats" : " up to " + std::to_string(white));
}

bool can_hold(FileFormat file, const FrameFormat& format) {
  if (file == FileFormat::y4m) return bare(io::nearest_y4m_format(format)) == bare(format);
  return file == FileFormat::raw || (!is_yuv(format) && !detail::is_rgb565(format));
}

Formats choose_formats(const Job& job, const FrameFormat& stated) {
  const JobArguments& given = job.arguments;
  FrameFormat source = stated;
  if (given.siting && is_subsampled(source)) source.pixels.siting = *given.siting;
  FrameFormat destination = given.output_format
                                ? asked_destination(job, source, *given.output_format)
                                : default_destination(job, source);
  if (given.siting && !is_subsampled(source)) {
    if (!is_subsampled(destination)) throw UsageError("--siting needs subsampled chroma");
    destination.pixels.siting = *given.siting;
  }
  if (job.output_format == FileFormat::y4m && job.input_format != FileFormat::y4m)
    destination.pixels = io::nearest_y4m_format(destination).pixels;

  // These two describe the input, unless it is not YUV, or says so itself and YUV is written.
  if (given.matrix) {
    if (!is_yuv(source) && !is_yuv(destination) && !(is_rgb(source) && is_grey(destination)))
      throw UsageError("--matrix needs YUV on one side, or RGB that becomes grey");
    const bool converts = stated.matrix != ColorMatrix::unspecified && is_yuv(destination);
    (is_yuv(source) && !converts ? source : destination).matrix = *given.matrix;
  }
  if (given.range) {
    const auto has_range = [](const FrameFormat& format, FileFormat file) {
      return is_yuv(format) || (is_grey(format) && io::is_video(file));
    };
    const bool of_source =
        has_range(source, job.input_format) && (is_yuv(source) || !is_yuv(destination));
    const bool of_destination = has_range(destination, job.output_format);
    if (!of_source && !of_destination)
      throw UsageError("--range needs YUV or grey video on one side");
    const bool converts = stated.range != ColorRange::unspecified && of_destination;
    (of_source && !converts ? source : destination).range = *given.range;
  }
  return {source, destination};
}

}  // namespace jinc::choice
