#pragma once

#include <optional>
#include <vector>

#include "choice/kernel_choice.hpp"
#include "jinc/pipeline_owning.hpp"
#include "keywords.hpp"

// The module's work, apart from Python. All of it throws io::UsageError or KeywordError.
namespace jinc::python {

/// The pixels of a NumPy array.
struct ArrayFormat {
  int channels = 1;
  int sample_bytes = 1;  ///< 4 is a float.
  bool alpha = false;
  bool swapped = false;  ///< Of 16-bit samples that are not in this CPU's byte order.
};

/// What the design keywords ask for.
choice::KernelChoice design_kernel(const Keywords& keywords);

struct Planned {
  OwnedPipeline pipeline;
  FrameLayout source_layout;  ///< Of a frame that comes as flat bytes.
  int threads;
  std::vector<choice::Warning> warnings;

  const PipelineOptions& options() const { return pipeline.view().options(); }
  const detail::ProgramShape& shape() const {
    return detail::PipelineAccess::planned(pipeline).shape;
  }
  FrameFormat destination() const { return options().destination.value_or(options().source); }
  FrameLayout destination_layout() const {
    return destination().frame_layout(options().destination_size);
  }
};

/// The keywords hold the source's width and height, and without an `array` its format.
Planned plan(const Keywords& keywords, const std::optional<ArrayFormat>& array,
             const std::optional<OwnedKernel>& taps);

}  // namespace jinc::python
