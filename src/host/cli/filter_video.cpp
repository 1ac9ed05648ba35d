#include <array>

#include "cli/filter_job.hpp"
#include "cli/parallel.hpp"
#include "cli/progress.hpp"
#include "cli/raw_geometry.hpp"
#include "io/limits.hpp"
#include "io/raw.hpp"
#include "io/y4m.hpp"
#include "jinc/camera_owning.hpp"

namespace jinc::cli {
namespace {

CameraOptions camera_options(const FilterJob& job, PixelFormat format) {
  const FilterArguments& arguments = job.arguments;
  if (arguments.siting) {
    if (format.chroma_step_x == 1) throw io::UsageError("--siting needs subsampled chroma");
    format.siting = *arguments.siting;
  }
  const SampleFormat samples{format.bits > 8 ? SampleType::u16 : SampleType::u8,
                             format.max_value()};
  const PlanOptions plan = plan_options(job.kernel, arguments.plan, samples);
  return {.format = format,
          .design = job.kernel.design.value_or(Design{}),
          .kernel = job.kernel.design ? KernelView{} : job.kernel.view(),
          .offset = plan.offset,
          .anti_ringing = plan.anti_ringing,
          .border = arguments.border,
          .border_value = static_cast<int>(job.border_value(samples)),
          .decimation = arguments.decimation,
          .centered = arguments.centered,
          .unpack = !io::is_video(job.output_format),
          .backend = arguments.backend};
}

/// Padding is kept only where the frames keep their size and packing.
io::VideoInfo output_info(io::VideoInfo info, const CameraOptions& options) {
  if (options.decimation == 1 && !options.unpack) return info;
  if (options.unpack) info.format.packing = Packing::plain;
  info.layout = frame_layout(info.format, decimated_size(info.layout.width, options.decimation),
                             decimated_size(info.layout.height, options.decimation));
  require(info.layout.status);
  return info;
}

std::unique_ptr<io::FrameWriter> open_frame_writer(const FilterJob& job,
                                                   const io::VideoInfo& info) {
  if (job.output_format == io::FileFormat::y4m) return io::make_y4m_writer(job.output, info);
  if (job.output_format == io::FileFormat::raw) return io::make_raw_writer(job.output);
  if (!io::is_one_image(info.format)) {
    throw io::UsageError(
        job.output.name() + ": " + name(job.output_format) + " cannot hold YUV frames; use " +
        (job.input_format == io::FileFormat::y4m ? ".y4m or .yuv" : ".yuv or .raw"));
  }
  return io::make_frame_image_writer(job.open_image_writer(), info);
}

class FrameFilter {
 public:
  FrameFilter(const FilterJob& job, const CameraOptions& options, int width)
      : plan_(options), runner_(job.arguments.threads, checked_workspace(job, width)) {}

  void run(const FrameView<const std::byte>& source,
           const FrameView<std::byte>& destination) const {
    runner_.run({0, destination.height}, [&](Stripe stripe, std::span<std::byte> workspace) {
      return filter_stripe(plan_.view(), source, destination, stripe, workspace);
    });
  }

 private:
  std::size_t checked_workspace(const FilterJob& job, int width) const {
    require(plan_.status());
    const std::size_t size = plan_.view().workspace_size(width);
    io::check_size(job.input.name(), "filtering this width at this kernel size", size);
    for (const Component& part : plan_.view().components()) job.report(part.name, part.plan, size);
    return size;
  }

  OwnedCameraPlan plan_;
  StripeRunner runner_;
};

}  // namespace

void filter_video(const FilterJob& job) {
  const auto& raw = job.arguments.raw;
  const auto reader =
      raw ? io::make_raw_reader(job.input, raw_geometry(*raw)) : io::make_y4m_reader(job.input);
  const FrameLayout& layout = reader->info().layout;
  CameraOptions options = camera_options(job, reader->info().format);
  require(validate(options));
  const io::VideoInfo result = output_info(reader->info(), options);
  const auto writer = open_frame_writer(job, result);

  if (options.decimation > 1) io::warn_if_odd(job.output.name(), result);

  Progress progress;
  std::array<std::optional<FrameFilter>, 2> filters;  // A stream may mix frames and fields.
  io::Frame source;
  io::Frame filtered;
  io::Frame for_chroma;
  const auto filter_into = [&](io::Frame& target, bool interlaced) {
    options.interlaced = interlaced || job.arguments.interlaced;
    std::optional<FrameFilter>& filter = filters[options.interlaced ? 1 : 0];
    if (!filter) filter.emplace(job, options, layout.width);
    target.bytes.resize(result.layout.size);
    filter->run(layout.view(source.bytes.data()), result.layout.view(target.bytes.data()));
  };
  std::uint64_t frames = 0;
  for (std::uint64_t start = job.input.position(); reader->read(source);
       start = job.input.position()) {
    filter_into(filtered, source.interlaced);
    if (source.chroma_interlaced != source.interlaced) {
      filter_into(for_chroma, source.chroma_interlaced);
      io::copy_chroma(result.layout, for_chroma, filtered);
    }
    filtered.notes = source.notes;
    writer->write(filtered);

    const auto remaining = job.input.remaining();
    ++frames;
    progress.update("frame", frames,
                    remaining ? frames + *remaining / (job.input.position() - start) : 0);
  }
  if (frames == 0 && options.unpack) throw job.input.error("the stream has no frames");
}

}  // namespace jinc::cli
