#include "camera/plane_stream.hpp"

#include <algorithm>
#include <new>

#include "camera/components.hpp"
#include "convolve/dispatch.hpp"

namespace jinc::detail {
namespace {

/// It cannot fail: the plan has checked the options, and the memory has the size for them.
void start_lane(StreamState& state, const Plan& plan, const Lane& lane, const CameraOptions& camera,
                std::span<std::byte> memory) {
  StreamOptions options{lane.channels, camera.border, {}, camera.decimation, camera.backend};
  options.border_value.fill(static_cast<float>(border_value(camera, lane.part)));
  const std::uint32_t* table = plan.table().data();
  start_stream(state, table, lane.width, options, find_routines(table, options), memory);
}

const void* middle_of(const void* row, std::size_t bytes) {
  return row == nullptr ? nullptr : static_cast<const std::byte*>(row) + bytes / 2;
}

}  // namespace

std::size_t PlaneStream::workspace_size(const CameraPlan& plan, int plane, int width) {
  Carver carver;
  carver.take<PlaneStream>(1);
  const PlaneStream counted(plan, plane, width, carver);
  return carver.size();
}

PlaneStream& PlaneStream::create(const CameraPlan& plan, int plane, int width,
                                 std::span<std::byte> workspace) {
  Carver carver(workspace);
  void* place = carver.take<PlaneStream>(1).data();
  return *new (place) PlaneStream(plan, plane, width, carver);
}

PlaneStream::PlaneStream(const CameraPlan& plan, int plane, int width, Carver& carver)
    : codec_(plan, plane, width, carver),
      phases_(row_phases(plan.options())),
      decimation_(plan.options().decimation),
      streams_(carver.take<StreamState>(phases_ * codec_.lanes().size())) {
  const CameraOptions& options = plan.options();
  if (phases_ > 1 && decimation_ > 1) held_row_ = carver.take<std::byte>(codec_.output_bytes());

  StreamState* next = streams_.data();
  for (int phase = 0; phase < phases_; ++phase) {
    for (const Lane& lane : codec_.lanes()) {
      const Plan& filter = plan.components()[component_index(options, lane.part, phase)].plan;
      // 0 means more than a 32-bit CPU can address.
      const std::size_t size = filter.workspace_size(lane.width, lane.channels, decimation_);
      const std::span memory = carver.take<std::byte>(size == 0 ? SIZE_MAX : size);
      if (next != nullptr) start_lane(*new (next++) StreamState, filter, lane, options, memory);
    }
  }
}

std::span<StreamState> PlaneStream::streams(std::int64_t row) const {
  const std::size_t lanes = codec_.lanes().size();
  return streams_.subspan(phase_of(row) * lanes, lanes);
}

/// The lanes of a row have kernels of one height, so they are ready together.
bool PlaneStream::computable(std::int64_t row) const { return streams(row).front().position.ready; }

void PlaneStream::compute(std::int64_t row, std::byte* destination, NextRows next) {
  const auto targets = codec_.targets(destination);
  auto target = targets.begin();
  for (StreamState& stream : streams(row)) {
    read_row(stream, *target++, next);
    // A lane is half as long as the row, so a second one prefetches the other half.
    next = {middle_of(next.source, codec_.input_bytes()),
            middle_of(next.destination, codec_.output_bytes())};
  }
  codec_.encode(destination);
}

void PlaneStream::write(const std::byte* row) {
  const std::int64_t index = rows_in_++;
  if (index < first_rows_[phase_of(index)]) return;
  if (computable(index)) {
    compute(index, held_row_.data());
    holding_ = true;
  }
  const auto lanes = codec_.decode(row);
  auto lane = lanes.begin();
  for (StreamState& stream : streams(index)) write_row(stream, *lane++);
}

void PlaneStream::close() {
  for (StreamState& stream : streams_) close_frame(stream);
  closed_ = true;
  end_if_drained();
}

bool PlaneStream::ready() const {
  const bool in_frame = rows_out_ * decimation_ < rows_in_;
  return in_frame && (is_held(rows_out_) || computable(rows_out_));
}

void PlaneStream::read(std::byte* row, NextRows next) {
  if (is_held(rows_out_)) {
    std::copy(held_row_.begin(), held_row_.end(), row);
    holding_ = false;
  } else {
    compute(rows_out_, row, next);
  }
  ++rows_out_;
  end_if_drained();
}

/// This also drops a last odd row that the decimated frame has no room for.
void PlaneStream::end_if_drained() {
  if (closed_ && !ready()) reset();
}

void PlaneStream::reset() {
  for (StreamState& stream : streams_) stream.position = {};
  holding_ = closed_ = false;
  first_rows_ = {};
  rows_in_ = rows_out_ = 0;
}

int PlaneStream::seek(int row) {
  for (int next = row; next < row + phases_; ++next) {
    for (StreamState& stream : streams(next)) {
      first_rows_[phase_of(next)] =
          seek_output_row(stream, next / phases_) * phases_ + phase_of(next);
    }
  }
  rows_out_ = row;
  rows_in_ = *std::min_element(first_rows_.begin(), first_rows_.begin() + phases_);
  return static_cast<int>(rows_in_);
}

}  // namespace jinc::detail
