#pragma once

#include <string>
#include <vector>

#include "choice/job_arguments.hpp"
#include "jinc/pipeline_options.hpp"

namespace jinc::choice {

/// Gives the options a resize, which has the border, and their destination size. They have a
/// source, its size and a destination. `orientation` is Exif's. Throws io::UsageError, which names
/// `input`, for a crop outside the picture or an absurd size.
void choose_resize(const JobArguments& job, int orientation, const std::string& input,
                   PipelineOptions& options);

/// Changes a Y4M's pixel aspect, so that a picture which was stretched plays in its old shape.
void correct_pixel_aspect(const ResizeArguments& arguments, const PipelineOptions& planned,
                          std::vector<std::string>& tags);

}  // namespace jinc::choice
