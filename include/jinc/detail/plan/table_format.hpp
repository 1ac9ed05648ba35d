#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "jinc/design.hpp"
#include "jinc/detail/plan/checksum.hpp"
#include "jinc/method.hpp"
#include "jinc/sample.hpp"

// A plan is one array of 32-bit words: the header, the stages in order, then the main lobe.
// Users store these tables, so a change to what they mean needs a new version, and the old one
// must go on giving the same pixels. Version 2 has a CRC for its checksum, the spectral algorithm,
// and every field of Variant beyond `disc`.
namespace jinc::detail {

inline constexpr std::uint32_t table_magic = 0x434E494A;  // "JINC"
inline constexpr int current_table_version = 2;

inline constexpr int max_folded_radius = 7;
inline constexpr int max_rate = 16;
inline constexpr int max_resampler_taps = 8;
inline constexpr int full_anti_ringing = 1 << 15;

/// The source offsets that have taps, along one axis. If mirrored, tap i weighs the sum of the
/// samples at first + i and last - i, which for a middle tap is one sample twice.
struct Span {
  int first = 0;
  int last = 0;
  int mirrored = 0;

  constexpr int length() const { return last - first + 1; }
  constexpr int taps() const { return mirrored != 0 ? (length() + 1) / 2 : length(); }
  /// How many distinct samples tap i weighs.
  constexpr int multiplicity(int i) const { return mirrored != 0 && first + i != last - i ? 2 : 1; }
};

/// A spectrum is kept or dropped in this many equal bands from 0 to Nyquist.
inline constexpr int all_bands = 8;

/// One word of small choices.
struct Variant {
  /// Folded: taps at R + 1 or more from the centre are left out.
  static constexpr std::uint32_t disc = 1;
  /// Float samples: see StageOptions.
  static constexpr std::uint32_t reproducible = 2;
  /// Low rank: the tile is no larger than a folded plan's of the same radius.
  static constexpr std::uint32_t small_tile = 4;
  /// Spectral: transforms are 1024 samples long, not 512.
  static constexpr std::uint32_t long_transform = 8;
  /// Low rank: times this, up to 7, how many more terms the tile is laid out for.
  static constexpr std::uint32_t spare_term = 16;
  /// The tile is as small as the row code allows.
  static constexpr std::uint32_t least_tile = 128;
  /// Spectral: times this, the number of bands that are enough for the kernel.
  static constexpr std::uint32_t band = 256;
};

struct TableHeader {
  std::uint32_t magic = 0;
  int version = 0;
  int words = 0;
  std::uint32_t checksum = 0;  ///< Of all later words.
  SampleType sample_type{};
  int max_value = 0;
  Algorithm algorithm{};
  Arithmetic arithmetic{};
  int radius_x = 0;
  int radius_y = 0;
  Span x{};  ///< For multirate, in decimated samples.
  Span y{};
  int rank = 0;
  std::uint32_t variant = 0;
  int rate = 0;            ///< Multirate: the horizontal decimation; otherwise 1.
  int resampler_taps = 0;  ///< Multirate: the resamplers' length over the rate.
  float error_bound = 0;
  int anti_ringing = 0;  ///< Out of full_anti_ringing.
  int lobe_x = 0;        ///< The main lobe's centre.
  int lobe_y = 0;
  int lobe_columns = 0;  ///< The table ends with the lobe's reach in each, centre first.

  [[gnu::always_inline]] constexpr bool has(std::uint32_t choice) const {
    return (variant & choice) != 0;
  }
  [[gnu::always_inline]] constexpr int transform_length() const {
    return has(Variant::long_transform) ? 1024 : 512;
  }
  [[gnu::always_inline]] constexpr int spare_terms() const {
    return static_cast<int>(variant / Variant::spare_term % 8);
  }
  [[gnu::always_inline]] constexpr int bands() const {
    return static_cast<int>(variant / Variant::band);
  }
  /// Whether an output's error must be small beside the samples under its own kernel. A transform
  /// spreads its rounding along the row, so spectral plans then check the data.
  [[gnu::always_inline]] constexpr bool has_local_bound() const {
    return sample_type == SampleType::f32 && !has(Variant::reproducible);
  }
};

static_assert(sizeof(TableHeader) == 25 * sizeof(std::uint32_t));
inline constexpr int header_words = sizeof(TableHeader) / 4;
inline constexpr int first_checked_word = 4;
using HeaderWords = std::array<std::uint32_t, header_words>;

constexpr TableHeader read_header(const std::uint32_t* table) {
  HeaderWords words{};
  for (std::uint32_t& word : words) word = *table++;
  return std::bit_cast<TableHeader>(words);
}

constexpr std::uint32_t table_checksum(const std::uint32_t* table, int words) {
  const std::uint32_t* checked = table + first_checked_word;
  const int count = words - first_checked_word;
  return table[1] == 1 ? fnv_of_words(checked, count) : crc_of_words(checked, count);
}

/// The largest sample for which 16-bit lanes hold the sums that an algorithm forms.
constexpr int int16_sample_limit(Algorithm algorithm) {
  return algorithm == Algorithm::folded ? 4095 : 16383;
}

/// Int16 plans for 16-bit samples compute output - lift, which leaves a bit more for the fraction.
constexpr int output_lift(const TableHeader& header) {
  const bool lifted =
      header.arithmetic == Arithmetic::int16 && header.sample_type == SampleType::u16;
  return lifted ? (header.max_value + 1) / 2 : 0;
}

/// The up to 8 offsets (+-near, +-far) and (+-far, +-near), which share a tap.
struct Orbit {
  int near = 0;
  int far = 0;

