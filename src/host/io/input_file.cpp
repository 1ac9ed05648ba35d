#include "io/input_file.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <utility>

namespace jinc::io {
namespace {

constexpr std::size_t buffer_size = 1 << 16;

}  // namespace

InputFile::InputFile(const std::string& path) : name_(path == "-" ? "standard input" : path) {
  if (path.empty()) throw UsageError("the input file's name is empty");
  descriptor_ = path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3)
                            : ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor_ < 0) throw system_failure(name_, "open", errno);
  struct stat status {};
  const off_t start = ::lseek(descriptor_, 0, SEEK_CUR);
  if (::fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode) && status.st_size > start) {
    size_ = static_cast<std::uint64_t>(status.st_size - start);
    origin_ = static_cast<std::uint64_t>(start);
  }
}

InputFile::InputFile(std::string name, std::string_view contents)
    : name_(std::move(name)),
      buffer_(contents),
      filled_(contents.size()),
      fetched_(contents.size()),
      exhausted_(true) {}

InputFile::~InputFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

std::optional<std::uint64_t> InputFile::remaining() const {
  if (exhausted_) return buffered();
  if (!size_ || *size_ < fetched_) return std::nullopt;
  return *size_ - position();
}

std::size_t InputFile::read(std::span<std::byte> destination) {
  std::size_t done = 0;
  while (done < destination.size()) {
    const std::size_t wanted = destination.size() - done;
    std::size_t count = 0;
    if (buffered() == 0 && wanted >= buffer_size) {
      count = fetch(&destination[done], wanted);
    } else {
      count = peek_some().copy(reinterpret_cast<char*>(&destination[done]), wanted);
      skip(count);
    }
    if (count == 0) break;
    done += count;
  }
  return done;
}

std::size_t InputFile::read_growing(std::vector<std::byte>& destination, std::size_t size) {
  if (remaining().value_or(0) >= size || destination.size() > size) destination.resize(size);
  std::size_t done = read(destination);
  while (done == destination.size() && done < size) {
    destination.resize(std::min(size, 2 * done + buffer_size));
    done += read(std::span(destination).subspan(done));
  }
  return done;
}

void InputFile::discard(std::uint64_t count) {
  while (count > 0 && !at_end()) {
    const auto step = static_cast<std::size_t>(std::min<std::uint64_t>(count, buffered()));
    skip(step);
    count -= step;
  }
}

std::string InputFile::read_at(std::uint64_t position, std::size_t count) const {
  if (descriptor_ < 0) return position < filled_ ? buffer_.substr(position, count) : std::string();
  if (!size_ || position >= *size_) return {};
  std::string bytes(std::min<std::uint64_t>(count, *size_ - position), '\0');
  const auto offset = static_cast<off_t>(origin_ + position);
  const ssize_t got = ::pread(descriptor_, bytes.data(), bytes.size(), offset);
  if (got < 0) throw system_failure(name_, "read", errno);
  bytes.resize(static_cast<std::size_t>(got));
  return bytes;
}

void InputFile::fill(std::size_t count) {
  if (exhausted_) return;
  if (next_ > 0) std::memmove(buffer_.data(), buffer_.data() + next_, buffered());
  filled_ -= std::exchange(next_, 0);
  if (buffer_.size() < count) buffer_.resize(count + buffer_size);
  while (filled_ < count && !exhausted_) {
    filled_ += fetch(&buffer_[filled_], buffer_.size() - filled_);
  }
}

std::size_t InputFile::fetch(void* destination, std::size_t capacity) {
  while (!exhausted_) {
    const ssize_t count = ::read(descriptor_, destination, capacity);
    if (count > 0) {
      fetched_ += static_cast<std::size_t>(count);
      return static_cast<std::size_t>(count);
    }
    if (count == 0) {
      exhausted_ = true;
    } else if (errno == EAGAIN) {
      pollfd readable{descriptor_, POLLIN, 0};
      ::poll(&readable, 1, -1);
    } else if (errno != EINTR) {
      throw system_failure(name_, "read", errno);
    }
  }
  return 0;
}

}  // namespace jinc::io
