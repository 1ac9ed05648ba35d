#include "cli/background.hpp"
#include "cli/image_sink.hpp"
#include "cli/progress.hpp"
#include "io/pixel_formats.hpp"
#include "io/row_order.hpp"
#include "io/transfer_curve.hpp"
#include "jinc/detail/pipeline/threaded_stream.hpp"
#include "jinc/owning.hpp"

namespace jinc::cli {
namespace {

OwnedKernel in_row_order(KernelView kernel, bool bottom_up) {
  std::vector<double> taps;
  const auto width = static_cast<std::size_t>(kernel.extent.width);
  for (int y = 0; y < kernel.extent.height; ++y) {
    const auto row =
        kernel.taps.subspan((bottom_up ? kernel.extent.height - 1 - y : y) * width, width);
    taps.insert(taps.end(), row.begin(), row.end());
  }
  return {std::move(taps), kernel.extent};
}

class FilteringWriter final : public io::ImageWriter {
 public:
  FilteringWriter(const FilterJob& job, ImageSink& sink) : job_(job), sink_(sink) {}

  void begin_image(const io::ImageInfo& given) override {
    io::ImageInfo info = given;
    PipelineOptions options = job_.pipeline_options(io::format_of(info), {info.width, info.height},
                                                    info.metadata.orientation);
    if (options.resize && info.color == io::Color::cmyk) {
      // The library gives every channel the colour's brightness, and these count ink.
      Color& color = options.resize->background;
      color = {1 - color.red, 1 - color.green, 1 - color.blue, color.alpha};
    }
    if (options.linear) options.transfer = transfer_of(info);
    white_ = 1;
    if (options.linear || job_.arguments.output_format || io::is_video(job_.output_format)) {
      // The library's floats have white at 1, and a PFM's have it at the scale.
      if (info.type == SampleType::f32) white_ = info.white();
      info.metadata.pfm_scale /= white_;
      options.offset /= white_;
      options.border_value /= white_;
    }
    // Planning can take longer than filtering, so a run of like images shares one pipeline.
    const Kind kind{options.source,   options.source_size,
                    options.transfer, info.bottom_up,
                    white_,           options.resize ? info.metadata.orientation : 1};
    if (!pipeline_ || kind != kind_) {
      stream_.reset();
      const OwnedKernel kernel = in_row_order(job_.kernel.view(), info.bottom_up);
      options.kernel = kernel;
      pipeline_ = job_.plan(options);
      kind_ = kind;
    }
    sink_.begin(info, pipeline_->view().options());
  }

  void write_row(std::span<const std::byte> row) override {
    // Not before a row has arrived, so that a header alone cannot claim a workspace.
    if (!stream_) {
      const int threads = job_.threads_for(*pipeline_);
      // Threads share bands of rows, and a large reduction's band is most of the picture.
      stream_.emplace(*pipeline_, detail::reduces_far(pipeline_->view().options()) ? 1 : threads);
    }
    if (white_ != 1) {
      scaled_.clear();
      for (const float sample : io::samples_of<float>(row)) scaled_.push_back(sample / white_);
      row = std::as_bytes(std::span(scaled_));
    }
    require(stream_->push({row}, [this](const ImageSink::Rows& rows) { sink_.write(rows); }));
  }

  void end_image() override { sink_.end(); }

 private:
  using Kind = std::tuple<FrameFormat, FrameSize, Transfer, bool, float, int>;

  Transfer transfer_of(const io::ImageInfo& info) {
    const std::optional<Transfer> transfer = io::transfer_of(info.metadata);
    if (!transfer && !std::exchange(has_warned_, true))
      io::warn(job_.input.name(),
               "--linear does not know this file's transfer curve, and takes it as sRGB");
    return transfer.value_or(Transfer::srgb);
  }

  const FilterJob& job_;
  ImageSink& sink_;
  Kind kind_{};
  std::optional<OwnedPipeline> pipeline_;
  std::optional<detail::ThreadedStream> stream_;
  float white_ = 1;
  std::vector<float> scaled_;
  bool has_warned_ = false;
};

}  // namespace

void filter_stills(const FilterJob& job) {
  const auto reader = io::open_image_reader(job.input, job.input_format,
                                            {.skip_damaged = job.command.skip_damaged});
  const std::unique_ptr<ImageSink> sink = open_sink(job);
  FilteringWriter filter(job, *sink);
  BackgroundWriter filtering(filter, job.threaded());
  io::RowOrder rows(job.input.name(), filtering);
  // A mirrored kernel filters bottom-up rows as they come, but a decimation grid, a crop and a
  // video start at the top.
  const bool any_order =
      job.arguments.decimation == 1 && !job.arguments.resizes() && !io::is_video(job.output_format);
  Progress progress;
  std::vector<std::byte> row;
  for (std::uint64_t image = 1; const auto info = reader->next_image(); ++image) {
    rows.begin_image(*info, info->bottom_up && any_order);
    row.resize(info->row_bytes());
    for (int y = 0; y < info->height; ++y) {
      reader->read_row(row);
      rows.write_row(row);
      image == 1 ? progress.update("row", y + 1, info->height) : progress.update("image", image, 0);
    }
    rows.end_image();
  }
  filtering.finish();
  sink->finish();
}

}  // namespace jinc::cli
