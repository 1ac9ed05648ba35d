#include <array>

#include "choice/raw_geometry.hpp"
#include "cli/background.hpp"
#include "cli/progress.hpp"
#include "cli/video_output.hpp"
#include "io/pixel_formats.hpp"
#include "io/raw.hpp"
#include "io/y4m.hpp"
#include "jinc/threads.hpp"

namespace jinc::cli {
namespace {

PipelineOptions video_options(const FilterJob& job, const io::VideoInfo& input) {
  if (job.arguments.raw.format) return job.raw_options();
  return job.frame_options(io::y4m_format(input), {input.layout.width, input.layout.height});
}

class FrameFilter {
 public:
  FrameFilter(const FilterJob& job, const io::VideoInfo& input)
      : job_(job),
        input_(input),
        options_(video_options(job, input)),
        output_(job, options_, &input) {}

  void filter(const io::Frame& source, io::Frame& result) {
    const FrameFormat destination = options_.destination.value_or(options_.source);
    const bool has_own_chroma = destination.pixels.layout == PixelLayout::planar;
    run(source, source.interlaced || (source.chroma_interlaced && !has_own_chroma), result);
    if (source.chroma_interlaced != source.interlaced && has_own_chroma) {
      run(source, source.chroma_interlaced, for_chroma_);
      io::copy_chroma(output_.info.layout, for_chroma_, result);
    }
    result.notes = source.notes;
    // New tags say that alpha has the full range.
    if (output_.info.tags != input_.tags) result.notes.studio_alpha = false;
  }

  io::FrameWriter& writer() const { return *output_.writer; }

 private:
  void run(const io::Frame& source, bool interlaced, io::Frame& result) {
    PipelineOptions options = options_;
    options.interlaced |= interlaced;
    // A stream may mix frames and fields.
    std::optional<OwnedPipeline>& pipeline = pipelines_[options.interlaced ? 1 : 0];
    if (!pipeline) pipeline = job_.plan(options);
    scheduler_.set_threads(job_.threads_for(*pipeline));
    result.bytes.resize(output_.info.layout.size);
    require(scheduler_.run(*pipeline, input_.layout.view(source.bytes.data()),
                           output_.info.layout.view(result.bytes.data())));
  }

  const FilterJob& job_;
  const io::VideoInfo& input_;
  PipelineOptions options_;
  VideoOutput output_;
  std::array<std::optional<OwnedPipeline>, 2> pipelines_;
  StripeScheduler scheduler_{1};
  io::Frame for_chroma_;
};

}  // namespace

void filter_video(const FilterJob& job) {
  const auto& raw = job.arguments.raw;
  const auto reader = raw.format ? io::make_raw_reader(job.input, raw_geometry(raw))
                                 : io::make_y4m_reader(job.input);
  FrameFilter filter(job, reader->info());
  std::vector<io::Frame> sources(job.threaded() ? Background::tasks_in_flight : 1);
  std::vector<io::Frame> results(sources.size());
  Background writing(job.threaded());
  Background filtering(job.threaded());

  Progress progress;
  std::uint64_t frames = 0;
  for (std::uint64_t start = job.input.position(); reader->read(sources[frames % sources.size()]);
       start = job.input.position()) {
    filtering.post([&, slot = frames % sources.size()] {
      filter.filter(sources[slot], results[slot]);
      writing.post([&, slot] { filter.writer().write(results[slot]); });
    });
    const auto remaining = job.input.remaining();
    ++frames;
    progress.update("frame", frames,
                    remaining ? frames + *remaining / (job.input.position() - start) : 0);
  }
  filtering.finish();
  writing.finish();
  if (frames == 0 && !io::is_video(job.output_format))
    throw job.input.error("the stream has no frames");
}

}  // namespace jinc::cli
