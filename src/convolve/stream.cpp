#include "jinc/stream.hpp"

#include "convolve/dispatch.hpp"
#include "convolve/ring.hpp"

namespace jinc {
namespace {

template <class T>
Status check_row(std::span<T> row, std::size_t length) {
  if (row.data() == nullptr) return Status::null_pointer;
  return row.size() == length ? Status::ok : Status::row_length_mismatch;
}

}  // namespace

template <Sample T>
Status Stream<T>::init(const Plan& plan, int width, const StreamOptions& options,
                       std::span<std::byte> workspace) {
  if (plan.status() != Status::ok) return plan.status();
  if (plan.sample_type() != sample_type_of<T>) return Status::sample_type_mismatch;
  if (!is_available(options.backend)) return Status::backend_unavailable;
  const std::uint32_t* table = plan.table().data();
  return detail::start_stream(state_, table, width, options, detail::find_routines(table, options),
                              workspace);
}

template <Sample T>
Status Stream<T>::write(std::span<const T> row) {
  if (state_.table == nullptr) return Status::not_initialized;
  if (ready()) return Status::output_pending;
  const Status status = check_row(row, input_length());
  if (status == Status::ok) detail::write_row(state_, row.data());
  return status;
}

template <Sample T>
Status Stream<T>::close() {
  if (state_.table == nullptr) return Status::not_initialized;
  detail::close_frame(state_);
  return Status::ok;
}

template <Sample T>
Status Stream<T>::read(std::span<T> destination) {
  if (state_.table == nullptr) return Status::not_initialized;
  if (!ready()) return Status::no_output_ready;
  const Status status = check_row(destination, output_length());
  if (status == Status::ok) detail::read_row(state_, destination.data());
  return status;
}

template <Sample T>
void Stream<T>::reset() {
  state_.position = {};
}

template class Stream<std::uint8_t>;
template class Stream<std::uint16_t>;
template class Stream<float>;

}  // namespace jinc
