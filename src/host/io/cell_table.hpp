#pragma once

#include <string_view>
#include <vector>

namespace jinc::io {

struct CellRow {
  int line = 0;                         ///< From 1.
  std::vector<std::string_view> cells;  ///< Without their quotes and padding.

  /// The number of cells up to the last one that is not empty.
  std::size_t width() const;
};

/// A table of numbers, cut into cells. Comments and empty lines are gone.
struct CellTable {
  char separator = ',';         ///< A space stands for any run of blanks.
  std::vector<CellRow> titles;  ///< The lines above the first that holds only numbers.
  std::vector<CellRow> rows;
};

/// Takes the separator from a line such as "sep=;", or else from the rows. The cells view `text`.
CellTable split_table(std::string_view text);

}  // namespace jinc::io
