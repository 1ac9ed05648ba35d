#include "io/temporary_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <utility>

#include "io/errors.hpp"

namespace jinc::io {
namespace {

constexpr std::array fatal_signals{SIGINT, SIGTERM, SIGHUP, SIGQUIT};

std::array<std::atomic<const char*>, 8> live_paths{};

void remove_files_and_die(int signal_number) {
  for (const auto& slot : live_paths) {
    if (const char* path = slot.load()) ::unlink(path);
  }
  std::signal(signal_number, SIG_DFL);
  std::raise(signal_number);
}

void catch_fatal_signals() {
  for (const int signal_number : fatal_signals) {
    struct sigaction action {};
    ::sigaction(signal_number, nullptr, &action);
    if (action.sa_handler != SIG_DFL) continue;  // Under nohup, SIGHUP must stay ignored.
    action.sa_handler = remove_files_and_die;
    ::sigaction(signal_number, &action, nullptr);
  }
}

void swap_live_path(const char* from, const char* to) {
  for (auto& slot : live_paths) {
    const char* expected = from;
    if (slot.compare_exchange_strong(expected, to)) return;
  }
}

/// Closes the gap between creating a file and telling the handler about it.
class SignalsDeferred {
 public:
  SignalsDeferred() {
    sigset_t blocked;
    sigemptyset(&blocked);
    for (const int signal_number : fatal_signals) sigaddset(&blocked, signal_number);
    ::sigprocmask(SIG_BLOCK, &blocked, &previous_);
  }
  ~SignalsDeferred() { ::sigprocmask(SIG_SETMASK, &previous_, nullptr); }

 private:
  sigset_t previous_{};
};

void copy_access(const struct stat& from, int descriptor) {
  mode_t mode = from.st_mode & 0777;
  const bool same_group = ::fchown(descriptor, from.st_uid, from.st_gid) == 0 ||
                          ::fchown(descriptor, static_cast<uid_t>(-1), from.st_gid) == 0;
  // Another group must not gain what only the old one was allowed.
  if (!same_group) mode &= ~mode_t{S_IRWXG} | (mode << 3);
  ::fchmod(descriptor, mode);  // FAT has no modes, and that is no reason to fail.
}

}  // namespace

TemporaryFile::TemporaryFile(std::string target, std::string shown_name)
    : target_(std::move(target)), shown_name_(std::move(shown_name)) {
  struct stat existing {};
  replaces_ = ::stat(target_.c_str(), &existing) == 0;
  // Renaming would succeed on a read-only file, which is not what its owner asked for.
  if (replaces_ && ::access(target_.c_str(), W_OK) != 0) {
    throw system_failure(shown_name_, "write", errno);
  }
  const std::string prefix =
      target_.substr(0, target_.rfind('/') + 1) + ".jinc-" + std::to_string(::getpid()) + "-";
  const SignalsDeferred deferred;
  catch_fatal_signals();
  for (int attempt = 0; descriptor_ < 0; ++attempt) {
    path_ = prefix + std::to_string(attempt);
    descriptor_ =
        ::open(path_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, replaces_ ? 0600 : 0666);
    if (descriptor_ < 0 && errno != EEXIST) {
      throw system_failure(shown_name_, "create a file in its directory", errno);
    }
  }
  swap_live_path(nullptr, path_.c_str());
  if (replaces_) copy_access(existing, descriptor_);
}

TemporaryFile::~TemporaryFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (!moved_) ::unlink(path_.c_str());
  swap_live_path(path_.c_str(), nullptr);
}

void TemporaryFile::move_into_place() {
  // The old contents go only once the new ones are on the disk.
  if (replaces_ && ::fsync(descriptor_) != 0 && errno != EINVAL) {
    throw system_failure(shown_name_, "write", errno);
  }
  if (::close(std::exchange(descriptor_, -1)) != 0) {
    throw system_failure(shown_name_, "write", errno);
  }
  if (std::rename(path_.c_str(), target_.c_str()) != 0) {
    throw system_failure(shown_name_, "move the result into place", errno);
  }
  moved_ = true;
}

}  // namespace jinc::io
