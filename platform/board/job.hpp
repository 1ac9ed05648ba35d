#pragma once

#include <jinc/pipeline.hpp>

/// From the sensor's colour lines to the grey input of a small model.
inline constexpr jinc::PipelineOptions job{.source = *jinc::frame_format("yuyv"),
                                           .source_size = {640, 480},
                                           .destination = jinc::frame_format("grey"),
                                           .destination_size = {96, 96},
                                           .least_memory = true,
                                           .resize = jinc::Resize{}};
