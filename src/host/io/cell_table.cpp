#include "io/cell_table.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <span>

#include "io/number_cell.hpp"
#include "io/text.hpp"

namespace jinc::io {
namespace {

constexpr std::string_view blanks = " \t";
constexpr std::string_view punctuation = " \t,;|\"'";

struct Line {
  int number = 0;
  std::string_view text;
};

bool is_among(char c, std::string_view set) { return set.find(c) != set.npos; }

std::string_view trim_end(std::string_view text, std::string_view set) {
  return text.substr(0, text.find_last_not_of(set) + 1);
}

std::string_view trim(std::string_view text, std::string_view set) {
  text.remove_prefix(std::min(text.find_first_not_of(set), text.size()));
  return trim_end(text, set);
}

std::string_view without_comment(std::string_view line) {
  for (std::size_t i = 0; i < line.size(); ++i) {
    const std::string_view rest = line.substr(i);
    const bool is_percent_sign = i > 0 && is_digit(line[i - 1]);
    if ((line[i] == '#' && !starts_with_spreadsheet_error(rest)) || rest.starts_with("//") ||
        (line[i] == '%' && !is_percent_sign)) {
      return line.substr(0, i);
    }
  }
  return line;
}

std::vector<Line> lines_with_content(std::string_view text) {
  std::vector<Line> lines;
  for (int number = 1; !text.empty(); ++number) {
    const std::size_t end = std::min(text.find('\n'), text.size() - 1) + 1;
    const std::string_view line = without_comment(trim_end(text.substr(0, end), "\n"));
    if (!trim(line, punctuation).empty()) lines.push_back({number, line});
    text.remove_prefix(end);
  }
  return lines;
}

/// Whatever the separator turns out to be.
bool holds_only_numbers(const Line& line) {
  for (std::string_view rest = trim(line.text, punctuation); !rest.empty();) {
    const std::string_view word = rest.substr(0, rest.find_first_of(punctuation));
    if (!parse_cell(word)) return false;
    rest = trim(rest.substr(word.size()), punctuation);
  }
  return true;
}

std::optional<char> declared_separator(std::span<const Line> titles) {
  for (const Line& line : titles) {
    const std::string_view text = trim(line.text, "\"");
    if (text.size() > 4 && lower_case(text.substr(0, 4)) == "sep=") return text[4];
  }
  return std::nullopt;
}

/// Looks at what stands between the numbers. A lone comma between digits may be a decimal comma, so
/// it separates only where nothing else does.
char separator_of(const Line& row) {
  constexpr std::string_view by_priority = ";|,\t ";
  std::size_t best = by_priority.size();
  std::string_view rest = trim(row.text, punctuation);
  for (std::size_t start = 0; (start = rest.find_first_of(punctuation)) != rest.npos;) {
    rest.remove_prefix(start);
    const std::string_view gap = rest.substr(0, rest.find_first_not_of(punctuation));
    rest.remove_prefix(gap.size());
    if (gap != ",") best = std::min(best, by_priority.find_first_of(gap));
  }
  return best < by_priority.size() ? by_priority[best] : ',';
}

/// That of most rows, so that a damaged row is the one that gets the blame.
char detect_separator(std::span<const Line> rows) {
  std::array<int, 128> votes{};
  unsigned char usual = ',';
  for (const Line& row : rows) {
    const auto separator = static_cast<unsigned char>(separator_of(row));
    if (++votes[separator] > votes[usual]) usual = separator;
  }
  return usual == '\t' && votes[' '] > 0 ? ' ' : static_cast<char>(usual);
}

CellRow split_row(const Line& line, char separator) {
  // MATLAB's rows may end in a semicolon, whatever separates their cells.
  std::string_view text = separator == ';' ? line.text : trim_end(line.text, " ;");
  if (separator == ' ') text = trim(text, blanks);
  CellRow row{line.number, {}};
  bool is_quoted = false;
  std::size_t start = 0;
  for (std::size_t i = 0; i <= text.size(); ++i) {
    if (i < text.size()) {
      if (text[i] == '"') is_quoted = !is_quoted;
      if (is_quoted || !(separator == ' ' ? is_among(text[i], blanks) : text[i] == separator)) {
        continue;
      }
    }
    if (separator != ' ' || i > start) {
      row.cells.push_back(trim(text.substr(start, i - start), " \t\"'"));
    }
    start = i + 1;
  }
  return row;
}

}  // namespace

std::size_t CellRow::width() const {
  std::size_t count = cells.size();
  while (count > 0 && cells[count - 1].empty()) --count;
  return count;
}

CellTable split_table(std::string_view text) {
  const std::vector<Line> lines = lines_with_content(text);
  const auto first_row = std::find_if(lines.begin(), lines.end(), holds_only_numbers);
  const std::span<const Line> titles(lines.begin(), first_row);
  const std::span<const Line> rows(first_row, lines.end());

  CellTable table;
  table.separator =
      declared_separator(titles).value_or(detect_separator(rows.empty() ? titles : rows));
  for (const Line& line : titles) table.titles.push_back(split_row(line, table.separator));
  for (const Line& line : rows) table.rows.push_back(split_row(line, table.separator));
  return table;
}

}  // namespace jinc::io
