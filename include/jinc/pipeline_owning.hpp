#pragma once
#include "jinc/detail/hide_macros.h"

#include <memory>
#include <new>
#include <vector>

#include "jinc/pipeline.hpp"

// The core does not use this header.
namespace jinc {

/// A Pipeline on the heap, with its tables. Moving it keeps its views and streams valid.
class OwnedPipeline {
 public:
  explicit OwnedPipeline(const PipelineOptions& options) : owned_(std::make_unique<Owned>()) {
    const PipelineMemory memory = Pipeline::memory_for(options);
    // Not filled: the tables seldom take all of their worst case, and the rest then costs nothing.
    owned_->tables.reset(new (table_alignment) std::uint32_t[memory.table_words]);
    std::vector<double> scratch(memory.scratch_doubles);
    owned_->status =
        owned_->pipeline.init(options, {owned_->tables.get(), memory.table_words}, scratch);
  }

  Status status() const { return owned_ ? owned_->status : Status::not_initialized; }
  const Pipeline& view() const& {
    static constexpr Pipeline empty;
    return owned_ ? owned_->pipeline : empty;
  }
  operator const Pipeline&() const& { return view(); }
  // A view of a temporary would dangle.
  const Pipeline& view() const&& = delete;
  operator const Pipeline&() const&& = delete;

 private:
  static constexpr std::align_val_t table_alignment{detail::cache_line};

  struct Release {
    void operator()(std::uint32_t* tables) const { operator delete[](tables, table_alignment); }
  };

  struct Owned {
    std::unique_ptr<std::uint32_t, Release> tables;
    Pipeline pipeline;
    Status status = Status::not_initialized;
  };

  std::unique_ptr<Owned> owned_;
};

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
