#include "jinc/format_names.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace jinc {
namespace {

constexpr bool fits_pixel_format(const detail::FormatName& entry) {
  return entry.format.encoding == Encoding::integer && entry.format.extra == ExtraChannel::none;
}

constexpr auto pixel_formats = [] {
  using detail::formats::names;
  std::array<NamedFormat, std::count_if(std::begin(names), std::end(names), fits_pixel_format)>
      all{};
  auto next = all.begin();
  for (const detail::FormatName& entry : names) {
    if (fits_pixel_format(entry)) *next++ = {entry.name, entry.format.pixels};
  }
  return all;
}();

constexpr std::size_t longest_name = 24;

/// The letters to insert, delete, change or swap with a neighbour. Neither name is above the limit.
int edit_distance(std::string_view a, std::string_view b) {
  const auto same = [&](std::size_t i, std::size_t j) {
    return detail::lower_case(a[i - 1]) == detail::lower_case(b[j - 1]);
  };
  // The distances from a's first i - 2, i - 1 and i letters to each start of b.
  std::array<int, longest_name + 1> older{}, old{}, row{};
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older = old;
    old = row;
    row[0] = static_cast<int>(i);
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j))
        row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row[b.size()];
}

}  // namespace

std::span<const NamedFormat> named_formats() { return pixel_formats; }

std::optional<PixelFormat> find_format(std::string_view name) {
  const detail::FormatName* found = detail::find_name(name);
  if (found == nullptr || !fits_pixel_format(*found)) return std::nullopt;
  return found->format.pixels;
}

std::string_view nearest_format_name(std::string_view name) {
  if (name.size() > longest_name) return {};
  // With more than half of the letters changed it is another name, and no typo.
  int least = static_cast<int>(name.size()) / 2 + 1;
  std::string_view nearest;
  detail::for_each_name([&](const detail::FormatName& /*entry*/, std::string_view known) {
    const int distance = edit_distance(name, known.substr(0, longest_name));
    if (distance >= least) return;
    least = distance;
    nearest = known;
  });
  return nearest;
}

}  // namespace jinc
