#pragma once
#include "jinc/detail/hide_macros.h"

#include <utility>
#include <vector>

#include "jinc/camera.hpp"

// The core does not use this header.
namespace jinc {

/// A CameraPlan that keeps its tables on the heap. Moving it keeps the tables where they are.
class OwnedCameraPlan {
 public:
  explicit OwnedCameraPlan(const CameraOptions& options)
      : tables_(CameraPlan::table_size(options)) {
    std::vector<std::byte> scratch(CameraPlan::scratch_size(options));
    status_ = plan_.init(options, tables_, scratch);
  }
  OwnedCameraPlan(OwnedCameraPlan&& other) noexcept { swap(other); }
  OwnedCameraPlan& operator=(OwnedCameraPlan other) noexcept {
    swap(other);
    return *this;
  }

  Status status() const { return status_; }
  const CameraPlan& view() const& { return plan_; }
  operator const CameraPlan&() const& { return plan_; }
  // A view of a temporary would dangle.
  const CameraPlan& view() const&& = delete;
  operator const CameraPlan&() const&& = delete;

 private:
  void swap(OwnedCameraPlan& other) noexcept {
    std::swap(tables_, other.tables_);
    std::swap(plan_, other.plan_);
    std::swap(status_, other.status_);
  }

  std::vector<std::byte> tables_;
  CameraPlan plan_;
  Status status_ = Status::not_initialized;
};

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
