#include <new>

#include "c_api/camera/handles.hpp"
#include "c_api/design.hpp"

using namespace jinc;
using namespace jinc::c_api;

namespace {

bool fits(const CameraOptions& options, std::size_t memory_size, std::size_t scratch_size) {
  return validate(options) == Status::ok &&
         sizeof(jinc_camera_plan) + CameraPlan::table_size(options) <= memory_size &&
         CameraPlan::scratch_size(options) <= scratch_size;
}

Status read_camera(const jinc_camera_options* given, CameraOptions& options,
                   std::size_t memory_size = SIZE_MAX, std::size_t scratch_size = SIZE_MAX) {
  jinc_camera_options c;
  if (const Status status = read_struct(given, c); status != Status::ok) return status;
  if (c.reserved != 0) return Status::struct_size_unknown;
  options = {.format = from_c(c.format),
             .offset = c.offset,
             .anti_ringing = c.anti_ringing,
             .border = static_cast<Border>(c.border),
             .border_value = static_cast<int>(c.border_value),
             .decimation = or_one(c.decimation),
             .centered = c.centered != 0,
             .interlaced = c.interlaced != 0,
             .unpack = c.unpack != 0,
             .backend = static_cast<Backend>(c.backend),
             .tolerance = c.tolerance == 0 ? 1 : c.tolerance,
             .least_memory = c.least_memory != 0};
  const Status status = c.taps == nullptr
                            ? from_c(c.design, options.design)
                            : read_taps(c.taps, c.taps_width, c.taps_height, options.kernel);
  if (status != Status::ok) return status;
  if (c.taps == nullptr && !fits(options, memory_size, scratch_size)) {
    shorten_default_size(*c.design, options.design);
  }
  return validate(options);
}

}  // namespace

jinc_status jinc_camera_plan_size(const jinc_camera_options* camera, size_t* memory_size,
                                  size_t* scratch_size) {
  if (memory_size == nullptr || scratch_size == nullptr) return JINC_NULL_POINTER;
  CameraOptions options;
  if (const Status status = read_camera(camera, options); status != Status::ok) return to_c(status);
  *memory_size = sizeof(jinc_camera_plan) + CameraPlan::table_size(options);
  *scratch_size = CameraPlan::scratch_size(options);
  return JINC_OK;
}

jinc_status jinc_camera_plan_init(jinc_camera_plan** plan, const jinc_camera_options* camera,
                                  void* memory, size_t memory_size, void* scratch,
                                  size_t scratch_size) {
  if (plan == nullptr || scratch == nullptr) return JINC_NULL_POINTER;
  CameraOptions options;
  CameraPlan made;
  Status status = read_camera(camera, options, memory_size, scratch_size);
  if (status == Status::ok) status = check_pointer(memory, JINC_ALIGNMENT);
  if (status != Status::ok) return to_c(status);
  const std::span<std::byte> tables = after<jinc_camera_plan>(memory, memory_size);
  if (tables.size() < CameraPlan::table_size(options) ||
      scratch_size < CameraPlan::scratch_size(options)) {
    return JINC_BUFFER_TOO_SMALL;
  }
  // Planning overwrites the tables of a plan that lies here, so its handle must stop working.
  new (memory) jinc_camera_plan{};
  status = made.init(options, tables, {static_cast<std::byte*>(scratch), scratch_size});
  if (status != Status::ok) return to_c(status);
  *plan = new (memory) jinc_camera_plan{static_cast<jinc_camera_plan*>(memory), made};
  return JINC_OK;
}

jinc_status jinc_camera_plan_get_component(const jinc_camera_plan* plan, int index,
                                           const char** name, jinc_plan* component) {
  if (const Status status = check_handle(plan); status != Status::ok) return to_c(status);
  return to_c(get_component(plan->plan.components(), index, name, component));
}

jinc_status jinc_camera_workspace_size(const jinc_camera_plan* plan, int width, size_t* size) {
  if (size == nullptr) return JINC_NULL_POINTER;
  if (const Status status = check_handle(plan); status != Status::ok) return to_c(status);
  const std::size_t rows = plan->plan.workspace_size(width);
  if (rows == 0) return JINC_WIDTH_OUT_OF_RANGE;
  *size = sizeof(jinc_camera_stream) + rows;
  return JINC_OK;
}
