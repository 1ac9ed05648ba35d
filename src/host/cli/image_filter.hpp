#pragma once

#include <deque>

#include "cli/filter_job.hpp"
#include "cli/row_filter.hpp"
#include "jinc/owning.hpp"

namespace jinc::cli {

/// The plans and the filter for the images of one size and kind.
class ImageFilter {
 public:
  ImageFilter(const FilterJob& job, const io::ImageInfo& info);

  bool suits(const io::ImageInfo& info) const;
  void push(std::span<const std::byte> row, const RowFilter::Sink& sink) {
    filter_->push(row, sink);
  }

 private:
  RowFilterSetup prepare(const char* role, KernelView kernel, SampleType type,
                         const PlanOptions& options, int channels, float border_value);
  std::unique_ptr<RowFilter> filter_with_alpha(const RowFilterSetup& color, KernelView kernel,
                                               const PlanOptions& options);

  const FilterJob& job_;
  io::ImageInfo info_;
  std::deque<OwnedPlan> plans_;
  std::uint64_t memory_ = 0;
  std::unique_ptr<RowFilter> filter_;
};

}  // namespace jinc::cli
