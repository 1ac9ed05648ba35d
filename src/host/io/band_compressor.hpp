#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace jinc::io {

/// Makes one zlib stream from the bands of a filtered picture, several times as fast as zlib's
/// default. That spends its time looking for repeats, of which a photo has none worth finding. So
/// each band is coded as runs of equal bytes, unless a trial shows that a short search pays, as it
/// does for text and patterns.
class BandCompressor {
 public:
  /// A band of this size makes its trial cheap, and still follows the picture's content.
  static constexpr std::size_t band_size = 256 << 10;

  BandCompressor();
  ~BandCompressor();

  /// The next part of the stream, which may be empty. Valid until the next call.
  std::span<const std::uint8_t> compress(std::span<const std::uint8_t> band, bool is_last);

 private:
  class Deflater;

  void choose_method(std::span<const std::uint8_t> band);

  std::unique_ptr<Deflater> stream_;
  std::unique_ptr<Deflater> trial_;
  std::vector<std::uint8_t> output_;
  std::size_t changes_at_trial_ = 0;
  int bands_until_trial_ = 0;
};

}  // namespace jinc::io
