#include "io/output_file.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstdlib>

#include "io/errors.hpp"
#include "io/text.hpp"

namespace jinc::io {
namespace {

constexpr std::size_t write_buffer_size = 1 << 16;

/// Reopening such a name would truncate or replace a file that the shell has opened to append.
std::optional<int> descriptor_named_by(std::string_view path) {
  if (path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  for (const std::string_view directory : {"/dev/fd/", "/proc/self/fd/"}) {
    if (path.starts_with(directory)) return parse_int(path.substr(directory.size()));
  }
  return std::nullopt;
}

/// Unlike realpath(), this also works for a link to a file that does not exist yet.
std::string follow_links(const std::string& start) {
  std::string path = start;
  for (int hop = 0; hop < 40; ++hop) {
    if (descriptor_named_by(path)) return path;
    std::string link(PATH_MAX, '\0');
    const ssize_t length = ::readlink(path.c_str(), link.data(), link.size());
    if (length <= 0) return path;
    path.erase(link.front() == '/' ? 0 : path.rfind('/') + 1);
    path.append(link, 0, static_cast<std::size_t>(length));
  }
  throw system_failure(start, "write", ELOOP);
}

}  // namespace

OutputFile::OutputFile(const std::string& path) : name_(path == "-" ? "standard output" : path) {
  if (path.empty()) throw UsageError("the output file's name is empty");
  const std::string target = path == "-" ? "/dev/stdout" : follow_links(path);
  struct stat status {};
  if (const std::optional<int> inherited = descriptor_named_by(target)) {
    descriptor_ = ::fcntl(*inherited, F_DUPFD_CLOEXEC, 3);
  } else if (::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) {
    descriptor_ = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    descriptor_ = temporary_.emplace(target, name_).descriptor();
  }
  if (descriptor_ < 0) throw system_failure(name_, "write", errno);
}

OutputFile::~OutputFile() {
  if (!temporary_) ::close(descriptor_);
  if (spool_ >= 0) ::close(spool_);
}

void OutputFile::write(std::span<const std::byte> bytes) {
  if (!holding_ && pending_.size() + bytes.size() > write_buffer_size) {
    flush();
    if (bytes.size() >= write_buffer_size) return send(bytes);
  }
  pending_.insert(pending_.end(), bytes.begin(), bytes.end());
}

void OutputFile::flush() {
  send(pending_);
  pending_.clear();
  holding_ = false;
}

void OutputFile::commit() {
  flush();
  for (std::uint64_t sent = 0; spool_ >= 0;) {
    pending_.resize(write_buffer_size);
    pending_.resize(read_at(sent, pending_));
    if (pending_.empty()) break;
    sent += pending_.size();
    flush();
  }
  if (temporary_) temporary_->move_into_place();
}

void OutputFile::write_at(std::uint64_t position, std::span<const std::byte> bytes) {
  while (!bytes.empty()) {
    const ssize_t written =
        ::pwrite(seekable_descriptor(), bytes.data(), bytes.size(), static_cast<off_t>(position));
    if (written < 0)
      throw system_failure(name_, temporary_ ? "write" : "write a temporary copy", errno);
    bytes = bytes.subspan(static_cast<std::size_t>(written));
    position += static_cast<std::size_t>(written);
  }
}

std::size_t OutputFile::read_at(std::uint64_t position, std::span<std::byte> bytes) {
  const ssize_t count =
      ::pread(seekable_descriptor(), bytes.data(), bytes.size(), static_cast<off_t>(position));
  if (count < 0) throw system_failure(name_, "read back", errno);
  return static_cast<std::size_t>(count);
}

int OutputFile::seekable_descriptor() {
  if (temporary_) return descriptor_;
  if (spool_ < 0) {
    const char* given = std::getenv("TMPDIR");
    const std::string folder = given != nullptr && *given != '\0' ? given : "/tmp";
    std::string path = folder + "/jinc-XXXXXX";
    spool_ = ::mkstemp(path.data());
    if (spool_ < 0) throw system_failure(name_, "make a temporary copy in " + folder, errno);
    ::unlink(path.c_str());  // It then vanishes however the process ends.
  }
  return spool_;
}

void OutputFile::send(std::span<const std::byte> bytes) const {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes = bytes.subspan(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {  // Some parents hand down non-blocking pipes.
      pollfd writable{descriptor_, POLLOUT, 0};
      ::poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      throw system_failure(name_, "write", errno);
    }
  }
}

std::string extension_of(std::string_view path) {
  const std::size_t dot = path.find_last_of("./");
  if (dot == std::string_view::npos || path[dot] == '/') return {};
  return lower_case(path.substr(dot + 1));
}

}  // namespace jinc::io
