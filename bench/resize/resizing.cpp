#include "resize/resizing.hpp"

#include <cstring>
#include <random>
#include <stdexcept>

#include "timed_backend.hpp"

namespace jinc::bench {

AlignedFrame::AlignedFrame(const FrameFormat& format, FrameSize size) {
  const FrameLayout layout =
      format.frame_layout(size, (format.row_bytes(0, size.width) + 127) / 128 * 128);
  lines_.resize(layout.size / sizeof(Line) + 1);
  view_ = layout.view(lines_[0].bytes);
  std::minstd_rand random;
  const int bits = format.pixels.bits;
  for (Line& line : lines_) {
    for (std::size_t at = 0; at < sizeof line; at += 4) {
      const float real = static_cast<float>(random() % 1000) / 1000;
      const auto words =
          static_cast<std::uint32_t>(random() & (bits == 8 ? ~0U : ((1U << bits) - 1) * 0x10001));
      if (format.encoding == Encoding::float32) {
        std::memcpy(line.bytes + at, &real, 4);
      } else {
        std::memcpy(line.bytes + at, &words, 4);
      }
    }
  }
}

PipelineOptions options_for(const Resizing& resizing, const char* format) {
  return {.source = frame_format(format).value_or(FrameFormat{}),
          .source_size = resizing.from,
          .destination_size = resizing.to,
          .backend = timed_backend(),
          .resize = Resize{.filter = ResizeFilter::lanczos}};
}

ResizeJob jinc_resize_job(const PipelineOptions& options) {
  struct State {
    OwnedPipeline pipeline;
    AlignedFrame source, destination;
    std::vector<std::byte> workspace;
  };
  const auto state = std::make_shared<State>(
      State{OwnedPipeline(options),
            {options.source, options.source_size},
            {options.destination.value_or(options.source), options.destination_size},
            {}});
  state->workspace.resize(state->pipeline.view().workspace_size());
  return [state] {
    const Status status = state->pipeline.view().run(state->source.view(),
                                                     state->destination.view(), state->workspace);
    if (status != Status::ok) throw std::runtime_error(message(status));
  };
}

}  // namespace jinc::bench
