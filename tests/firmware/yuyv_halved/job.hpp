#pragma once

#include <jinc/pipeline.hpp>

inline constexpr jinc::PipelineOptions job{.source = *jinc::frame_format("yuyv"),
                                           .source_size = {640, 480},
                                           .design = {jinc::Cutoff::nyquist(0.5), 11},
                                           .decimation = 2,
                                           .least_memory = true};
