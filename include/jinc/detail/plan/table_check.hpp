#pragma once

#include <span>

#include "jinc/detail/plan/table_format.hpp"

namespace jinc::detail {

constexpr bool in_range(int value, int low, int high) { return value >= low && value <= high; }

constexpr bool span_fits(Span span, int radius) {
  return in_range(span.first, -radius, radius) && in_range(span.last, span.first, radius);
}

constexpr bool is_centred(Span span) { return span.mirrored != 0 && span.first == -span.last; }

constexpr int largest_sample(SampleType type) {
  return type == SampleType::u8 ? 255 : type == SampleType::u16 ? 65535 : 0;
}

/// Whether the library has code for this combination.
constexpr bool is_supported(SampleType type, Algorithm algorithm, Arithmetic arithmetic) {
  if (algorithm == Algorithm::spectral) {
    // Bytes never need doubles, short of a gain that makes every output black or white.
    return arithmetic == Arithmetic::float32 ||
           (arithmetic == Arithmetic::float64 && type != SampleType::u8);
  }
  if (type == SampleType::f32) {
    // Multirate would spread a NaN beyond the kernel's square.
    if (arithmetic == Arithmetic::int16 || algorithm == Algorithm::multirate) return false;
  }
  if (algorithm == Algorithm::low_rank || algorithm == Algorithm::direct) return true;
  return arithmetic == Arithmetic::int16 ||
         (arithmetic == Arithmetic::float32 && type != SampleType::u8);
}

constexpr bool suits_algorithm(const TableHeader& header) {
  const bool multirate = header.algorithm == Algorithm::multirate;
  if (!multirate && header.rate != 1) return false;
  switch (header.algorithm) {
    case Algorithm::spectral:
      return (!header.has_local_bound() || header.arithmetic == Arithmetic::float64) &&
             in_range(header.bands(), 1, all_bands) && header.y.length() > 2 * outer_taps;
    case Algorithm::folded:
      return is_centred(header.x) && is_centred(header.y) && header.x.last == header.y.last &&
             in_range(header.x.last, header.has(Variant::disc) ? min_disc_radius : 1,
                      max_folded_radius);
    case Algorithm::multirate:
      return in_range(header.rank, 1, max_kernel_size) && is_centred(header.x) &&
             in_range(header.rate, 2, max_rate) && (header.rate & (header.rate - 1)) == 0 &&
             in_range(header.resampler_taps, 2, max_resampler_taps) && header.anti_ringing == 0;
    case Algorithm::low_rank:
      return in_range(header.rank, 1, max_kernel_size) &&
             (!header.has(Variant::small_tile) ||
              (is_centred(header.x) && header.x.last == header.radius_x &&
               header.radius_x <= max_folded_radius));
    case Algorithm::direct: return true;
  }
  return false;
}

/// Checks every field that an address is computed from.
constexpr bool has_valid_fields(const TableHeader& header) {
  constexpr int max_radius = max_kernel_size / 2;
  const int largest = largest_sample(header.sample_type);
  return (header.version > 1 || header.variant <= Variant::disc) &&
         is_enumerator(header.sample_type, SampleType::f32) &&
         is_enumerator(header.arithmetic, Arithmetic::float64) &&
         is_supported(header.sample_type, header.algorithm, header.arithmetic) &&
         in_range(header.max_value, largest == 0 ? 0 : 1, largest) &&
         in_range(header.radius_x, 0, max_radius) && in_range(header.radius_y, 0, max_radius) &&
         span_fits(header.x, header.radius_x) && span_fits(header.y, header.radius_y) &&
         in_range(header.anti_ringing, 0, full_anti_ringing) &&
         in_range(header.lobe_columns, header.anti_ringing != 0 ? 1 : 0, max_kernel_size) &&
         in_range(header.lobe_x, -max_radius, max_radius) &&
         in_range(header.lobe_y, -max_radius, max_radius) && suits_algorithm(header);
}

constexpr Status check_table(std::span<const std::uint32_t> table) {
  if (table.size() < 2 || table[0] != table_magic) return Status::table_damaged;
  if (table[1] < 1 || table[1] > current_table_version) return Status::table_version_unknown;
  if (table.size() < header_words) return Status::table_damaged;
  const TableHeader header = read_header(table.data());
  const bool whole = has_valid_fields(header) && header.words == table_words(header) &&
                     static_cast<std::size_t>(header.words) <= table.size() &&
                     header.checksum == table_checksum(table.data(), header.words);
  return whole ? Status::ok : Status::table_damaged;
}

}  // namespace jinc::detail
