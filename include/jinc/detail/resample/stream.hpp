#pragma once

#include <array>

#include "jinc/detail/resample/routines.hpp"
#include "jinc/detail/resample/workspace.hpp"

namespace jinc::detail::resample {

/// What the row code reads.
struct State {
  const std::uint32_t* table = nullptr;
  std::byte* memory = nullptr;  ///< Aligned.
  Header header{};
  Sections sections{};
  Workspace workspace{};
  int rows_under_kernel = 0;  ///< Columns first: the rows whose addresses the workspace lists.
  int channels = 0;
  Border border{};
  float border_value[max_channels]{};

  template <class T>
  [[gnu::always_inline]] T* at(std::size_t offset) const {
    return reinterpret_cast<T*>(memory + offset);
  }
};

/// Resizes one component, row by row, in a workspace that the caller provides. It checks nothing
/// but by assertions: the pipeline has checked its arguments.
class JINC_API Stream {
 public:
  /// `table` has passed check_table(), and `routines` are for its code_of(). `workspace` has
  /// workspace_size() bytes at any alignment. Both outlive the stream's use. A constant border's
  /// values are ones that a sample can hold. The stream is then at output row 0.
  void start(const std::uint32_t* table, int channels, Border border,
             const std::array<float, max_channels>& border_value, const Routines& routines,
             std::byte* workspace);

  /// Makes `output_row` the next one out, and returns the source row to write next.
  int seek(int output_row);
  /// Takes the next source row, of source width times channels samples. Requires !ready(), but for
  /// the header's spare rows.
  void write_row(const void* samples);
  /// Whether every row that the next output row needs is in. False after the last one.
  bool ready() const { return next_output_ < state_.header.y.output && next_input_ > needed_; }
  /// Writes output width times channels samples, and nothing beyond. Requires ready().
  void read_row(void* samples);

  const Header& header() const { return state_.header; }
  std::size_t workspace_size() const { return static_cast<std::size_t>(state_.workspace.size); }

 private:
  std::byte* kept_row(int slot) const;
  std::byte* row_at(int position) const;
  int open_row(int output_row) const { return output_row % state_.workspace.open_rows; }
  void open(int output_row) const;
  void visit(const std::byte* row, int position, int output_row) const;
  void absorb(int source_row, int first_output, int end_output) const;
  void gather(int output_row);

  State state_{};
  Routines routines_{};
  int next_input_ = 0;
  int next_output_ = 0;
  int needed_ = 0;        ///< The last source row that the next output row needs.
  int next_to_open_ = 0;  ///< When accumulating: the first output row with no sums yet.
};

}  // namespace jinc::detail::resample
