#pragma once

#include <string>

namespace jinc::io {

/// A new hidden file that is removed again unless it is moved into place, also when SIGINT,
/// SIGTERM, SIGHUP or SIGQUIT ends the process.
class TemporaryFile {
 public:
  /// Creates it beside `target`, so that moving it there is atomic. Errors name `shown_name`.
  TemporaryFile(std::string target, std::string shown_name);
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile();

  int descriptor() const { return descriptor_; }
  /// Closes the file and gives it the target's name.
  void move_into_place();

 private:
  std::string target_;
  std::string shown_name_;
  std::string path_;
  int descriptor_ = -1;
  bool replaces_ = false;
  bool moved_ = false;
};

}  // namespace jinc::io
