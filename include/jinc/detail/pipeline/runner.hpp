#pragma once

#include "jinc/detail/pipeline/executor.hpp"
#include "jinc/detail/pipeline/program.hpp"

namespace jinc::detail {

/// Gives each output row to the opaque graph if no transparency reaches it, and otherwise to the
/// graph that premultiplies. It keeps the source rows that the next output needs, so that the graph
/// which takes over can start as a stripe does. The calls are an Executor's.
class AlphaSwitch {
 public:
  /// The program's graphs must outlive it.
  static AlphaSwitch& create(const Program& program, const GraphSetup& setup, Carver& carver);
  static constexpr void count(const Program& program, Carver& carver) {
    lay_out(program.shape, carver);
    Executor::count(program.graph, carver);
    Executor::count(program.opaque_graph, carver);
  }

  int seek(int row);
  void restart();
  /// With `lasting`, the rows stay as they are until the frame ends, and are not copied.
  void write(const SourceRows& rows, bool lasting);
  bool ready() const;
  void read(const DestinationRows& rows, const NextRows& next);

  std::int64_t rows_in() const { return rows_in_; }
  std::int64_t rows_out() const { return rows_out_; }

 private:
  struct Places {
    AlphaSwitch* self;
    SourceRows* history;
    DestinationRows copies{};
  };

  static constexpr Places lay_out(const ProgramShape& shape, Carver& carver) {
    const auto rows = static_cast<std::uint64_t>(shape.history_rows);
    Places places{carver.take<AlphaSwitch>(1).data(), carver.take<SourceRows>(rows).data()};
    for (std::size_t plane = 0; plane < max_planes; ++plane) {
      places.copies[plane] =
          carver.take<std::byte>(rows * shape.source.row_bytes[plane], cache_line).data();
    }
    return places;
  }

  void end_if_drained();

  Program program_;
  Places places_;
  Executor* weighing_;
  Executor* opaque_;
  RowRange needed_;  ///< By the next output.
  int last_translucent_;
  int rows_in_;
  int rows_out_;
};

/// Runs any program, with an Executor's calls: by the switch, or by one executor for each group.
class Runner {
 public:
  static Runner& create(const Program& program, const GraphCode& code, Carver& carver);
  static constexpr std::size_t workspace_size(const Program& program) {
    Carver carver(cache_line);
    carver.take<Runner>(1);
    if (program.switches()) {
      AlphaSwitch::count(program, carver);
    } else {
      carver.take<Executor*>(static_cast<std::uint64_t>(program.shape.groups));
      for (int group = 0; group < program.shape.groups; ++group)
        Executor::count(program.graph, carver);
    }
    return carver.size();
  }

  int seek(int row);
  void restart();
  void write(const SourceRows& rows);
  bool ready() const;
  void read(const DestinationRows& rows, const NextRows& next);
  std::int64_t rows_in() const;
  std::int64_t rows_out() const;

  /// The only one, if there is only one.
  Executor* executor() const { return groups_.size() == 1 ? groups_[0] : nullptr; }

  /// Set it if source rows stay as they are until the frame ends.
  bool rows_last = false;

 private:
  AlphaSwitch* switch_ = nullptr;
  std::span<Executor*> groups_;
};

}  // namespace jinc::detail
