#pragma once

#include "jinc/threads.hpp"

// The core does not use this header; link your platform's threads.
namespace jinc::detail {

/// A PipelineStream on several threads, with the same result. It gathers rows into bands and shares
/// each out, so its memory does not depend on the height. With one thread it holds no band, and
/// each row comes out as soon as it can.
class ThreadedStream {
 public:
  /// Each plane's row at one row of the picture, as for PipelineStream.
  using Rows = std::array<std::span<const std::byte>, max_planes>;

  /// The pipeline must stay where it is while the stream is in use.
  ThreadedStream(const Pipeline& pipeline, int threads)
      : pipeline_(pipeline), shape_(planned().shape), scheduler_(threads), threads_(threads) {
    if (pipeline.workspace_size() == 0) return;
    if (threads > 1) {
      status_ = is_available(shape_.backend) ? Status::ok : Status::backend_unavailable;
      start_band(0);
    } else {
      status_ = stream_.init(pipeline, workspace_.with_size(pipeline.workspace_size()));
      // Two rows, because chroma may go with every second.
      output_ = Band(destination(), shape_.destination, 2, output_bytes_);
    }
  }
  ThreadedStream(const Pipeline&& pipeline, int threads) = delete;

  /// Takes the source picture's next row, and calls sink(rows) for each row that this completes:
  /// after a frame's last, for all that are left. Planes with no row there have empty spans.
  template <std::invocable<const Rows&> Sink>
  Status push(const Rows& rows, Sink&& sink) {
    if (status_ != Status::ok) return status_;
    return threads_ > 1 ? push_to_band(rows, sink) : push_to_stream(rows, sink);
  }

 private:
  using Buffer = StripeScheduler::Buffer;

  /// Room for rows of a picture, from an even one on.
  struct Band {
    Band() = default;
    Band(const FrameFormat& format, const FrameShape& frame, int rows, Buffer& buffer)
        : shape(&frame) {
      const FrameLayout layout = format.frame_layout({frame.size.width, rows});
      view = layout.view(buffer.with_size(layout.size).data());
    }

    std::array<std::span<std::byte>, max_planes> rows(int y) const {
      std::array<std::span<std::byte>, max_planes> all{};
      for (std::size_t plane = 0; plane < max_planes; ++plane) {
        if (!shape->has_row(plane, y)) continue;
        all[plane] = {view.row(static_cast<int>(plane), (y - top) / shape->row_step[plane]),
                      shape->row_bytes[plane]};
      }
      return all;
    }

    Rows rows_to_read(int y) const {
      const auto all = rows(y);
      return {all[0], all[1], all[2], all[3]};
    }

    void store(int y, const Rows& from) const {
      const auto to = rows(y);
      for (std::size_t plane = 0; plane < max_planes; ++plane)
        std::copy_n(from[plane].begin(), to[plane].size(), to[plane].begin());
    }

    const FrameShape* shape = nullptr;
    FrameView<std::byte> view{};
    int top = 0;
  };

  const PlannedPipeline& planned() const { return PipelineAccess::planned(pipeline_); }

  FrameFormat destination() const { return planned().options.destination.value_or(FrameFormat{}); }

  template <class Sink>
  Status push_to_stream(const Rows& rows, Sink& sink) {
    Status status = stream_.write(rows);
    for (; status == Status::ok && stream_.ready();
         rows_out_ = (rows_out_ + 1) % shape_.destination.size.height) {
      status = stream_.read(output_.rows(rows_out_ % 2));
      sink(output_.rows_to_read(rows_out_ % 2));
    }
    return status;
  }

  template <class Sink>
  Status push_to_band(const Rows& rows, Sink& sink) {
    for (std::size_t plane = 0; plane < max_planes; ++plane) {
      if (!shape_.source.has_row(plane, rows_in_)) continue;
      if (rows[plane].data() == nullptr) return Status::null_pointer;
      if (rows[plane].size() != shape_.source.row_bytes[plane]) return Status::row_length_mismatch;
    }
    if (band_.rows > 0 && rows_in_ >= input_.top) input_.store(rows_in_, rows);
    for (++rows_in_; band_.rows > 0 && rows_in_ >= input_.top + input_.view.height;) {
      scheduler_.share(band_, pipeline_.workspace_size(), planned().warm_up_rows,
                       [this](Stripe stripe, std::span<std::byte> workspace) {
                         run_band(pipeline_, input_.view, input_.top, output_.view, output_.top,
                                  stripe, workspace);
                       });
      const int end = band_.first_row + band_.rows;
      for (int y = band_.first_row; y < end; ++y) sink(output_.rows_to_read(y));
      start_band(end);
    }
    if (rows_in_ == shape_.source.size.height) {
      rows_in_ = 0;
      start_band(0);
    }
    return Status::ok;
  }

  /// An even number of output rows: enough that waking the threads and the rows that each stripe
  /// reads again cost little, but not so many that the band passes a limit.
  std::int64_t band_rows() const {
    constexpr std::int64_t least_per_thread = 1 << 19;
    constexpr std::int64_t most_per_band = 1 << 26;
    const auto bytes = static_cast<std::int64_t>(
        std::max(shape_.destination.row_bytes[0],
                 shape_.source.row_bytes[0] *
                     static_cast<std::size_t>(decimated_size(shape_.source.size.height,
                                                             shape_.destination.size.height))));
    const std::int64_t per_thread =
        std::max<std::int64_t>(least_per_thread / bytes, 4 * std::int64_t{planned().warm_up_rows});
    return std::min(per_thread * threads_, most_per_band / bytes) / 2 * 2 + 2;
  }

  /// Moves the source rows that are in already to the new band, which has the other buffer.
  void start_band(int first_row) {
    const std::int64_t left = shape_.destination.size.height - first_row;
    band_ = {first_row, static_cast<int>(std::min(band_rows(), left))};
    if (band_.rows == 0) return;
    const Program program = planned().program();
    const auto top = static_cast<int>(source_rows(program, first_row).first / 2 * 2);
    const auto last = static_cast<int>(source_rows(program, first_row + band_.rows - 1).last);
    std::swap(input_bytes_[0], input_bytes_[1]);
    Band next(planned().options.source, shape_.source, last + 1 - top, input_bytes_[0]);
    next.top = top;
    for (int y = top; y < rows_in_; ++y) next.store(y, input_.rows_to_read(y));
    input_ = next;
    output_ = Band(destination(), shape_.destination, band_.rows, output_bytes_);
    output_.top = first_row;
  }

  const Pipeline& pipeline_;
  const ProgramShape& shape_;
  StripeScheduler scheduler_;
  int threads_;
  Status status_ = Status::not_initialized;
  PipelineStream stream_;
  Buffer workspace_;
  std::array<Buffer, 2> input_bytes_;
  Buffer output_bytes_;
  Band input_;
  Band output_;
  Stripe band_{};
  int rows_in_ = 0;
  int rows_out_ = 0;
};

}  // namespace jinc::detail
