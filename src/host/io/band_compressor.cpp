#include "io/band_compressor.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <new>

namespace jinc::io {
namespace {

using Bytes = std::span<const std::uint8_t>;

constexpr std::size_t window_size = std::size_t{1} << MAX_WBITS;
constexpr std::size_t trial_size = 16 << 10;

/// How many bytes differ from the one before: roughly what coding them as runs costs.
std::size_t count_changes(Bytes bytes) {
  std::uint32_t count = 0;
  for (std::size_t i = 1; i < bytes.size(); ++i) count += bytes[i] != bytes[i - 1] ? 1 : 0;
  return count;
}

}  // namespace

enum class DeflateMethod { runs, search };

class BandCompressor::Deflater {
 public:
  Deflater() {
    if (deflateInit2(&stream_, level, Z_DEFLATED, MAX_WBITS, 8, Z_RLE) != Z_OK) {
      throw std::bad_alloc();
    }
  }
  Deflater(const Deflater&) = delete;
  Deflater& operator=(const Deflater&) = delete;
  ~Deflater() { deflateEnd(&stream_); }

  void set_method(DeflateMethod method, std::vector<std::uint8_t>& output) {
    if (method == method_) return;
    run({}, Z_BLOCK, output);  // zlib changes its method only between blocks.
    apply(method);
  }

  void run(Bytes input, int flush, std::vector<std::uint8_t>& output) {
    constexpr std::size_t step = 32 << 10;
    stream_.next_in = input.data();
    stream_.avail_in = static_cast<uInt>(input.size());
    do {
      output.resize(output.size() + step);
      stream_.next_out = &output[output.size() - step];
      stream_.avail_out = step;
      deflate(&stream_, flush);
      output.resize(output.size() - stream_.avail_out);
    } while (stream_.avail_out == 0);
  }

  /// The size of `sample` as a stream of its own that may refer back into `history`.
  std::size_t measure(DeflateMethod method, Bytes history, Bytes sample) {
    deflateReset(&stream_);
    apply(method);
    if (!history.empty()) {
      deflateSetDictionary(&stream_, history.data(), static_cast<uInt>(history.size()));
    }
    std::vector<std::uint8_t> output;
    run(sample, Z_FINISH, output);
    return output.size();
  }

 private:
  /// The highest level that takes each match as it is found.
  static constexpr int level = 3;

  void apply(DeflateMethod method) {
    method_ = method;
    deflateParams(&stream_, level, method == DeflateMethod::runs ? Z_RLE : Z_DEFAULT_STRATEGY);
    // Level 3 stops at a match of 32 bytes and indexes none longer than 6, which makes drawings
    // and gradients up to 1.8 times as large. These limits cost them hardly any time.
    constexpr int good_match = 4, longest_indexed = 32, longest_match = 258, candidates = 32;
    deflateTune(&stream_, good_match, longest_indexed, longest_match, candidates);
  }

  z_stream stream_{};
  DeflateMethod method_ = DeflateMethod::runs;
};

BandCompressor::BandCompressor()
    : stream_(std::make_unique<Deflater>()), trial_(std::make_unique<Deflater>()) {}

BandCompressor::~BandCompressor() = default;

Bytes BandCompressor::compress(Bytes band, bool is_last) {
  output_.clear();
  choose_method(band);
  stream_->run(band, is_last ? Z_FINISH : Z_NO_FLUSH, output_);
  return output_;
}

void BandCompressor::choose_method(Bytes band) {
  // The busiest part decides most of the band's size. Between lines of text, all methods tie.
  std::size_t start = 0;
  std::size_t changes = 0;
  for (std::size_t at = 0; at < band.size(); at += trial_size) {
    const std::size_t count =
        count_changes(band.subspan(at, std::min(trial_size, band.size() - at)));
    if (count < changes) continue;
    changes = count;
    start = at;
  }
  const bool is_alike = 8 * changes > 7 * changes_at_trial_ && 7 * changes < 8 * changes_at_trial_;
  if (is_alike && --bands_until_trial_ > 0) return;
  changes_at_trial_ = changes;
  bands_until_trial_ = 4;

  const Bytes history = band.first(start).last(std::min(start, window_size));
  const Bytes sample = band.subspan(start, std::min(trial_size, band.size() - start));
  const std::size_t as_runs = trial_->measure(DeflateMethod::runs, {}, sample);
  const std::size_t searched = trial_->measure(DeflateMethod::search, history, sample);
  // The search takes twice as long, which is worth a twelfth of the size.
  stream_->set_method(12 * searched < 11 * as_runs ? DeflateMethod::search : DeflateMethod::runs,
                      output_);
}

}  // namespace jinc::io
