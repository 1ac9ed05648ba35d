#include "cli/image_filter.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "cli/alpha_filter.hpp"
#include "cli/channel_groups.hpp"
#include "io/limits.hpp"

namespace jinc::cli {
namespace {

class GroupedFilter final : public RowFilter {
 public:
  explicit GroupedFilter(const std::vector<RowFilterSetup>& setups) {
    for (const RowFilterSetup& setup : setups) groups_.add(setup);
  }

  void push(std::span<const std::byte> row, const Sink& sink) override {
    for (groups_.push(row); groups_.ready(); sink(output_)) groups_.pop(output_);
  }

 private:
  ChannelGroups groups_;
  std::vector<std::byte> output_;
};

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

bool mixes_pixels(KernelView kernel) {
  const auto zeros = std::count(kernel.taps.begin(), kernel.taps.end(), 0.0);
  return static_cast<std::size_t>(zeros) + 1 < kernel.taps.size();
}

/// The kernel scaled to sum to 1; nothing if it is one that removes flat areas.
std::optional<OwnedKernel> with_unit_gain(KernelView kernel) {
  double sum = 0;
  double magnitude = 0;
  for (const double tap : kernel.taps) {
    sum += tap;
    magnitude += std::abs(tap);
  }
  if (std::abs(sum) <= 1e-3 * magnitude) return std::nullopt;
  std::vector<double> taps(kernel.taps.begin(), kernel.taps.end());
  if (std::abs(sum - 1) > 1e-9) {
    for (double& tap : taps) tap /= sum;
  }
  return OwnedKernel(std::move(taps), kernel.extent);
}

}  // namespace

ImageFilter::ImageFilter(const FilterJob& job, const io::ImageInfo& info) : job_(job), info_(info) {
  const SampleFormat samples{info.type, info.max_value};
  const OwnedKernel kernel = in_row_order(job.kernel.view(), info.bottom_up);
  const PlanOptions options = plan_options(job.kernel, job.arguments.plan, samples);
  const RowFilterSetup color =
      prepare(info.color == io::Color::grey ? "grey" : "colour", kernel, info.type, options,
              info.color_channels(), job.border_value(samples));
  if (info.has_alpha) {
    filter_ = filter_with_alpha(color, kernel, options);
  } else if (info.channels > max_channels) {
    filter_ = std::make_unique<GroupedFilter>(std::vector{color});
  } else {
    filter_ = make_row_filter(color);
  }
}

bool ImageFilter::suits(const io::ImageInfo& info) const {
  const auto key = [](const io::ImageInfo& image) {
    return std::tie(image.width, image.height, image.channels, image.has_alpha, image.type,
                    image.max_value, image.bottom_up);
  };
  return key(info) == key(info_);
}

RowFilterSetup ImageFilter::prepare(const char* role, KernelView kernel, SampleType type,
                                    const PlanOptions& options, int channels, float border_value) {
  const FilterArguments& arguments = job_.arguments;
  const Plan& plan = plans_.emplace_back(kernel, type, options).view();
  require(plan.status());
  StreamOptions stream{.channels = channels,
                       .border = arguments.border,
                       .decimation = arguments.decimation,
                       .backend = arguments.backend};
  stream.border_value.fill(border_value);

  const int groups = decimated_size(channels, max_channels);
  const std::uint64_t workspace =
      plan.workspace_size(info_.width, std::min(channels, max_channels), stream.decimation);
  memory_ += workspace * groups;
  io::check_size(job_.input.name(), "filtering this width at this kernel size", memory_);
  job_.report(role, plan, workspace * groups);
  // Each group would hold bands of its own, which for very many channels adds up.
  return {plan, stream, info_.width, info_.height, groups > 4 ? 1 : arguments.threads};
}

std::unique_ptr<RowFilter> ImageFilter::filter_with_alpha(const RowFilterSetup& color,
                                                          KernelView kernel,
                                                          const PlanOptions& options) {
  const std::optional<OwnedKernel> coverage =
      job_.kernel.is_signed() ? std::nullopt : with_unit_gain(kernel);
  const OwnedKernel identity({1.0}, {1, 1});
  // A constant border is opaque.
  const RowFilterSetup alpha = prepare(
      "alpha", coverage ? *coverage : identity, info_.type,
      {.max_value = options.max_value, .anti_ringing = options.anti_ringing}, 1, info_.white());
  if (!mixes_pixels(kernel)) return std::make_unique<GroupedFilter>(std::vector{color, alpha});

  const PlanOptions for_floats{.anti_ringing = options.anti_ringing};
  AlphaSetup setup{
      .color = color,
      .alpha = alpha,
      .weighted_color = prepare("premultiplied colour", kernel, SampleType::f32, for_floats,
                                color.options.channels, color.options.border_value[0]),
      .weight = std::nullopt,
      .offset = static_cast<float>(options.offset),
      .radius = kernel.extent.height / 2};
  if (coverage) setup.weight = prepare("opacity", *coverage, SampleType::f32, for_floats, 1, 1);
  return make_alpha_filter(setup);
}

}  // namespace jinc::cli
