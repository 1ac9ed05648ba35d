#include "pipeline/frames.hpp"

namespace jinc::detail {
namespace {

Status check_planes(const FrameShape& shape, const FrameView<const std::byte>& frame) {
  for (int plane = 0; plane < shape.planes; ++plane) {
    if (frame.data[plane] == nullptr) return Status::null_pointer;
    const auto stride = static_cast<std::size_t>(frame.stride[plane]);
    const auto address = reinterpret_cast<std::uintptr_t>(frame.data[plane]);
    if ((address | stride) % shape.alignment != 0) return Status::misaligned;
    const std::size_t distance = frame.stride[plane] < 0 ? 0 - stride : stride;
    if (frame.height > shape.row_step[plane] && distance < shape.row_bytes[plane])
      return Status::stride_too_small;
  }
  return Status::ok;
}

}  // namespace

Status check_frame_size(int width, int height) {
  if (width < 1 || width > max_width) return Status::width_out_of_range;
  return height < 1 ? Status::height_out_of_range : Status::ok;
}

Status check_stripe(const FrameShape& source_shape, const FrameView<const std::byte>& source,
                    const FrameShape& destination_shape, const FrameView<std::byte>& destination,
                    Stripe stripe) {
  if (FrameSize{source.width, source.height} != source_shape.size ||
      FrameSize{destination.width, destination.height} != destination_shape.size) {
    return Status::frame_size_mismatch;
  }
  Status status = check_planes(source_shape, source);
  if (status == Status::ok) status = check_planes(destination_shape, destination);
  if (status != Status::ok) return status;
  if (stripe.first_row < 0 || stripe.rows < 0 ||
      stripe.rows > destination.height - stripe.first_row) {
    return Status::stripe_out_of_range;
  }
  if (stripe.rows == 0 || stripe.rows == destination.height) return Status::ok;
  for (int plane = 0; plane < std::min(source_shape.planes, destination_shape.planes); ++plane) {
    if (source.data[plane] == destination.data[plane]) return Status::stripe_in_place;
  }
  return Status::ok;
}

Status check_row(std::span<const std::byte> row, std::size_t bytes, std::size_t alignment) {
  if (row.data() == nullptr) return Status::null_pointer;
  if (row.size() != bytes) return Status::row_length_mismatch;
  const bool aligned = reinterpret_cast<std::uintptr_t>(row.data()) % alignment == 0;
  return aligned ? Status::ok : Status::misaligned;
}

}  // namespace jinc::detail
