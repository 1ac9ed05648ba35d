#include "io/jpeg_source.hpp"

namespace jinc::io {
namespace {

constexpr std::string_view start_marker = "\xFF\xD8";
constexpr std::string_view end_marker = "\xFF\xD9";

}  // namespace

JpegSource::JpegSource(InputFile& input, CodecTrap& trap)
    : jpeg_source_mgr{}, input_(input), trap_(trap) {
  init_source = term_source = [](j_decompress_ptr) {};
  resync_to_restart = jpeg_resync_to_restart;
  fill_input_buffer = [](j_decompress_ptr codec) -> boolean {
    auto& self = *static_cast<JpegSource*>(codec->src);
    self.bytes_in_buffer = 0;  // libjpeg keeps its count in a register until it has a whole unit.
    self.trap_.shield([&] { self.lend(); });
    return TRUE;
  };
  skip_input_data = [](j_decompress_ptr codec, long count) {
    auto& self = *static_cast<JpegSource*>(codec->src);
    self.release();
    self.trap_.shield([&] { self.input_.discard(static_cast<std::size_t>(std::max(count, 0L))); });
  };
}

void JpegSource::begin_header() {
  release();
  in_scans_ = lacks_end_marker_ = false;
}

void JpegSource::begin_scans() {
  release();
  in_scans_ = true;
}

void JpegSource::release() {
  earlier_zeros_ = trailing_zeros();
  if (!lent_.empty()) input_.skip(lent_.size() - bytes_in_buffer);
  lent_ = {};
  bytes_in_buffer = 0;
}

std::size_t JpegSource::trailing_zeros() const {
  if (lent_.empty()) return earlier_zeros_;
  const std::string_view used = lent_.substr(0, lent_.size() - bytes_in_buffer);
  const std::size_t last = used.find_last_not_of('\0');
  return last == used.npos ? earlier_zeros_ + used.size() : used.size() - 1 - last;
}

void JpegSource::lend() {
  release();
  if (in_scans_ && input_.starts_with("\xFF")) input_.peek(2);
  lent_ = input_.peek_some();
  if (in_scans_) {
    lent_ = lent_.substr(0, lent_.find(start_marker));
    // A last 0xFF could be the first half of a start marker.
    if (lent_.size() > 1 && lent_.back() == '\xFF') lent_.remove_suffix(1);
  }
  if (lent_.empty()) {
    if (!in_scans_ || lacks_end_marker_) {
      throw DamageError(input_.name(), "truncated: the JPEG ends within a header");
    }
    lacks_end_marker_ = true;
  }
  const std::string_view bytes = lent_.empty() ? end_marker : lent_;
  next_input_byte = reinterpret_cast<const JOCTET*>(bytes.data());
  bytes_in_buffer = bytes.size();
}

}  // namespace jinc::io
