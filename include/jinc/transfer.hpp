#pragma once

namespace jinc {

/// The curve from light to sample values.
enum class Transfer {
  srgb,
  bt709,  ///< Also that of BT.601 and BT.2020.
  gamma22,
  gamma28,
  linear,
};

}  // namespace jinc
