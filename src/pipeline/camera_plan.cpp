// CameraPlan: a pipeline's filters without its sizes or its conversions.
#include "float_mode.hpp"
#include "jinc/camera.hpp"
#include "jinc/detail/carver.hpp"
#include "jinc/detail/pipeline/option_checks.hpp"
#include "jinc/detail/pipeline/table_set.hpp"

namespace jinc {
namespace {

using namespace detail;

PipelineOptions as_pipeline(const CameraOptions& camera) {
  return {.source = specified(FrameFormat{camera.format}),
          .design = camera.design,
          .kernel = camera.kernel,
          .decimation = camera.decimation,
          .centered = camera.centered,
          .interlaced = camera.interlaced,
          .border = camera.border,
          .border_value = static_cast<double>(camera.border_value),
          .offset = camera.offset,
          .anti_ringing = camera.anti_ringing,
          .tolerance = camera.tolerance,
          .least_memory = camera.least_memory,
          .backend = camera.backend};
}

/// In the order of CameraPlan::components(). Out of line, so that no arithmetic is moved across the
/// change of floating-point mode.
[[gnu::noinline]] void write_filters(const PipelineOptions& options, TableSet& tables) {
  const FrameFormat& format = options.source;
  const Components components(options, format);
  for (const PartKind kind : part_kinds) {
    for (int phase = 0; phase < components.phases() && has_part(format, kind); ++phase) {
      FilterRequest request = request_for(options, components, kind, phase, alpha_levels(format));
      if (const std::optional<int> level = resting_level(format, kind)) {
        filter_about(*level, request);
      } else {
        request.options.offset = options.offset;
      }
      tables.filter(components.name(kind, phase), request, options.decimation);
    }
  }
}

struct Memory {
  Status status;
  std::size_t words = 0;
  std::size_t doubles = 0;
};

Memory memory_for(const CameraOptions& camera) {
  const PipelineOptions options = as_pipeline(camera);
  Status status = check_filtering(options);
  if (status == Status::ok && !has_filter(options)) status = validate(options.design);
  if (status != Status::ok) return {status};
  std::array<Component, 6> unused;
  TableSet counter(unused);
  write_filters(options, counter);
  return {counter.status(), counter.words(), counter.scratch_needed()};
}

/// For memory of any alignment.
template <class T>
std::size_t bytes_for(Status status, std::size_t count) {
  Carver carver(alignof(T));
  carver.take<T>(count);
  return status == Status::ok ? carver.size() : 0;
}

}  // namespace

Status validate(const CameraOptions& options) { return memory_for(options).status; }

std::size_t CameraPlan::table_size(const CameraOptions& options) {
  const Memory memory = memory_for(options);
  return bytes_for<std::uint32_t>(memory.status, memory.words);
}

std::size_t CameraPlan::scratch_size(const CameraOptions& options) {
  const Memory memory = memory_for(options);
  return bytes_for<double>(memory.status, memory.doubles);
}

Status CameraPlan::init(const CameraOptions& options, std::span<std::byte> tables,
                        std::span<std::byte> scratch) {
  const Memory memory = memory_for(options);
  if (memory.status != Status::ok) return memory.status;
  if (tables.size() < bytes_for<std::uint32_t>(Status::ok, memory.words) ||
      scratch.size() < bytes_for<double>(Status::ok, memory.doubles)) {
    return Status::buffer_too_small;
  }

  // From here on the tables change, and they may be the ones that this plan has used so far.
  count_ = 0;
  const FloatMode mode(Subnormals::exact);
  TableSet writer(components_,
                  Carver(alignof(std::uint32_t), tables.data()).take<std::uint32_t>(memory.words),
                  Carver(alignof(double), scratch.data()).take<double>(memory.doubles));
  write_filters(as_pipeline(options), writer);
  if (writer.status() != Status::ok) return writer.status();
  count_ = writer.component_count();
  options_ = options;
  options_.kernel.taps = {};  // The caller may free them.
  return Status::ok;
}

PixelFormat CameraPlan::output_format() const {
  PixelFormat format = options_.format;
  if (options_.unpack) format.packing = Packing::plain;
  return format;
}

}  // namespace jinc
