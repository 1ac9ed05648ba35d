#pragma once

#include "io/input_file.hpp"
#include "io/jpeg_common.hpp"

namespace jinc::io {

/// Lends libjpeg the input's own buffer, so that what follows an image stays unread. Where the
/// input ends or the next image starts too early, it makes up an end marker.
class JpegSource : public jpeg_source_mgr {
 public:
  JpegSource(InputFile& input, CodecTrap& trap);

  void begin_header();
  /// A header may hold a thumbnail, so only from here on does a start marker end the image.
  void begin_scans();
  /// Leaves the input at the first byte that libjpeg has not used.
  void release();

  bool lacks_end_marker() const { return lacks_end_marker_; }
  /// How many zeros libjpeg has just read in a row.
  std::size_t trailing_zeros() const;

 private:
  void lend();

  InputFile& input_;
  CodecTrap& trap_;
  std::string_view lent_;
  std::size_t earlier_zeros_ = 0;
  bool in_scans_ = false;
  bool lacks_end_marker_ = false;
};

}  // namespace jinc::io
