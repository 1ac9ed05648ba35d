#pragma once

#include <string>

#include "io/file_format.hpp"
#include "jinc/frame_format.hpp"

namespace jinc::choice {

struct Job;

/// Throws io::UsageError, with the nearest name, if `flag` was given one that no format has.
FrameFormat named_format(const std::string& flag, const std::string& name);

/// Its name, or words for one that has none.
std::string describe(const FrameFormat& format);

struct Formats {
  FrameFormat source;
  FrameFormat destination;
};

/// Applies --output-format, --matrix, --range, --siting and the kind of the output file to what the
/// input states. Throws io::UsageError for a flag that has nothing to describe, or a format that
/// the output cannot hold.
Formats choose_formats(const Job& job, const FrameFormat& stated);

/// Whether a kind of file can hold frames of this format as they are. Stills put channels and bytes
/// in their own order.
bool can_hold(io::FileFormat file, const FrameFormat& format);

}  // namespace jinc::choice
