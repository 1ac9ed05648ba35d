#pragma once

#include "camera/row_codec.hpp"
#include "convolve/ring.hpp"

namespace jinc::detail {

/// The streams of one plane, a lane by a row phase each, and the order in which their rows come
/// out. It lies at the start of its workspace. Its callers check the arguments and the call order.
class PlaneStream {
 public:
  static std::size_t workspace_size(const CameraPlan& plan, int plane, int width);
  static PlaneStream& create(const CameraPlan& plan, int plane, int width,
                             std::span<std::byte> workspace);

  void write(const std::byte* row);
  void close();
  bool ready() const;
  void read(std::byte* row, NextRows next = {});
  void reset();
  /// Starts a frame at an output row. Returns the first input row to write.
  int seek(int row);

  const RowCodec& codec() const { return codec_; }

 private:
  /// With a carver that only counts, the streams are not started.
  PlaneStream(const CameraPlan& plan, int plane, int width, Carver& carver);

  int phase_of(std::int64_t row) const { return static_cast<int>(row) & (phases_ - 1); }
  std::span<StreamState> streams(std::int64_t row) const;
  bool computable(std::int64_t row) const;
  void compute(std::int64_t row, std::byte* destination, NextRows next = {});
  bool is_held(std::int64_t row) const { return holding_ && row % 2 == 1; }
  void end_if_drained();

  RowCodec codec_;
  int phases_;
  int decimation_;
  std::span<StreamState> streams_;
  /// With decimation an odd row can be complete before it is its turn, or before the frame is
  /// known to be tall enough to have it. It waits here, so that its streams can take more input.
  std::span<std::byte> held_row_;
  bool holding_ = false;
  bool closed_ = false;
  std::array<int, 2> first_rows_{};  ///< The first that each phase takes after seek().
  std::int64_t rows_in_ = 0;
  std::int64_t rows_out_ = 0;
};

}  // namespace jinc::detail
