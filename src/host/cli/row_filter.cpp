#include "cli/row_filter.hpp"

#include <algorithm>
#include <cstring>

#include "cli/kernel_choice.hpp"
#include "cli/parallel.hpp"
#include "io/image.hpp"
#include "jinc/stream.hpp"

namespace jinc::cli {
namespace {

template <Sample T>
class StreamFilter final : public RowFilter {
 public:
  explicit StreamFilter(const RowFilterSetup& setup)
      : height_(setup.height), workspace_(setup.workspace_size()) {
    require(stream_.init(setup.plan, setup.width, setup.options, workspace_.span()));
  }

  void push(std::span<const std::byte> row, const Sink& sink) override {
    const auto send = [&](std::span<const T> output) { sink(std::as_bytes(output)); };
    require(stream_.push(io::samples_of<T>(row), send));
    rows_ = (rows_ + 1) % height_;
    if (rows_ == 0) require(stream_.finish(send));
  }

 private:
  int height_;
  int rows_ = 0;
  Memory workspace_;
  Stream<T> stream_;
};

/// Treats a band of rows as a frame, and keeps the output rows that its false edges do not reach.
template <Sample T>
class BandFilter final : public RowFilter {
 public:
  explicit BandFilter(const RowFilterSetup& setup)
      : setup_(setup),
        step_(setup.options.decimation),
        margin_(decimated_size(setup.plan.extent().height / 2, step_) * step_),
        input_stride_(row_size(setup.width)),
        output_stride_(row_size(decimated_size(setup.width, step_))),
        capacity_(std::min(new_rows_per_band() + 2 * margin_, setup.height)),
        input_(capacity_ * input_stride_),
        output_(decimated_size(capacity_, step_) * output_stride_),
        runner_(setup.threads, setup.workspace_size()) {}

  void push(std::span<const std::byte> row, const Sink& sink) override {
    std::memcpy(&input_.span()[held_++ * input_stride_], row.data(), row.size());
    const bool is_last = top_ + held_ == setup_.height;
    if (held_ < capacity_ && !is_last) return;

    const int first = top_ == 0 ? 0 : margin_ / step_;
    const int end = decimated_size(is_last ? held_ : held_ - margin_, step_);
    filter({first, end - first});
    for (int y = first; y < end; ++y)
      sink(output_.span().subspan(y * output_stride_, output_stride_));

    const int kept = is_last ? 0 : 2 * margin_;
    std::memmove(input_.span().data(), input_.span().data() + (held_ - kept) * input_stride_,
                 kept * input_stride_);
    top_ = is_last ? 0 : top_ + held_ - kept;
    held_ = kept;
  }

 private:
  std::size_t row_size(int width) const { return sizeof(T) * width * setup_.options.channels; }

  /// Enough that starting a thread, and the margins that each stripe reads again, cost little.
  int new_rows_per_band() const {
    constexpr std::size_t least_per_thread = 1 << 19;
    constexpr std::size_t most_per_band = 1 << 26;
    const std::size_t per_thread =
        std::max<std::size_t>(least_per_thread / input_stride_, 8 * margin_);
    const std::size_t rows = std::min(per_thread * setup_.threads, most_per_band / input_stride_);
    return decimated_size(std::max(static_cast<int>(rows), 1), step_) * step_;
  }

  void filter(Stripe rows) const {
    const ImageView<const T> source{io::samples_of<T>(input_.span()).data(), setup_.width, held_,
                                    static_cast<std::ptrdiff_t>(input_stride_)};
    const ImageView<T> destination{
        io::samples_of<T>(output_.span()).data(), decimated_size(setup_.width, step_),
        decimated_size(held_, step_), static_cast<std::ptrdiff_t>(output_stride_)};
    runner_.run(rows, [&](Stripe stripe, std::span<std::byte> workspace) {
      return filter_stripe<T>(setup_.plan, source, destination, stripe, setup_.options, workspace);
    });
  }

  RowFilterSetup setup_;
  int step_;
  int margin_;  ///< The radius, rounded up so that every band starts on the decimation grid.
  std::size_t input_stride_;
  std::size_t output_stride_;
  int capacity_;
  Memory input_;
  Memory output_;
  StripeRunner runner_;
  int top_ = 0;  ///< The image row that the band starts with.
  int held_ = 0;
};

}  // namespace

std::unique_ptr<RowFilter> make_row_filter(const RowFilterSetup& setup) {
  return io::with_sample_type(setup.plan.sample_type(),
                              [&]<Sample T>(T) -> std::unique_ptr<RowFilter> {
                                if (setup.threads > 1)
                                  return std::make_unique<BandFilter<T>>(setup);
                                return std::make_unique<StreamFilter<T>>(setup);
                              });
}

}  // namespace jinc::cli
