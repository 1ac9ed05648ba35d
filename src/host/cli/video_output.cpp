#include "cli/video_output.hpp"

#include "choice/resize_choice.hpp"
#include "io/limits.hpp"
#include "io/pixel_formats.hpp"
#include "io/raw.hpp"
#include "io/y4m.hpp"

namespace jinc::cli {

VideoOutput::VideoOutput(const FilterJob& job, const PipelineOptions& planned,
                         const io::VideoInfo* input) {
  const FrameFormat format = planned.destination.value_or(planned.source);
  const FrameSize size = planned.destination_size;
  keeps_format = input != nullptr && format == planned.source;
  // Padding is kept only where the frames keep their size and format.
  const bool keeps_layout =
      keeps_format && size == planned.source_size && job.output_format == job.input_format;
  info = {.format = format.pixels,
          .layout = keeps_layout ? input->layout : format.frame_layout(size)};
  require(info.layout.status);
  io::check_size(job.output.name(), "one frame", info.layout.size);

  if (job.output_format == io::FileFormat::y4m) {
    if (input != nullptr) info.tags = input->tags;
    if (!keeps_format || info.tags.empty() || job.arguments.range)
      info.tags = io::y4m_tags(format, job.arguments.interlaced, info.tags);
    if (job.arguments.resizes() && job.input_format == io::FileFormat::y4m)
      correct_pixel_aspect(job.arguments.resize, planned, info.tags);
    writer = io::make_y4m_writer(job.output, info);
  } else if (job.output_format == io::FileFormat::raw) {
    writer = io::make_raw_writer(job.output);
  } else {
    writer = io::make_frame_image_writer(job.open_image_writer(), io::image_of(format, size));
  }
  const bool is_new = size != planned.source_size ||
                      format.pixels.chroma_step_x != planned.source.pixels.chroma_step_x ||
                      format.pixels.chroma_step_y != planned.source.pixels.chroma_step_y;
  if (is_new) io::warn_if_odd(job.output.name(), info);
}

}  // namespace jinc::cli
