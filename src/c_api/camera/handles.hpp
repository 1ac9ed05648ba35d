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

PixelFormat from_c(const jinc_pixel_format& format);

}  // namespace jinc::c_api
