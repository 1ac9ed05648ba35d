// The camera calls that filter: each plane is a graph of its own, made for the call's width.
#include "jinc/camera.hpp"
#include "jinc/detail/pipeline/components.hpp"
#include "jinc/detail/pipeline/executor.hpp"
#include "jinc/detail/pipeline/graph_writer.hpp"
#include "jinc/detail/pipeline/plane_codec.hpp"
#include "pipeline/one_plane_loop.hpp"

namespace jinc {
namespace {

using namespace detail;

/// The most is that of a packed mosaic: unpack, split, two stages, merge and pack.
constexpr GraphCounts plane_graph{.stages = 2, .tasks = 3, .steps = 5, .scratch_rows = 7};

struct PlaneGraph : GraphStorage<plane_graph> {
  /// The picture's height may be open_height. The stages of a plane have kernels of one height,
  /// so none needs a queue.
  PlaneGraph(const CameraPlan& plan, int plane, FrameSize size) {
    const CameraOptions& options = plan.options();
    const FrameFormat from = specified(FrameFormat{options.format});
    const FrameFormat to = specified(FrameFormat{plan.output_format()});
    const FrameSize out{decimated_size(size.width, options.decimation),
                        decimated_size(size.height, options.decimation)};
    GraphWriter writer(*this, from.plane_rows(plane, size.height),
                       to.plane_rows(plane, out.height));
    Picture picture;
    PlaneCodec(writer, from, size, true).unpack(plane, picture, options.decimation == 1);
    const auto phases = static_cast<std::size_t>(row_phases(from, options.interlaced));
    for (const PartKind kind : part_kinds) {
      Part& part = picture[kind];
      if (!part) continue;
      const auto own = plan.components().subspan(static_cast<std::size_t>(kind) * phases, phases);
      const std::array plans{&own.front().plan, &own.back().plan};
      StageSpec stage =
          convolve_stage(part, std::span(plans).first(phases), tables_of(plan), options.decimation);
      stage.border_value.fill(
          static_cast<float>(resting_level(from, kind).value_or(options.border_value)));
      part.rows = writer.stage(stage);
      part.size = stage.out_size;
    }
    PlaneCodec(writer, to, out, true).pack(plane, picture);
    writer.finish();
  }

  static const std::uint32_t* tables_of(const CameraPlan& plan) {
    return plan.components().front().plan.table().data();
  }
};

/// It cannot fail: the plan has checked the options, and the workspace has the size for them.
Executor& start(const CameraPlan& plan, int plane, FrameSize size, std::span<std::byte> workspace) {
  const CameraOptions& options = plan.options();
  Carver carver(cache_line, workspace.data());
  Executor* executor = nullptr;
  Executor::create(
      executor, PlaneGraph(plan, plane, size).view(),
      {PlaneGraph::tables_of(plan), all_code(options.backend), options.border, options.backend},
      carver, carver);
  return *executor;
}

Status check_workspace(const CameraPlan& plan, int width, std::span<std::byte> workspace) {
  if (workspace.size() < plan.workspace_size(width)) return Status::workspace_too_small;
  return workspace.data() == nullptr ? Status::null_pointer : Status::ok;
}

template <class Byte>
FrameView<Byte> plane_of(const FrameView<Byte>& frame, const PixelFormat& format, int plane) {
  return {frame.width,
          plane_rows(format, plane, frame.height),
          {frame.data[plane]},
          {frame.stride[plane]}};
}

}  // namespace

std::size_t CameraPlan::workspace_size(int width) const {
  if (count_ == 0 || width < 1 || width > max_width) return 0;
  std::size_t size = 0;
  for (int plane = 0; plane < plane_count(options_.format); ++plane) {
    // A mosaic of odd width can need more than the next wider one.
    for (const int each : {width, (width - 1) | 1}) {
      Carver carver(cache_line);
      Executor::count(PlaneGraph(*this, plane, {each, open_height}).view(), carver);
      size = std::max(size, carver.size());
    }
  }
  return size;
}

Status filter_stripe(const CameraPlan& plan, const FrameView<const std::byte>& source,
                     const FrameView<std::byte>& destination, Stripe stripe,
                     std::span<std::byte> workspace) {
  if (plan.components().empty()) return Status::not_initialized;
  Status status = check_frame_size(source.width, source.height);
  if (status != Status::ok) return status;
  const PixelFormat& format = plan.options().format;
  const FrameSize size{source.width, source.height};
  const FrameSize out{decimated_size(size.width, plan.options().decimation),
                      decimated_size(size.height, plan.options().decimation)};
  status = check_stripe(FrameShape::of({format}, size), source,
                        FrameShape::of({plan.output_format()}, out), destination, stripe);
  if (status == Status::ok) status = check_workspace(plan, size.width, workspace);
  if (status != Status::ok) return status;

  constexpr FrameShape one_plane{.planes = 1, .row_step = {1}};
  for (int plane = 0; plane < plane_count(format); ++plane) {
    const int first = plane_rows(format, plane, stripe.first_row);
    const int end = plane_rows(format, plane, stripe.first_row + stripe.rows);
    if (first == end) continue;
    run_executor(start(plan, plane, size, workspace), {one_plane, plane_of(source, format, plane)},
                 {one_plane, plane_of(destination, format, plane)}, {first, end - first});
  }
  return Status::ok;
}

Status CameraStream::init(const CameraPlan& plan, int plane, int width,
                          std::span<std::byte> workspace) {
  if (plan.components().empty()) return Status::not_initialized;
  const CameraOptions& options = plan.options();
  if (plane < 0 || plane >= plane_count(options.format)) return Status::plane_out_of_range;
  Status status = check_frame_size(width, 1);
  if (status == Status::ok) status = check_workspace(plan, width, workspace);
  if (status != Status::ok) return status;
  const auto side = [plane](const PixelFormat& format, int pixels) {
    return Side{static_cast<std::uint32_t>(row_bytes(format, plane, pixels)),
                static_cast<std::uint32_t>(row_alignment({format}))};
  };
  input_ = side(options.format, width);
  output_ = side(plan.output_format(), decimated_size(width, options.decimation));
  executor_ = &start(plan, plane, {width, open_height}, workspace);
  return Status::ok;
}

Status CameraStream::write(std::span<const std::byte> row) {
  if (executor_ == nullptr) return Status::not_initialized;
  const Status status = check_row(row, input_.bytes, input_.alignment);
  if (status != Status::ok) return status;
  if (ready()) return Status::output_pending;
  executor_->write({row.data()});
  return Status::ok;
}

Status CameraStream::close() {
  if (executor_ == nullptr) return Status::not_initialized;
  executor_->close();
  return Status::ok;
}

bool CameraStream::ready() const { return executor_ != nullptr && executor_->ready(); }

Status CameraStream::read(std::span<std::byte> destination) {
  if (executor_ == nullptr) return Status::not_initialized;
  const Status status = check_row(destination, output_.bytes, output_.alignment);
  if (status != Status::ok) return status;
  if (!ready()) return Status::no_output_ready;
  executor_->read({destination.data()}, {});
  return Status::ok;
}

void CameraStream::reset() {
  if (executor_ != nullptr) executor_->seek(0);
}

std::size_t CameraStream::input_bytes() const { return input_.bytes; }

std::size_t CameraStream::output_bytes() const { return output_.bytes; }

}  // namespace jinc
