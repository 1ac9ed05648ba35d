#pragma once

#include <tiffio.h>

#include <cstdint>
#include <exception>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace jinc::io {

/// Where a TIFF's bytes are. Both calls may throw.
struct TiffStorage {
  /// Returns how many bytes it could read.
  std::function<std::size_t(std::uint64_t offset, std::span<std::byte>)> read;
  std::function<void(std::uint64_t offset, std::span<const std::byte>)> write{};
  std::uint64_t size = 0;
};

/// A libtiff handle that keeps its messages, instead of printing them.
class TiffFile {
 public:
  /// `mode` is TIFFOpen()'s. If that fails, handle() is null and take_error() says why.
  TiffFile(TiffStorage storage, const char* mode);
  TiffFile(const TiffFile&) = delete;
  TiffFile& operator=(const TiffFile&) = delete;
  ~TiffFile();

  TIFF* handle() const { return handle_; }
  /// The end of the furthest byte that was read.
  std::uint64_t extent() const { return extent_; }

  /// The first error since the last call, or an empty text. Throws what the storage threw.
  std::string take_error();
  std::vector<std::string> take_warnings();

  /// A tag of one value. `T` must be the type that libtiff documents for it.
  template <class T>
  std::optional<T> field(std::uint32_t tag) const {
    T value{};
    return TIFFGetField(handle_, tag, &value) == 1 ? std::optional(value) : std::nullopt;
  }

  /// A tag that libtiff gives as a count and a pointer.
  template <class Count, class T>
  std::span<const T> array(std::uint32_t tag) const {
    Count count = 0;
    T* values = nullptr;
    if (TIFFGetField(handle_, tag, &count, &values) != 1 || values == nullptr) return {};
    return {values, count};
  }

 private:
  static tmsize_t on_read(thandle_t self, void* data, tmsize_t size);
  static tmsize_t on_write(thandle_t self, void* data, tmsize_t size);
  static toff_t on_seek(thandle_t self, toff_t offset, int origin);
  static int on_error(TIFF*, void* self, const char*, const char* format, va_list values);
  static int on_warning(TIFF*, void* self, const char*, const char* format, va_list values);

  /// An exception cannot pass through libtiff, so it waits for take_error().
  template <class Call>
  tmsize_t shield(Call call) noexcept;

  TiffStorage storage_;
  std::uint64_t position_ = 0;
  std::uint64_t extent_ = 0;
  bool read_past_end_ = false;
  std::exception_ptr failure_;
  std::string error_;
  std::vector<std::string> warnings_;
  TIFF* handle_ = nullptr;
};

}  // namespace jinc::io
