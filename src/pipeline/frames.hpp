#pragma once

#include <algorithm>

#include "convolve/ring.hpp"
#include "jinc/detail/pipeline/frame_shape.hpp"
#include "jinc/frame.hpp"

// The checks and the loop that every frame call shares.
namespace jinc::detail {

/// Rows of a picture from `top` on, which is even.
template <class Byte>
struct FrameBand {
  const FrameShape& shape;
  const FrameView<Byte>& view;
  int top = 0;

  std::array<Byte*, max_planes> rows(int y) const {
    std::array<Byte*, max_planes> rows{};
    // The steps are 1 or 2.
    for (int plane = 0; plane < shape.planes; ++plane)
      rows[plane] = view.row(plane, (y - top) >> (shape.row_step[plane] - 1));
    return rows;
  }

  /// The first plane's row `y`, or its last if there is no such row.
  const void* row_to_prefetch(int y) const {
    return view.row(0, std::min(y - top, view.height - 1));
  }
};

/// The width and the height that a call which takes any size must check before it makes a shape.
Status check_frame_size(int width, int height);

Status check_stripe(const FrameShape& source_shape, const FrameView<const std::byte>& source,
                    const FrameShape& destination_shape, const FrameView<std::byte>& destination,
                    Stripe stripe);

Status check_row(std::span<const std::byte> row, std::size_t bytes, std::size_t alignment);

/// `Rows` is an Executor, or has its calls. The stripe is not empty.
template <class Rows>
void run_stripe(Rows& rows, const FrameBand<const std::byte>& source,
                const FrameBand<std::byte>& destination, Stripe stripe) {
  int next_in = rows.seek(stripe.first_row);
  for (int y = stripe.first_row; y < stripe.first_row + stripe.rows; ++y) {
    while (!rows.ready()) rows.write(source.rows(next_in++));
    rows.read(destination.rows(y),
              {source.row_to_prefetch(next_in), destination.row_to_prefetch(y + 1)});
  }
}

}  // namespace jinc::detail
