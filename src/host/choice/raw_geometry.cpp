#include "choice/raw_geometry.hpp"

#include <algorithm>

#include "choice/format_choice.hpp"
#include "io/limits.hpp"

namespace jinc::choice {

io::VideoInfo raw_geometry(const RawArguments& arguments) {
  using io::UsageError;
  const std::string name = arguments.format.value_or("");
  const FrameFormat format = named_format("--raw", name);
  const std::size_t row = format.row_bytes(0, arguments.width);
  const std::size_t stride = arguments.stride.value_or(row);
  const int rows = arguments.padded_height.value_or(arguments.height);
  if (stride < row) {
    throw UsageError("--stride is in bytes, and a row of " + std::to_string(arguments.width) + " " +
                     name + " pixels takes " + std::to_string(row));
  }
  if (rows < arguments.height) throw UsageError("--padded-height must be at least --height");

  const FrameLayout layout =
      format.frame_layout({arguments.width, arguments.height}, arguments.stride.value_or(0),
                          arguments.padded_height.value_or(0));
  if (std::max<std::uint64_t>(layout.size, std::uint64_t{stride} * rows) > io::max_buffered_bytes) {
    throw UsageError("--raw: a frame of this size is above the limit of " +
                     std::to_string(io::max_buffered_bytes >> 20) + " MiB");
  }
  if (layout.status != Status::ok) {
    throw UsageError("--raw " + name + ": " + message(layout.status));
  }
  return {.format = format.pixels, .layout = layout, .name = describe(format)};
}

}  // namespace jinc::choice
