#include "cli/image_sink.hpp"

#include "cli/background.hpp"
#include "cli/video_output.hpp"
#include "io/errors.hpp"
#include "io/pixel_formats.hpp"

namespace jinc::cli {
namespace {

class StillSink final : public ImageSink {
 public:
  explicit StillSink(const FilterJob& job)
      : file_(job.open_image_writer()), writer_(*file_, job.threaded()) {}

  void begin(const io::ImageInfo& source, const PipelineOptions& planned) override {
    writer_.begin_image(io::image_of(planned.destination.value_or(planned.source),
                                     planned.destination_size, source));
  }
  void write(const Rows& rows) override { writer_.write_row(rows[0]); }
  void end() override { writer_.end_image(); }
  void finish() override { writer_.finish(); }

 private:
  std::unique_ptr<io::ImageWriter> file_;
  BackgroundWriter writer_;
};

class FrameSink final : public ImageSink {
 public:
  explicit FrameSink(const FilterJob& job)
      : job_(job),
        frames_(job.threaded() ? Background::tasks_in_flight : 1),
        writing_(job.threaded()) {}

  void begin(const io::ImageInfo& source, const PipelineOptions& planned) override {
    if (!output_) {
      output_.emplace(job_, first_ = planned, nullptr);
      if (source.metadata.orientation != 1)
        io::warn(
            job_.output.name(),
            "video has no place for the orientation, so the picture will show turned or mirrored");
    }
    if (planned.destination != first_.destination ||
        planned.destination_size != first_.destination_size) {
      throw io::UsageError(job_.output.name() +
                           ": the images differ in size or format, and a video's frames cannot");
    }
    next_rows_ = {};
  }

  void write(const Rows& rows) override {
    frame().bytes.resize(output_->info.layout.size);
    const FrameView<std::byte> view = output_->info.layout.view(frame().bytes.data());
    for (int plane = 0; plane < max_planes; ++plane) {
      if (!rows[plane].empty())
        std::ranges::copy(rows[plane], view.row(plane, next_rows_[plane]++));
    }
  }

  void end() override {
    writing_.post([this, &whole = frame()] { output_->writer->write(whole); });
    ++written_;
  }

  void finish() override { writing_.finish(); }

 private:
  io::Frame& frame() { return frames_[written_ % frames_.size()]; }

  const FilterJob& job_;
  PipelineOptions first_;
  std::optional<VideoOutput> output_;
  std::vector<io::Frame> frames_;
  std::size_t written_ = 0;
  std::array<int, max_planes> next_rows_{};
  Background writing_;
};

}  // namespace

std::unique_ptr<ImageSink> open_sink(const FilterJob& job) {
  if (io::is_video(job.output_format)) return std::make_unique<FrameSink>(job);
  return std::make_unique<StillSink>(job);
}

}  // namespace jinc::cli
