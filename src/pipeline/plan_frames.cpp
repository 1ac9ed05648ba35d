// The frame calls that take a Plan: a graph of one stage.
#include "jinc/detail/assert.hpp"
#include "jinc/detail/pipeline/components.hpp"
#include "jinc/frame.hpp"
#include "pipeline/filter_code.hpp"
#include "pipeline/one_plane_loop.hpp"

namespace jinc {
namespace {

using namespace detail;

Status check_plan(const Plan& plan, SampleType type, const StreamOptions& options) {
  if (plan.status() != Status::ok) return plan.status();
  if (plan.sample_type() != type) return Status::sample_type_mismatch;
  return is_available(options.backend) ? Status::ok : Status::backend_unavailable;
}

FrameShape shape_of(SampleType type, int channels, FrameSize size) {
  const auto sample = static_cast<std::uint32_t>(sample_size(type));
  return {size, 1, sample, {static_cast<std::size_t>(size.width) * channels * sample}, {1}};
}

Status filter_bytes(const Plan& plan, SampleType type, const FrameView<const std::byte>& source,
                    const FrameView<std::byte>& destination, Stripe stripe,
                    const StreamOptions& options, std::span<std::byte> workspace) {
  Status status = check_shape({source.width, options.channels, options.decimation});
  if (status == Status::ok) status = check_frame_size(source.width, source.height);
  if (status != Status::ok) return status;
  const Part picture{.rows = {0, no_row, no_row, no_row},
                     .streams = 1,
                     .channels = options.channels,
                     .levels = {type},
                     .size = {source.width, source.height}};
  StageSpec stage =
      convolve_stage(picture, std::array{&plan}, plan.table().data(), options.decimation, false);
  const FrameShape from = shape_of(type, options.channels, stage.in_size);
  const FrameShape to = shape_of(type, options.channels, stage.out_size);
  status = check_stripe(from, source, to, destination, stripe);
  if (status == Status::ok) status = check_plan(plan, type, options);
  if (status != Status::ok) return status;
  if (workspace.size() < stage.memory[0]) return Status::workspace_too_small;

  stage.consumer = 1;
  stage.out[0] = first_destination_row;
  stage.border_value = options.border_value;
  const TaskSpec tasks[] = {{.rows = from.size.height, .reads_source = true},
                            {.rows = to.size.height, .writes_destination = true}};
  const Graph graph{{&stage, 1}, tasks, {}, {}, {}, 0, from.size.height, to.size.height};
  const GraphCode code{.filters = {nullptr, &convolve_code}, .convolver = any_convolver};
  // The workspace has room for the convolver's rows alone, so the state is on the stack.
  alignas(std::int64_t)
      std::byte state[sizeof(Executor) + sizeof(RunningStage) + 2 * sizeof(RunningTask) +
                      sizeof(StreamState) + alignof(std::int64_t)];
  Carver control(1, state);
  Carver rows(1, workspace.data());
  Executor* executor = nullptr;
  status = Executor::create(
      executor, graph, {plan.table().data(), code, options.border, options.backend}, control, rows);
  JINC_ASSERT(control.used() <= sizeof state);
  if (status == Status::ok && stripe.rows > 0)
    run_executor(*executor, {from, source}, {to, destination}, stripe);
  return status;
}

}  // namespace

template <Sample T>
Status filter_stripe(const Plan& plan, std::type_identity_t<ImageView<const T>> source,
                     ImageView<T> destination, Stripe stripe, const StreamOptions& options,
                     std::span<std::byte> workspace) {
  return filter_bytes(plan, sample_type_of<T>, as_frame(source), as_frame(destination), stripe,
                      options, workspace);
}

template Status filter_stripe(const Plan&, ImageView<const std::uint8_t>, ImageView<std::uint8_t>,
                              Stripe, const StreamOptions&, std::span<std::byte>);
template Status filter_stripe(const Plan&, ImageView<const std::uint16_t>, ImageView<std::uint16_t>,
                              Stripe, const StreamOptions&, std::span<std::byte>);
template Status filter_stripe(const Plan&, ImageView<const float>, ImageView<float>, Stripe,
                              const StreamOptions&, std::span<std::byte>);

}  // namespace jinc
