#include "io/tiff_file.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <memory>
#include <utility>

#include "io/limits.hpp"

namespace jinc::io {
namespace {

/// libtiff starts some messages with this name, where ours start with the real one.
constexpr std::string_view inner_name = "TIFF";

TiffFile& file_of(void* self) { return *static_cast<TiffFile*>(self); }

[[gnu::format(printf, 1, 0)]] std::string formatted(const char* format, va_list values) {
  std::array<char, 256> buffer{};
  std::vsnprintf(buffer.data(), buffer.size(), format, values);
  std::string text = buffer.data();
  if (text.starts_with(std::string(inner_name) + ": ")) text.erase(0, inner_name.size() + 2);
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c < ' ' || c > '~'; }, ' ');
  return text;
}

}  // namespace

TiffFile::TiffFile(TiffStorage storage, const char* mode) : storage_(std::move(storage)) {
  const std::unique_ptr<TIFFOpenOptions, void (*)(TIFFOpenOptions*)> options(TIFFOpenOptionsAlloc(),
                                                                             TIFFOpenOptionsFree);
  if (!options) throw std::bad_alloc();
  TIFFOpenOptionsSetMaxSingleMemAlloc(options.get(), max_buffered_bytes);
  TIFFOpenOptionsSetErrorHandlerExtR(options.get(), on_error, this);
  TIFFOpenOptionsSetWarningHandlerExtR(options.get(), on_warning, this);
  const auto on_close = [](thandle_t) { return 0; };
  const auto on_size = [](thandle_t self) -> toff_t { return file_of(self).storage_.size; };
  handle_ = TIFFClientOpenExt(inner_name.data(), mode, this, on_read, on_write, on_seek, on_close,
                              on_size, nullptr, nullptr, options.get());
}

TiffFile::~TiffFile() {
  storage_.write = nullptr;  // Closing would complete a page that has failed.
  if (handle_ != nullptr) TIFFClose(handle_);
}

std::string TiffFile::take_error() {
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
  const bool is_truncated = std::exchange(read_past_end_, false) && !error_.empty();
  const std::string error = std::exchange(error_, {});
  return is_truncated ? "truncated: " + error : error;
}

std::vector<std::string> TiffFile::take_warnings() { return std::exchange(warnings_, {}); }

template <class Call>
tmsize_t TiffFile::shield(Call call) noexcept {
  try {
    return static_cast<tmsize_t>(call());
  } catch (...) {
    failure_ = std::current_exception();
    return -1;
  }
}

tmsize_t TiffFile::on_read(thandle_t self, void* data, tmsize_t size) {
  TiffFile& file = file_of(self);
  return file.shield([&] {
    const std::span wanted(static_cast<std::byte*>(data), static_cast<std::size_t>(size));
    const std::size_t count =
        file.position_ < file.storage_.size ? file.storage_.read(file.position_, wanted) : 0;
    file.position_ += count;
    file.read_past_end_ |= count < wanted.size() && !file.storage_.write;
    if (count > 0) file.extent_ = std::max(file.extent_, file.position_);
    return count;
  });
}

tmsize_t TiffFile::on_write(thandle_t self, void* data, tmsize_t size) {
  TiffFile& file = file_of(self);
  if (!file.storage_.write) return -1;
  return file.shield([&] {
    const std::span bytes(static_cast<const std::byte*>(data), static_cast<std::size_t>(size));
    file.storage_.write(file.position_, bytes);
    file.position_ += bytes.size();
    file.storage_.size = std::max(file.storage_.size, file.position_);
    return size;
  });
}

toff_t TiffFile::on_seek(thandle_t self, toff_t offset, int origin) {
  TiffFile& file = file_of(self);
  if (origin != SEEK_SET) offset += origin == SEEK_CUR ? file.position_ : file.storage_.size;
  return file.position_ = offset;
}

int TiffFile::on_error(TIFF*, void* self, const char*, const char* format, va_list values) {
  TiffFile& file = file_of(self);
  file.shield([&] {
    if (file.error_.empty()) file.error_ = formatted(format, values);
    return 0;
  });
  return 1;  // Handled, so that libtiff prints nothing.
}

int TiffFile::on_warning(TIFF*, void* self, const char*, const char* format, va_list values) {
  constexpr std::size_t most_kept = 256;
  TiffFile& file = file_of(self);
  file.shield([&] {
    if (file.warnings_.size() < most_kept) file.warnings_.push_back(formatted(format, values));
    return 0;
  });
  return 1;
}

}  // namespace jinc::io
