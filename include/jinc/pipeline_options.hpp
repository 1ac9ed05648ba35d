#pragma once
#include "jinc/detail/hide_macros.h"

#include <optional>

#include "jinc/frame_format.hpp"
#include "jinc/kernel.hpp"
#include "jinc/resize.hpp"
#include "jinc/stream_options.hpp"
#include "jinc/transfer.hpp"

namespace jinc {

/// From what, through which filter, to what.
struct PipelineOptions {
  FrameFormat source{};
  FrameSize source_size{};
  std::optional<FrameFormat> destination{};  ///< Without one, the source's.
  FrameSize destination_size{};              ///< Zeros mean the source's decimated_size().

  /// Its cut-off and size refer to the full picture; each component gets the kernel that means the
  /// same on its own samples. With neither a design nor a kernel, frames are only converted.
  Design design{};
  /// If it has taps it replaces the design, and is used as given on each component's samples.
  detail::KeptKernelView kernel{};
  int decimation = 1;
  bool centered = false;    ///< The grid of centered_sampling(). It needs a design.
  bool interlaced = false;  ///< Filters even and odd rows apart. Not for Bayer.
  Border border = Border::reflect101;
  /// For Border::constant, as a sample of the source. The border is grey and opaque.
  double border_value = 0;
  double offset = 0;  ///< As in PlanOptions, in samples of the source. Not for chroma or alpha.
  double anti_ringing = 0;

  bool linear = false;  ///< Filters light, and not the sample values that `transfer` made of it.
  Transfer transfer = Transfer::srgb;

  double tolerance = 1;  ///< As in PlanOptions, in levels of the destination.
  bool least_memory = false;
  Backend backend = Backend::automatic;

  /// Resizes to destination_size. It has its own border and anti-ringing, so those above, and the
  /// design, kernel, decimation and offset, must be left as they are.
  std::optional<Resize> resize{};
};

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
