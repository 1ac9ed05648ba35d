#pragma once

#include <string>
#include <vector>

#include "io/file_format.hpp"
#include "io/image.hpp"

namespace jinc::io {

/// Fits an image's channels and samples to a still format. Where colour or transparency would be
/// lost it throws UsageError instead, which for most images is known only from their rows.
class Conversion {
 public:
  /// Errors name `file`.
  Conversion(std::string file, const ImageInfo& source, FileFormat format);

  /// Its row order is still the source's.
  const ImageInfo& target() const { return target_; }
  /// Valid until the next call.
  std::span<const std::byte> convert(std::span<const std::byte> row);
  /// Warnings about the samples converted so far.
  std::vector<std::string> losses() const;

 private:
  void fit_channels();
  void fit_samples();
  template <Sample From, Sample To>
  void convert(std::span<const From> source, std::span<To> target);
  template <Sample From, Sample To>
  To rescaled(From sample);
  UsageError refusal(const std::string& lost, const std::string& instead) const;

  std::string file_;
  FileFormat format_;
  ImageInfo source_;
  ImageInfo target_;
  std::vector<std::byte> row_;
  bool rounded_greys_ = false;
  bool clipped_ = false;
  bool saw_nan_ = false;
  bool saw_infinity_ = false;
};

}  // namespace jinc::io
