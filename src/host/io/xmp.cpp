#include "io/xmp.hpp"

#include "io/text.hpp"

namespace jinc::io {
namespace {

/// The first value, which may be a fraction such as 300/1.
std::optional<double> xmp_number(std::string_view xmp, std::string_view name) {
  const std::vector<std::string_view> values = xmp_values(xmp, name);
  if (values.empty()) return std::nullopt;
  const std::string_view text = values.front();
  const std::size_t slash = text.find('/');
  const auto dividend = parse_number<double>(text.substr(0, slash));
  const auto divisor = slash == text.npos ? 1.0 : parse_number<double>(text.substr(slash + 1));
  if (!dividend || !divisor || *divisor == 0) return std::nullopt;
  return *dividend / *divisor;
}

}  // namespace

std::vector<std::string_view> xmp_values(std::string_view xmp, std::string_view name) {
  std::vector<std::string_view> values;
  for (std::size_t at = xmp.find(name); at != xmp.npos; at = xmp.find(name)) {
    xmp = trimmed(xmp.substr(at + name.size()));
    const bool is_attribute = xmp.starts_with('=');
    if (is_attribute) xmp = trimmed(xmp.substr(1));
    if (xmp.empty() || (!is_attribute && xmp.front() != '>')) continue;
    const std::size_t end = std::min(xmp.find(is_attribute ? xmp.front() : '<', 1), xmp.size());
    // An element's closing tag matches too, and has no text after it.
    if (const auto value = trimmed(xmp.substr(1, end - 1)); !value.empty()) values.push_back(value);
    xmp.remove_prefix(end);
  }
  return values;
}

Metadata read_xmp(std::string_view xmp) {
  const auto code = [&](std::string_view name, int largest, int otherwise) {
    const double value = xmp_number(xmp, name).value_or(0);
    return value >= 1 && value <= largest ? static_cast<int>(value) : otherwise;
  };
  return {.orientation = code("tiff:Orientation", 8, 1),
          .density = density_from(xmp_number(xmp, "tiff:XResolution").value_or(0),
                                  xmp_number(xmp, "tiff:YResolution").value_or(0),
                                  code("tiff:ResolutionUnit", 3, 2))};
}

}  // namespace jinc::io
