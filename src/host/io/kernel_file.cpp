#include "io/kernel_file.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "io/cell_table.hpp"
#include "io/errors.hpp"
#include "io/input_file.hpp"
#include "io/number_cell.hpp"
#include "io/text.hpp"
#include "io/text_encoding.hpp"

namespace jinc::io {
namespace {

/// The largest kernel, at full precision in UTF-16, takes less than half of this.
constexpr std::size_t largest_file = 8 << 20;

/// Which decimal marks a table uses, and which of them it uses beyond doubt.
class DecimalMarks {
 public:
  explicit DecimalMarks(const CellTable& table) : has_semicolons_(table.separator == ';') {
    for (const CellRow& row : table.rows) {
      for (const std::string_view cell : row.cells) {
        const bool has_point = point_.note(cell);
        const bool has_comma = comma_.note(cell);
        has_whole_number_ |= !cell.empty() && !has_point && !has_comma;
      }
    }
  }

  /// Whether a cell such as 1,250 could as well mean 1250 in this table.
  bool is_ambiguous(std::string_view cell) const {
    // Spreadsheets that separate with semicolons write decimal commas, and group with points.
    if (could_group_thousands(cell, ',')) {
      return !comma_.is_certain && (point_.is_used || !has_semicolons_);
    }
    return could_group_thousands(cell, '.') && !point_.is_certain &&
           (comma_.is_used || (has_semicolons_ && has_whole_number_));
  }

 private:
  struct Mark {
    char sign;
    bool is_used = false;
    bool is_certain = false;

    bool note(std::string_view cell) {
      const std::size_t last_mark = cell.find_last_of(".,");
      if (last_mark == cell.npos || cell[last_mark] != sign) return false;
      is_certain |= !could_group_thousands(cell, sign);
      return is_used = true;
    }
  };

  Mark point_{'.'};
  Mark comma_{','};
  bool has_semicolons_;
  bool has_whole_number_ = false;
};

/// The width that most rows have, so that the odd one out gets the blame.
std::size_t usual_width(const std::vector<CellRow>& rows) {
  std::map<std::size_t, int> votes;
  std::size_t usual = 0;
  for (const CellRow& row : rows) {
    const int count = ++votes[row.width()];
    if (count > votes[usual]) usual = row.width();
  }
  return usual;
}

/// The empty columns to the left of a table that does not start in a sheet's first column.
std::size_t margin(const std::vector<CellRow>& rows) {
  const auto is_empty_column = [&](std::size_t column) {
    return std::all_of(rows.begin(), rows.end(), [&](const CellRow& row) {
      return column < row.width() && row.cells[column].empty();
    });
  };
  std::size_t column = 0;
  while (is_empty_column(column)) ++column;
  return column;
}

/// A first row with a typing error looks like a title. Dropping it would hide the error.
void reclaim_damaged_rows(CellTable& table) {
  const std::size_t width = usual_width(table.rows);
  while (!table.titles.empty()) {
    const CellRow& title = table.titles.back();
    const auto numbers = static_cast<std::size_t>(
        std::count_if(title.cells.begin(), title.cells.end(),
                      [](std::string_view cell) { return parse_cell(cell).has_value(); }));
    // Between spaces, a title's words can happen to fill a row.
    const bool could_be_prose = table.separator == ' ' && table.rows.size() % 2 == 1;
    const bool is_row =
        title.width() == width && (could_be_prose ? 2 * numbers > width : numbers > 0);
    if (!is_row) return;
    table.rows.insert(table.rows.begin(), title);
    table.titles.pop_back();
    if (table.rows.size() > max_kernel_size) return;
  }
}

class TapReader {
 public:
  TapReader(const CellTable& table, const std::string& name)
      : table_(table),
        name_(name),
        marks_(table),
        first_(margin(table.rows)),
        end_(usual_width(table.rows)) {}

