#pragma once

#include "jinc/detail/plan/checksum.hpp"
#include "jinc/detail/resample/table.hpp"

namespace jinc::detail::resample {

/// The largest radius of any kernel before it is stretched: four lobes at the most blur.
inline constexpr int max_radius = 34;
/// The most rows that a plan keeps. Under a taller kernel it keeps the open output rows instead.
inline constexpr int max_kept_rows = 128;

constexpr std::uint32_t table_checksum(const std::uint32_t* table, int words) {
  return crc_of_words(table + checksum_word + 1, words - checksum_word - 1);
}

constexpr bool is_consistent(const Axis& axis) {
  if (!axis.has_sizes_in_range() || !axis.has_reduction_in_range() || !axis.lies_in_source() ||
      axis.reach < axis.unit || axis.reach / max_radius > std::max(axis.step, axis.unit) ||
      !within(axis.radius, static_cast<double>(axis.reach), static_cast<double>(axis.reach + 1)) ||
      axis.phases != std::min<std::int64_t>(axis.period(), axis.output) || axis.taps < 1 ||
      axis.taps > axis.most_taps()) {
    return false;
  }
  for (int i = 0; i < axis.phases && axis.taps < axis.most_taps(); ++i) {
    if (axis.last(i) - axis.first(i) >= axis.taps) return false;
  }
  return true;
}

constexpr bool suits_method(const Header& header) {
  const bool has_terms = header.rank >= 2 && header.rank <= max_rank;
  switch (header.method) {
    case Method::columns_first: return has_terms && header.accumulates == 0;
    case Method::rows_first: return has_terms && header.accumulates == 1;
    case Method::direct:
      return header.element == Element::float32 && header.rank == 0 &&
             (header.accumulates == 0 || header.accumulates == 1);
  }
  return false;
}

constexpr bool holds_white(SampleType type, int max_value) {
  switch (type) {
    case SampleType::u8: return max_value >= 1 && max_value <= 255;
    case SampleType::u16: return max_value >= 1 && max_value <= 65535;
    case SampleType::f32: return max_value == 0;
  }
  return false;
}

/// Checks every field that an address, a shift or a count is computed from.
constexpr bool is_consistent(const Header& header) {
  return holds_white(header.type, header.max_value) &&
         (header.element == Element::float32 ||
          (header.element == Element::int16 && header.type != SampleType::f32)) &&
         suits_method(header) && header.shift >= 0 && header.shift <= 30 &&
         header.spare_rows >= 0 && header.spare_rows <= max_kept_rows && header.anti_ringing >= 0 &&
         header.anti_ringing <= full_strength &&
         within(static_cast<double>(header.main_lobe), 0, 1) && is_consistent(header.x) &&
         is_consistent(header.y) && (header.accumulates == 1 || header.y.taps <= max_kept_rows) &&
         header.words == Sections(header).end;
}

constexpr Status check_table(std::span<const std::uint32_t> table) {
  if (table.size() < 2 || table[0] != table_magic) return Status::table_damaged;
  if (table[1] != current_version) return Status::table_version_unknown;
  if (table.size() < header_words) return Status::table_damaged;
  const Header header = read_header(table.data());
  bool whole = is_consistent(header) && static_cast<std::size_t>(header.words) <= table.size() &&
               header.checksum == table_checksum(table.data(), header.words);
  for (int k = 0; whole && header.method == Method::columns_first && k < header.rank; ++k) {
    whole = table[header_words + k] <= max_vertical_shift;
  }
  return whole ? Status::ok : Status::table_damaged;
}

}  // namespace jinc::detail::resample
