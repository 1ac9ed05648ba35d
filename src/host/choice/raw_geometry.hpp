#pragma once

#include "choice/job_arguments.hpp"
#include "io/video.hpp"

namespace jinc::choice {

/// The frames that --raw and its flags describe. Throws io::UsageError if there can be none.
io::VideoInfo raw_geometry(const RawArguments& arguments);

}  // namespace jinc::choice
