#pragma once

// The whole heap-free C++ API. The owning and the threading headers are included separately.
#include "jinc/status.hpp"  // First: it checks the language standard.

// The rest.
#include "jinc/camera.hpp"
#include "jinc/fixed_pipeline.hpp"
#include "jinc/fixed_stream.hpp"
#include "jinc/frame.hpp"
#include "jinc/kernel.hpp"
#include "jinc/pipeline.hpp"
#include "jinc/plan.hpp"
#include "jinc/stream.hpp"
