#pragma once

#include "c_api/arguments.hpp"
#include "jinc/camera.h"
#include "jinc/camera.hpp"

// Each lies at the start of the caller's memory. `self` tells it from memory that was cleared or
// moved.
struct jinc_camera_plan {
  const jinc_camera_plan* self;
  jinc::CameraPlan plan;
};

struct jinc_camera_stream {
  const jinc_camera_stream* self;
  jinc::CameraStream stream;
};

namespace jinc::c_api {

template <>
inline constexpr std::size_t first_size<jinc_camera_options> = offsetof(jinc_camera_options,
                                                                        tolerance);

template <class Handle>
Status check_handle(const Handle* handle) {
  static_assert(alignof(Handle) <= JINC_ALIGNMENT);
  const Status status = check_pointer(handle, JINC_ALIGNMENT);
  return status == Status::ok && handle->self != handle ? Status::not_initialized : status;
}

/// What follows the handle in a block of the caller's; empty if nothing does.
template <class Handle>
std::span<std::byte> after(void* memory, std::size_t size) {
  return std::span(static_cast<std::byte*>(memory), size).subspan(std::min(size, sizeof(Handle)));
}

/// A frame call takes the same workspace as a stream, and so leaves the same room at its start.
template <class Handle>
Status check_job(const Handle* plan, const void* workspace) {
  const Status status = check_handle(plan);
  return status == Status::ok ? check_pointer(workspace, JINC_ALIGNMENT) : status;
}

template <class Byte, class Frame>
FrameView<Byte> view_of(const Frame& frame) {
  FrameView<Byte> view{static_cast<int>(frame.width), static_cast<int>(frame.height)};
  for (int plane = 0; plane < max_planes; ++plane) {
    view.data[plane] = static_cast<Byte*>(frame.data[plane]);
    view.stride[plane] = frame.stride[plane];
  }
  return view;
}

inline Status read_taps(const double* taps, std::int32_t width, std::int32_t height,
                        KernelView& kernel) {
  kernel.extent = {static_cast<int>(width), static_cast<int>(height)};
  Status status = check_pointer(taps, alignof(double));
  if (status == Status::ok) status = detail::check_size(kernel.extent.width);
  if (status == Status::ok) status = detail::check_size(kernel.extent.height);
  if (status == Status::ok) kernel.taps = {taps, kernel.extent.area()};
  return status;
}

inline Status get_component(std::span<const Component> all, int index, const char** name,
                            jinc_plan* component) {
  if (name == nullptr || component == nullptr) return Status::null_pointer;
  if (index < 0 || index >= std::ssize(all)) return Status::plane_out_of_range;
  *name = all[index].name;
  *component = {all[index].plan.table().data(), all[index].plan.table().size()};
  return Status::ok;
}

PixelFormat from_c(const jinc_pixel_format& format);
jinc_pixel_format to_c(const PixelFormat& format);

}  // namespace jinc::c_api
