#pragma once

#include <string>

#include "jinc/pipeline.hpp"

namespace jinc::cli {

/// What --verbose prints: the two formats with their defaults filled in, and each filter's plan.
std::string plan_report(const Pipeline& pipeline);

}  // namespace jinc::cli
