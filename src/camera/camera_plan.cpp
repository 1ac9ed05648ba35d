#include <algorithm>

#include "camera/carver.hpp"
#include "camera/components.hpp"
#include "camera/plane_stream.hpp"
#include "float_mode.hpp"

namespace jinc {
namespace {

using detail::Carver;
using detail::component_count;
using detail::component_filter;
using detail::ComponentFilter;
using detail::has_own_kernel;

bool is_named(Backend backend) {
  return backend == Backend::automatic ||
         std::find(all_backends.begin(), all_backends.end(), backend) != all_backends.end();
}

Status validate_own_kernel(const CameraOptions& options) {
  const KernelView& kernel = options.kernel;
  if (kernel.status != Status::ok) return kernel.status;
  for (const int size : {kernel.extent.width, kernel.extent.height}) {
    if (const Status status = detail::check_size(size); status != Status::ok) return status;
  }
  if (kernel.taps.size() < kernel.extent.area()) return Status::buffer_too_small;
  return options.centered && options.decimation > 1 ? Status::centering_needs_design : Status::ok;
}

Status validate_designs(const CameraOptions& options) {
  Status status = validate(options.design);
  for (int index = 0; status == Status::ok && index < component_count(options); ++index) {
    status = validate(component_filter(options, index).design);
  }
  return status;
}

Extent extent_of(const CameraOptions& options, int index) {
  return has_own_kernel(options) ? options.kernel.extent
                                 : kernel_extent(component_filter(options, index).design);
}

/// The first component with the same filter. Without decimation, all Bayer phases have one plan.
int first_alike(const CameraOptions& options, int index) {
  const ComponentFilter wanted = component_filter(options, index);
  const Sampling& a = wanted.design.sampling;
  for (int earlier = 0; earlier < index; ++earlier) {
    const ComponentFilter filter = component_filter(options, earlier);
    const Sampling& b = filter.design.sampling;
    const bool same_kernel =
        has_own_kernel(options) || (a.step_x == b.step_x && a.step_y == b.step_y &&
                                    a.shift_x == b.shift_x && a.shift_y == b.shift_y);
    if (same_kernel && filter.plan_options.offset == wanted.plan_options.offset &&
        filter.neutral == wanted.neutral) {
      return earlier;
    }
  }
  return index;
}

struct Scratch {
  Scratch(Carver& carver, const CameraOptions& options, Extent extent)
      : taps(carver.take<double>(has_own_kernel(options) ? 0 : extent.area())),
        planner(carver.take<double>(plan_scratch_size(extent))) {}

  std::span<double> taps;
  std::span<double> planner;
};

Plan plan_component(const CameraOptions& options, int index, Carver& tables,
                    std::span<std::byte> memory) {
  const ComponentFilter filter = component_filter(options, index);
  const Extent extent = extent_of(options, index);
  Carver carver(memory);
  const Scratch scratch(carver, options, extent);
  KernelView kernel = options.kernel;
  if (!has_own_kernel(options)) {
    const Status status = detail::make_component_kernel(options, filter.design, scratch.taps);
    if (status != Status::ok) return Plan(status);
    kernel = {scratch.taps, extent};
  }
  const SampleType type = options.format.bits > 8 ? SampleType::u16 : SampleType::u8;
  return detail::make_plan({kernel, type, filter.plan_options, {filter.neutral}},
                           tables.take<std::uint32_t>(plan_table_size(extent)), scratch.planner);
}

}  // namespace

Status validate(const CameraOptions& options) {
  if (const Status status = validate(options.format); status != Status::ok) return status;
  if (!detail::is_enumerator(options.border, Border::constant) || !is_named(options.backend)) {
    return Status::unknown_enumerator;
  }
  if (options.decimation < 1 || options.decimation > max_decimation) {
    return Status::decimation_out_of_range;
  }
  if (options.interlaced && options.format.layout == PixelLayout::bayer) {
    return Status::bayer_interlaced;
  }
  if (options.border == Border::constant &&
      (options.border_value < 0 || options.border_value > options.format.max_value())) {
    return Status::border_value_out_of_range;
  }
  if (!is_available(options.backend)) {
    return Status::backend_unavailable;
  }
  return has_own_kernel(options) ? validate_own_kernel(options) : validate_designs(options);
}

std::size_t CameraPlan::table_size(const CameraOptions& options) {
  if (validate(options) != Status::ok) return 0;
  Carver carver;
  for (int index = 0; index < component_count(options); ++index) {
    if (first_alike(options, index) != index) continue;
    carver.take<std::uint32_t>(plan_table_size(extent_of(options, index)));
  }
  return carver.size();
}

std::size_t CameraPlan::scratch_size(const CameraOptions& options) {
  if (validate(options) != Status::ok) return 0;
  std::size_t size = 0;
  for (int index = 0; index < component_count(options); ++index) {
    Carver carver;
    const Scratch counted(carver, options, extent_of(options, index));
    size = std::max(size, carver.size());
  }
  return size;
}

Status CameraPlan::init(const CameraOptions& options, std::span<std::byte> tables,
                        std::span<std::byte> scratch) {
  if (const Status status = validate(options); status != Status::ok) return status;
  if (tables.size() < table_size(options) || scratch.size() < scratch_size(options)) {
    return Status::buffer_too_small;
  }

  // From here on the tables change, and they may be the ones that this plan has used so far.
  count_ = 0;
  const detail::FloatMode mode(detail::Subnormals::exact);
  decltype(components_) components;
  Carver carver(tables);
  for (int index = 0; index < component_count(options); ++index) {
    const int alike = first_alike(options, index);
    Component& component = components[index];
    component.name = component_filter(options, index).name;
    component.plan =
        alike == index ? plan_component(options, index, carver, scratch) : components[alike].plan;
    if (component.plan.status() != Status::ok) return component.plan.status();
  }
  components_ = components;
  count_ = component_count(options);
  options_ = options;
  options_.kernel.taps = {};  // The caller may free them.
  return Status::ok;
}

PixelFormat CameraPlan::output_format() const {
  PixelFormat format = options_.format;
  if (options_.unpack) format.packing = Packing::plain;
  return format;
}

std::size_t CameraPlan::workspace_size(int width) const {
  if (count_ == 0 || width < 1 || width > max_width) return 0;
  std::size_t size = 0;
  for (int plane = 0; plane < plane_count(options_.format); ++plane) {
    // A mosaic of odd width can need more than the next wider one.
    for (const int each : {width, (width - 1) | 1}) {
      size = std::max(size, detail::PlaneStream::workspace_size(*this, plane, each));
    }
  }
  return size;
}

}  // namespace jinc
