#include "io/number_cell.hpp"

#include <algorithm>
#include <limits>
#include <string>

#include "io/text.hpp"

namespace jinc::io {
namespace {

/// With both marks, as in 1,250.5 or 1.250,5, the first can only group thousands.
std::string without_grouping(std::string_view text) {
  std::string plain(text);
  std::size_t mark = plain.find_last_of(".,");
  if (mark == plain.npos) return plain;
  const char grouping = plain[mark] == '.' ? ',' : '.';
  for (; mark > 4 && plain[mark - 4] == grouping; mark -= 4) plain.erase(mark - 4, 1);
  return plain.find(grouping) == plain.npos ? plain : std::string(text);
}

std::optional<double> parse_decimal(std::string_view text) {
  if (text.starts_with("+-")) return std::nullopt;
  // Accounting formats put a negative number in brackets.
  const bool is_bracketed = text.starts_with('(') && text.ends_with(')');
  std::string plain = without_grouping(is_bracketed ? text.substr(1, text.size() - 2) : text);
  if (is_bracketed) plain.insert(plain.begin(), '-');
  for (char& c : plain) c = c == ',' ? '.' : c == 'd' || c == 'D' ? 'e' : c;
  return parse_number<double>(plain);
}

}  // namespace

std::optional<double> parse_cell(std::string_view text) {
  if (starts_with_spreadsheet_error(text)) return std::numeric_limits<double>::quiet_NaN();
  const bool is_percentage = text.ends_with('%');
  const std::size_t end = is_percentage ? text.size() - 1 : text.find('/');
  const std::optional<double> value = parse_decimal(text.substr(0, end));
  if (!value || end == text.npos) return value;
  const std::optional<double> divisor = is_percentage ? 100 : parse_decimal(text.substr(end + 1));
  if (!divisor) return std::nullopt;
  return *divisor == 0 ? std::numeric_limits<double>::infinity() : *value / *divisor;
}

bool starts_with_spreadsheet_error(std::string_view text) {
  if (!text.starts_with('#')) return false;
  // Their names are translated, but keep this form.
  const std::string_view name = text.substr(1, text.find_first_of(",;|\" \t") - 1);
  const auto fits = [](char c) {
    return (c >= 'A' && c <= 'Z') || c == '/' || c == '0' || c == '!' || c == '?';
  };
  return name == "N/A" || name == "NV" ||
         (name.size() > 3 && std::all_of(name.begin(), name.end(), fits) &&
          (name.ends_with('!') || name.ends_with('?')));
}

bool could_group_thousands(std::string_view text, char mark) {
  if (text.find_first_of("+-(") == 0) text.remove_prefix(1);
  if (text.ends_with(')')) text.remove_suffix(1);
  return text.size() >= 5 && text.size() <= 7 && text.front() != '0' &&
         text[text.size() - 4] == mark &&
         std::count_if(text.begin(), text.end(), is_digit) == std::ssize(text) - 1;
}

}  // namespace jinc::io
