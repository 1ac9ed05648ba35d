#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

// The designs, formats and rows for which the release's memory needs are frozen.
namespace jinc::test {

using Sizes = std::vector<std::size_t>;

struct MemoryCase {
  std::string name;
  /// What the library asks for today.
  Sizes sizes;
  /// Whether the calls succeed in buffers of the given sizes. Where it is empty, they succeed
  /// exactly if no buffer is smaller than `sizes`.
  std::function<bool(const Sizes&)> works_in{};
};

void for_each_memory_case(const std::function<void(const MemoryCase&)>& visit);

}  // namespace jinc::test
