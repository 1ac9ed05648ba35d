#pragma once

#include <deque>
#include <vector>

#include "cli/row_filter.hpp"

namespace jinc::cli {

/// Filters the channels of interleaved rows in groups, each with a filter of its own: for a
/// channel that needs another plan, and for more channels than one stream takes.
class ChannelGroups {
 public:
  /// Appends setup.options.channels channels, which may be more than max_channels.
  void add(RowFilterSetup setup);

  void push(std::span<const std::byte> row);
  bool ready() const;
  /// Makes `row` the next output row.
  void pop(std::vector<std::byte>& row);

 private:
  struct Group {
    std::size_t offset;  ///< In bytes, within a pixel.
    std::size_t size;
    std::unique_ptr<RowFilter> filter;
    std::deque<std::vector<std::byte>> output;  ///< Groups need not finish a row at the same time.
  };

  std::deque<Group> groups_;
  std::size_t pixel_size_ = 0;
  std::vector<std::byte> part_;
};

}  // namespace jinc::cli
