#include <jinc/camera.hpp>

// Halves a 1080p NV12 frame whose rows are 2048 bytes apart.
jinc::Status halve(const std::byte* in, std::byte* out) {
  static std::array<std::byte, 4 * 1024> tables;
  static std::array<std::byte, 64 * 1024> workspace;
  const jinc::CameraOptions options{.format = *jinc::find_format("nv12"),
                                    .design = {.cutoff = jinc::Cutoff::nyquist(0.5), .size = 11},
                                    .decimation = 2};
  jinc::CameraPlan plan;  // A real program plans once.
  const jinc::Status status = plan.init(options, tables, workspace);
  if (status != jinc::Status::ok) return status;
  return jinc::filter_frame(plan, jinc::frame_layout(options.format, 1920, 1080, 2048).view(in),
                            jinc::frame_layout(options.format, 960, 540).view(out), workspace);
}
