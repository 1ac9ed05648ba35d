#include "jinc/frame.hpp"

#include "convolve/ring.hpp"
#include "jinc/stream.hpp"

namespace jinc {
namespace {

template <class T>
Status check_view(ImageView<T> view, std::size_t row_length) {
  if (view.data == nullptr) return Status::null_pointer;
  const auto stride = static_cast<std::size_t>(view.stride);
  if ((reinterpret_cast<std::uintptr_t>(view.data) | stride) % sizeof(T) != 0)
    return Status::misaligned;
  const std::size_t distance = view.stride < 0 ? 0 - stride : stride;
  return view.height > 1 && distance < row_length * sizeof(T) ? Status::stride_too_small
                                                              : Status::ok;
}

template <class T>
Status check_frames(ImageView<const T> source, ImageView<T> destination, Stripe stripe,
                    const StreamOptions& options) {
  const Status shape = detail::check_shape({source.width, options.channels, options.decimation});
  if (shape != Status::ok) return shape;
  if (source.height < 1) return Status::height_out_of_range;
  if (destination.width != decimated_size(source.width, options.decimation) ||
      destination.height != decimated_size(source.height, options.decimation)) {
    return Status::frame_size_mismatch;
  }
  if (stripe.first_row < 0 || stripe.rows < 0 ||
      stripe.rows > destination.height - stripe.first_row) {
    return Status::stripe_out_of_range;
  }
  const auto channels = static_cast<std::size_t>(options.channels);
  for (const ImageView<const T> view : {source, ImageView<const T>(destination)}) {
    const Status status = check_view(view, static_cast<std::size_t>(view.width) * channels);
    if (status != Status::ok) return status;
  }
  const bool partial = stripe.rows > 0 && stripe.rows < destination.height;
  return partial && source.data == destination.data ? Status::stripe_in_place : Status::ok;
}

}  // namespace

template <Sample T>
Status filter_stripe(const Plan& plan, std::type_identity_t<ImageView<const T>> source,
                     ImageView<T> destination, Stripe stripe, const StreamOptions& options,
                     std::span<std::byte> workspace) {
  Stream<T> stream;
  Status status = check_frames(source, destination, stripe, options);
  if (status == Status::ok) status = stream.init(plan, source.width, options, workspace);
  if (status != Status::ok || stripe.rows == 0) return status;

  detail::StreamState& state = detail::StreamAccess::state(stream);
  int next_input = detail::seek_output_row(state, stripe.first_row);
  for (int y = stripe.first_row; y < stripe.first_row + stripe.rows; ++y) {
    while (!stream.ready()) {
      if (next_input < source.height) {
        detail::write_row(state, source.row(next_input++));
      } else {
        detail::close_frame(state);
      }
    }
    const T* next_source = source.row(std::min(next_input, source.height - 1));
    detail::read_row(state, destination.row(y),
                     {next_source, destination.row(std::min(y + 1, destination.height - 1))});
  }
  return Status::ok;
}

template Status filter_stripe(const Plan&, ImageView<const std::uint8_t>, ImageView<std::uint8_t>,
                              Stripe, const StreamOptions&, std::span<std::byte>);
template Status filter_stripe(const Plan&, ImageView<const std::uint16_t>, ImageView<std::uint16_t>,
                              Stripe, const StreamOptions&, std::span<std::byte>);
template Status filter_stripe(const Plan&, ImageView<const float>, ImageView<float>, Stripe,
                              const StreamOptions&, std::span<std::byte>);

}  // namespace jinc
