#pragma once
#include "jinc/detail/hide_macros.h"

#include <optional>
#include <string_view>

#include "jinc/detail/pixels/name_table.hpp"

namespace jinc {

/// Looks up one of jinc's names ("nv12", "rgba", "srggb10p"), or what FFmpeg, V4L2, GStreamer or
/// libcamera calls the same bytes, in any letter case.
constexpr std::optional<FrameFormat> frame_format(std::string_view name) {
  const detail::FormatName* found = detail::find_name(name);
  if (found == nullptr) return std::nullopt;
  return found->format;
}

/// The known name that is closest to a mistyped one; empty if none is close.
JINC_API std::string_view nearest_format_name(std::string_view name);

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
