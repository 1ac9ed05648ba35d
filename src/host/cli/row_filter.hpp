#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <span>

#include "jinc/plan.hpp"
#include "jinc/stream_options.hpp"

namespace jinc::cli {

/// Filters one image after another of one size, in memory that does not depend on the height.
class RowFilter {
 public:
  using Sink = std::function<void(std::span<const std::byte> row)>;

  virtual ~RowFilter() = default;
  /// The sink gets the rows that this one completes: after an image's last row, all that are left.
  virtual void push(std::span<const std::byte> row, const Sink& sink) = 0;
};

struct RowFilterSetup {
  Plan plan;  ///< Its table must outlive the filter.
  StreamOptions options;
  int width = 0;
  int height = 0;
  int threads = 1;

  std::size_t workspace_size() const {
    return plan.workspace_size(width, options.channels, options.decimation);
  }
};

/// One thread streams. Several share bands of rows, with the same result.
std::unique_ptr<RowFilter> make_row_filter(const RowFilterSetup& setup);

}  // namespace jinc::cli
