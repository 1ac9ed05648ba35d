#include "cli/channel_groups.hpp"

#include <algorithm>
#include <cstring>

namespace jinc::cli {
namespace {

void copy_channels(const std::byte* from, std::size_t from_step, std::byte* to, std::size_t to_step,
                   std::size_t pixels) {
  const std::size_t size = std::min(from_step, to_step);
  const auto copy = [&](auto bytes) {
    for (std::size_t x = 0; x < pixels; ++x)
      std::memcpy(to + x * to_step, from + x * from_step, bytes);
  };
  // A constant size turns memcpy into a move; these are the parts of RGBA in bytes and in floats.
  switch (size) {
    case 1: return copy(std::integral_constant<std::size_t, 1>{});
    case 3: return copy(std::integral_constant<std::size_t, 3>{});
    case 4: return copy(std::integral_constant<std::size_t, 4>{});
    case 12: return copy(std::integral_constant<std::size_t, 12>{});
    default: return copy(size);
  }
}

}  // namespace

void ChannelGroups::add(RowFilterSetup setup) {
  for (int left = setup.options.channels; left > 0; left -= max_channels) {
    setup.options.channels = std::min(left, max_channels);
    const std::size_t size = setup.options.channels * sample_size(setup.plan.sample_type());
    groups_.push_back({pixel_size_, size, make_row_filter(setup), {}});
    pixel_size_ += size;
  }
}

void ChannelGroups::push(std::span<const std::byte> row) {
  const std::size_t width = row.size() / pixel_size_;
  for (Group& group : groups_) {
    part_.resize(width * group.size);
    copy_channels(&row[group.offset], pixel_size_, part_.data(), group.size, width);
    group.filter->push(part_, [&](std::span<const std::byte> output) {
      group.output.emplace_back(output.begin(), output.end());
    });
  }
}

bool ChannelGroups::ready() const {
  return std::none_of(groups_.begin(), groups_.end(),
                      [](const Group& group) { return group.output.empty(); });
}

void ChannelGroups::pop(std::vector<std::byte>& row) {
  for (Group& group : groups_) {
    const std::vector<std::byte>& part = group.output.front();
    const std::size_t width = part.size() / group.size;
    row.resize(width * pixel_size_);
    copy_channels(part.data(), group.size, &row[group.offset], pixel_size_, width);
    group.output.pop_front();
  }
}

}  // namespace jinc::cli
