#include "jinc/pipeline.hpp"

#include "pipeline/checked_rows.hpp"
#include "pipeline/one_plane_loop.hpp"
#include "pipeline/resample_stage.hpp"

namespace jinc {
namespace {

using detail::Runner;

Status check_workspace(const Pipeline& pipeline, std::span<std::byte> workspace) {
  if (workspace.size() < pipeline.workspace_size()) return Status::workspace_too_small;
  if (workspace.data() == nullptr) return Status::null_pointer;
  // A constant expression cannot ask the CPU.
  return is_available(pipeline.options().backend) ? Status::ok : Status::backend_unavailable;
}

Runner& start(const Pipeline& pipeline, std::span<std::byte> workspace) {
  const detail::Program program = detail::PipelineAccess::planned(pipeline).program();
  detail::Carver carver(detail::cache_line, workspace.data());
  return Runner::create(program, detail::pipeline_code(program.shape.backend), carver);
}

/// In place, each row of a resized picture must lie over one that has been read.
bool overwrites_unread_rows(const detail::PlannedPipeline& planned,
                            const FrameView<const std::byte>& source,
                            const FrameView<std::byte>& destination) {
  bool in_place = false;
  for (int plane = 0;
       plane < std::min(planned.shape.source.planes, planned.shape.destination.planes); ++plane) {
    if (source.data[plane] != destination.data[plane]) continue;
    if (source.stride[plane] != destination.stride[plane]) return true;
    in_place = true;
  }
  for (int y = 0; in_place && y < destination.height; ++y) {
    if (source_rows(planned.program(), y).last < std::min(y, source.height - 1)) return true;
  }
  return false;
}

}  // namespace

detail::GraphCode detail::pipeline_code(Backend backend) {
  GraphCode code = all_code(backend);
  code.filters[static_cast<std::size_t>(StageKind::resample)] = &resample_code;
  code.filters[static_cast<std::size_t>(StageKind::pad)] = &pad_code;
  code.resampler = [](const void* /*context*/, resample::Code needed, Backend chosen) {
    return resample::find_routines(needed, chosen);
  };
  return code;
}

void detail::run_band(const Pipeline& pipeline, const FrameView<const std::byte>& source,
                      int source_top, const FrameView<std::byte>& destination, int destination_top,
                      Stripe stripe, std::span<std::byte> workspace) {
  const ProgramShape& shape = PipelineAccess::planned(pipeline).shape;
  const FrameBand<const std::byte> from{shape.source, source, source_top};
  const FrameBand<std::byte> to{shape.destination, destination, destination_top};
  if (run_lone_resample(PipelineAccess::planned(pipeline).program(), pipeline_code(shape.backend),
                        from, to, stripe, workspace))
    return;
  Runner& runner = start(pipeline, workspace);
  runner.rows_last = true;
  for (int plane = 0; plane < std::min(shape.source.planes, shape.destination.planes); ++plane) {
    if (source.data[plane] == destination.data[plane]) runner.rows_last = false;
  }
  if (runner.executor() != nullptr) return run_executor(*runner.executor(), from, to, stripe);
  run_stripe(runner, from, to, stripe);
}

Status Pipeline::run_stripe(const FrameView<const std::byte>& source,
                            const FrameView<std::byte>& destination, Stripe stripe,
                            std::span<std::byte> workspace) const {
  if (workspace_size() == 0) return Status::not_initialized;
  const detail::ProgramShape& shape = planned_.shape;
  Status status = check_stripe(shape.source, source, shape.destination, destination, stripe);
  if (status == Status::ok) status = check_workspace(*this, workspace);
  if (status == Status::ok && options().resize &&
      overwrites_unread_rows(planned_, source, destination))
    status = Status::resize_in_place;
  if (status == Status::ok && stripe.rows > 0)
    detail::run_band(*this, source, 0, destination, 0, stripe, workspace);
  return status;
}

Status PipelineStream::init(const Pipeline& pipeline, std::span<std::byte> workspace) {
  if (pipeline.workspace_size() == 0) return Status::not_initialized;
  if (const Status status = check_workspace(pipeline, workspace); status != Status::ok)
    return status;
  shape_ = &detail::PipelineAccess::planned(pipeline).shape;
  runner_ = &start(pipeline, workspace);
  return Status::ok;
}

Status PipelineStream::write(const std::array<std::span<const std::byte>, max_planes>& rows) {
  return runner_ == nullptr ? Status::not_initialized
                            : checked_write(*runner_, shape_->source, rows);
}

bool PipelineStream::ready() const { return runner_ != nullptr && runner_->ready(); }

Status PipelineStream::read(const std::array<std::span<std::byte>, max_planes>& rows) {
  return runner_ == nullptr ? Status::not_initialized
                            : checked_read(*runner_, shape_->destination, rows);
}

void PipelineStream::reset() {
  if (runner_ != nullptr) runner_->restart();
}

}  // namespace jinc