  OwnedKernel read() const {
    std::vector<double> taps;
    for (const CellRow& row : table_.rows) {
      for (std::size_t column = first_; column < std::min(end_, row.cells.size()); ++column) {
        taps.push_back(tap(row, column));
      }
      if (row.width() != end_) {
        throw error(row, std::min(row.width(), end_),
                    "this row has " + std::to_string(row.width() - first_) +
                        " taps where others have " + std::to_string(end_ - first_));
      }
    }
    return {std::move(taps), checked_extent()};
  }

 private:
  DataError error(const CellRow& row, std::size_t column, const std::string& cause) const {
    return {name_, "line " + std::to_string(row.line) + ", column " + std::to_string(column + 1) +
                       ": " + cause};
  }

  double tap(const CellRow& row, std::size_t column) const {
    const std::string_view cell = row.cells[column];
    if (cell.empty()) throw error(row, column, "the cell is empty; write 0 for no tap");
    const std::optional<double> value = parse_cell(cell);
    if (!value || !std::isfinite(*value)) {
      throw error(row, column, excerpt(cell) + " is not a finite number");
    }
    if (marks_.is_ambiguous(cell)) {
      throw error(row, column,
                  excerpt(cell) + " could have decimals or thousands; add a 0 to the decimals, " +
                      "or take out the thousands separator");
    }
    return *value;
  }

  Extent checked_extent() const {
    const Extent extent{static_cast<int>(end_ - first_), static_cast<int>(table_.rows.size())};
    if (detail::check_size(extent.width) == Status::ok &&
        detail::check_size(extent.height) == Status::ok) {
      return extent;
    }
    std::string cause = "the kernel is " + std::to_string(extent.width) + " wide and " +
                        std::to_string(extent.height) + " high, but both must be odd and at most " +
                        std::to_string(max_kernel_size);
    if (extent.width == 2 && table_.separator == ',') {
      cause += "; if these are decimal commas, make the first line sep=;";
    } else if (extent.height % 2 == 0 && !table_.titles.empty()) {
      cause += "; line " + std::to_string(table_.titles.back().line) + " was taken as a title";
    } else if (extent.width % 2 == 0 || extent.height % 2 == 0) {
      cause += "; take out any row or column numbers, or pad with zeros";
    }
    throw error(table_.rows.back(), end_ - 1, cause);
  }

  const CellTable& table_;
  const std::string& name_;
  DecimalMarks marks_;
  std::size_t first_;
  std::size_t end_;
};

}  // namespace

OwnedKernel parse_kernel(std::string_view bytes, const std::string& name) {
  const std::string text = to_ascii(bytes);
  if (text.find('\0') != text.npos) {
    throw DataError(name, "this is not a text file; save the kernel as CSV");
  }
  CellTable table = split_table(text);
  // With no line of numbers, the last line shows best what is wrong.
  if (table.rows.empty() && !table.titles.empty()) {
    table.rows.push_back(table.titles.back());
    table.titles.pop_back();
  }
  if (table.rows.empty()) throw DataError(name, "the file holds no taps");
  reclaim_damaged_rows(table);
  return TapReader(table, name).read();
}

OwnedKernel read_kernel_file(const std::string& path) {
  InputFile input(path);
  const std::string_view bytes = input.peek(largest_file + 1);
  if (bytes.size() > largest_file) {
    throw input.error("a kernel file may be at most " + std::to_string(largest_file >> 20) +
                      " MiB");
  }
  return parse_kernel(bytes, input.name());
}

std::string format_kernel_csv(KernelView kernel) {
  std::string text;
  int column = 0;
  for (const double tap : kernel.taps.first(kernel.extent.area())) {
    // The shortest digits that read back as the same double.
    std::array<char, 32> digits{};
    text.append(digits.data(), std::to_chars(digits.begin(), digits.end(), tap).ptr);
    text += ++column % kernel.extent.width == 0 ? '\n' : ',';
  }
  return text;
}

}  // namespace jinc::io
