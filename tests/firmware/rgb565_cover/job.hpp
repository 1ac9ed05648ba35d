#pragma once

#include <jinc/pipeline.hpp>

inline constexpr jinc::PipelineOptions job{.source = *jinc::frame_format("rgb565"),
                                           .source_size = {640, 480},
                                           .destination = jinc::frame_format("rgb24"),
                                           .destination_size = {224, 224},
                                           .least_memory = true,
                                           .resize = jinc::Resize{.fit = jinc::Fit::cover}};
