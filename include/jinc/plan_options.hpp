#pragma once

namespace jinc {

struct PlanOptions {
  /// White, such as 1023 for 10 bits. Input and output are clamped to it. 0 means the largest
  /// value of the sample type, and is the only choice for float.
  int max_value = 0;
  /// Added before rounding, so that a signed result such as a high-pass fits an integer sample.
  double offset = 0;
  /// From 0 to 1: how far each output moves into the range of the pixels under the main lobe.
  /// It needs taps that sum to between 0.5 and 1.5, and no offset.
  double anti_ringing = 0;
  /// From 1 to 4096: every output is less than this many levels from the exact convolution. More
  /// allows a cheaper plan, and flat fields stay exact. For float samples a level is 1e-5 of the
  /// largest input under the kernel.
  double tolerance = 1;
  /// Passes over the plans that buy speed with a larger workspace, and works in small tiles.
  bool least_memory = false;
};

}  // namespace jinc
