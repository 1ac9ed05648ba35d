#pragma once

#include <optional>
#include <string_view>

// One number in a table that a person or a program wrote.
namespace jinc::io {

/// Such as -1, .5, 0,5, 1,250.5, (2), 1.5e-03, 1.5D-03, 1/16 or 12.5%. NaN, infinities and a
/// spreadsheet's error values give a result that is not finite. Nothing for any other text.
std::optional<double> parse_cell(std::string_view text);

/// Whether the text starts with the likes of #N/A or #DIV/0!, which are not comments.
bool starts_with_spreadsheet_error(std::string_view text);

/// Whether the mark in the likes of 1,250 or -12.500 could also be there to group thousands.
bool could_group_thousands(std::string_view text, char mark);

}  // namespace jinc::io