  constexpr int size() const { return far == 0 ? 1 : near == 0 || near == far ? 4 : 8; }
};

/// Calls visit(orbit, index) for a folded plan's orbits in the order of their taps: outermost
/// first, because small taps first keeps float sums accurate.
template <class Visit>
[[gnu::always_inline]] constexpr void for_each_orbit(int radius, bool disc, const Visit& visit) {
  int index = 0;
  for (int far = radius; far >= 0; --far) {
    for (int near = far; near >= 0; --near) {
      if (!disc || near * near + far * far < (radius + 1) * (radius + 1))
        visit(Orbit{near, far}, index++);
    }
  }
}

struct Orbits {
  Orbit list[(max_folded_radius + 1) * (max_folded_radius + 2) / 2]{};
  int count = 0;

  constexpr Orbits(int radius, bool disc) {
    for_each_orbit(radius, disc, [this](Orbit orbit, int /*index*/) { list[count++] = orbit; });
  }
};

/// Below this radius the disc holds every orbit.
inline constexpr int min_disc_radius = 3;

/// Taps are stored in pairs: two int16 in a word, low half first, or two floats, or two doubles
/// with the low word first.
constexpr int pair_words(Arithmetic arithmetic) { return 1 << static_cast<int>(arithmetic); }

/// One weighted sum per output, over `lines` rows of `taps` taps each. Its words are two constants
/// per output (int16: bias, then right shift; otherwise the bias), then tap pairs ordered by line,
/// pair and output.
struct Stage {
  int lines = 0;
  int taps = 0;
  int length = 0;  ///< Samples under the taps of one line.
  int outputs = 0;
  int offset = 0;  ///< Of its first word in the table.
  bool mirrored = false;
  bool line_sums = false;  ///< In floating point, each line is summed from 0 and then added.
};

/// For float samples: how small the largest sample under a kernel may be, over the largest in the
/// transform, before the result is not accurate enough.
struct SpectralGuard {
  float with_few_bands;
  float with_all_bands;
};
inline constexpr int guard_words = sizeof(SpectralGuard) / 4;

/// A spectral plan sums its inner vertical taps for this many output rows at once. The outermost
/// taps, one fewer, need rows that have not arrived by then, and are added last.
inline constexpr int spectral_batch = 4;
inline constexpr int outer_taps = spectral_batch - 1;

/// Whether a row of the kernel is its own mirror image about a sample, so that its spectrum is
/// real.
[[gnu::always_inline]] constexpr bool has_real_spectrum(Span x) {
  return x.mirrored != 0 && (x.last - x.first) % 2 == 0;
}

struct Stages {
  Stage decimate, vertical, horizontal, interpolate;
  int end = 0;

  /// Folded and direct plans have `horizontal` alone; low rank adds `vertical`. A spectral plan has
  /// the kernel as `horizontal`, a line for each vertical tap from the bottom, and then a
  /// SpectralGuard.
  constexpr explicit Stages(const TableHeader& header) : end(header_words) {
    const auto add = [&](int lines, Span span, int outputs) {
      const Stage stage{lines, span.taps(), span.length(), outputs, end, span.mirrored != 0};
      end += outputs * (2 + lines * ceil_div(stage.taps, 2) * pair_words(header.arithmetic));
      return stage;
    };
    const bool multirate = header.algorithm == Algorithm::multirate;
    if (multirate) decimate = add(1, {1, header.rate * header.resampler_taps, 1}, 1);
    if (header.algorithm == Algorithm::folded) {
      int orbits = 0;
      for_each_orbit(header.x.last, header.has(Variant::disc),
                     [&](Orbit /*orbit*/, int /*index*/) { ++orbits; });
      horizontal = add(1, {1, orbits, 0}, 1);
    } else if (header.algorithm >= Algorithm::direct) {
      const bool spectral = header.algorithm == Algorithm::spectral;
      horizontal = add(spectral ? header.y.taps() : header.y.length(), header.x, 1);
      if (spectral) end += guard_words;
    } else {
      vertical = add(1, header.y, header.rank);
      horizontal = add(header.rank, header.x, 1);
    }
    horizontal.line_sums = header.algorithm != Algorithm::folded;
    if (multirate) interpolate = add(1, {1, header.resampler_taps, 0}, header.rate);
  }
  constexpr Stages() = default;
};

constexpr int table_words(const TableHeader& header) {
  return Stages(header).end + header.lobe_columns;
}

constexpr bool is_kernel_extent(Extent extent) {
  return check_size(extent.width) == Status::ok && check_size(extent.height) == Status::ok;
}

/// Direct in double precision always fits; the planner passes over anything larger.
constexpr std::size_t table_capacity(Extent extent) {
  if (!is_kernel_extent(extent)) return 0;
  const int words = header_words + 2 + 2 * extent.height * (extent.width + 1) + extent.width;
  return static_cast<std::size_t>(words);
}

template <std::size_t Capacity>
constexpr std::size_t used_words(const std::array<std::uint32_t, Capacity>& table) {
  return Capacity > 2 && table[2] < Capacity ? table[2] : Capacity;
}

}  // namespace jinc::detail
