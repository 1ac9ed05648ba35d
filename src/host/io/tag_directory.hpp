#pragma once

#include <optional>
#include <string_view>

#include "io/binary.hpp"

namespace jinc::io {

/// One directory of tags in TIFF's layout, which Exif and a JPEG's multi-picture index share.
/// Whatever is damaged or lies outside the data reads as absent.
class TagDirectory {
 public:
  /// The first directory of `data`, which starts with "II" or "MM".
  explicit TagDirectory(std::string_view data)
      : data_(data), order_(data.starts_with('M') ? std::endian::big : std::endian::little) {
    if (read(2, 2) == 42) start_ = read(4, 4);
  }

  std::endian order() const { return order_; }

  /// The directory that `tag` points to.
  TagDirectory child(unsigned tag) const {
    TagDirectory result = *this;
    result.start_ = whole(tag).value_or(0);
    return result;
  }

  std::optional<std::uint64_t> whole(unsigned tag) const {
    const auto entry = find(tag);
    if (!entry) return std::nullopt;
    return read(*entry + value_field, read(*entry + type_field, 2) == short_type ? 2 : 4);
  }

  /// A rational, or the whole number that some writers put in its place; 0 if absent.
  double real(unsigned tag) const {
    const auto entry = find(tag);
    const std::uint64_t value = whole(tag).value_or(0);
    if (!entry || read(*entry + type_field, 2) <= long_type) return static_cast<double>(value);
    const auto divisor = static_cast<double>(read(value + 4, 4));
    return divisor == 0 ? 0 : static_cast<double>(read(value, 4)) / divisor;
  }

  /// The value of a tag that holds text or plain bytes.
  std::string_view bytes(unsigned tag) const {
    const auto entry = find(tag);
    if (!entry) return {};
    const std::uint64_t size = read(*entry + count_field, 4);
    const std::uint64_t start = size <= 4 ? *entry + value_field : read(*entry + value_field, 4);
    return start < data_.size() ? data_.substr(start, size) : std::string_view();
  }

  // An entry is: tag (2 bytes), type (2), count (4), and the value or its offset (4).
  static constexpr unsigned type_field = 2, count_field = 4, value_field = 8, entry_size = 12;
  static constexpr unsigned text_type = 2, short_type = 3, long_type = 4, rational_type = 5;

 private:
  std::uint64_t read(std::uint64_t offset, std::size_t size) const {
    return number_at(data_, offset, size, order_);
  }

  std::optional<std::uint64_t> find(unsigned tag) const {
    const std::uint64_t count = start_ == 0 ? 0 : read(start_, 2);
    for (std::uint64_t index = 0; index < count; ++index) {
      const std::uint64_t entry = start_ + 2 + index * entry_size;
      if (read(entry, 2) == tag) return entry;
    }
    return std::nullopt;
  }

  std::string_view data_;
  std::endian order_;
  std::uint64_t start_ = 0;
};

}  // namespace jinc::io
