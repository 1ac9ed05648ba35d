#include "choice/resize_arguments.hpp"

#include <algorithm>

namespace jinc::choice {
namespace {

/// Nothing unless all that lies between the commas is finite numbers.
std::vector<double> numbers_in(const std::string& text) {
  std::vector<double> numbers;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(',', start), text.size());
    const std::optional<double> number = io::parse_number<double>(text.substr(start, end - start));
    if (!number || !std::isfinite(*number)) return {};
    numbers.push_back(*number);
    start = end + 1;
  }
  return numbers;
}

TargetSize parse_size(const std::string& given) {
  std::string text = io::lower_case(given);
  if (const std::size_t sign = text.find("×"); sign != text.npos) {
    text[sign] = 'x';
    text.erase(sign + 1, 1);
  }
  if (text.ends_with('%')) {
    const std::vector<double> percent = numbers_in(text.substr(0, text.size() - 1));
    if (percent.size() != 1 || percent[0] <= 0) throw expected("a percentage above 0", given);
    return {.percent = percent[0]};
  }
  const std::size_t cross = text.find('x');
  if (cross == text.npos || text.size() == 1) throw expected("WxH, Wx, xH or P%", given);
  TargetSize size;
  if (cross > 0) whole("", size.width, 1, max_width).set(text.substr(0, cross));
  if (cross + 1 < text.size()) whole("", size.height, 1, max_width).set(text.substr(cross + 1));
  return size;
}

/// Three or four values from 0 to 255; none if the text is no colour.
std::vector<double> color_levels(std::string text) {
  if (text == "black") return {0, 0, 0};
  if (text == "white") return {255, 255, 255};
  if (text == "transparent") return {0, 0, 0, 0};
  if (text.find(',') != text.npos) return numbers_in(text);
  if (text.starts_with('#')) text.erase(0, 1);
  if (text.size() % 2 != 0 || text.find_first_not_of("0123456789abcdef") != text.npos) return {};
  std::vector<double> levels;
  for (std::size_t at = 0; at < text.size(); at += 2)
    levels.push_back(std::stoi(text.substr(at, 2), nullptr, 16));
  return levels;
}

}  // namespace

OptionValue target_size(TargetSize& target) {
  return {"WxH|Wx|xH|P%", [&target](const std::string& text) { target = parse_size(text); }};
}

OptionValue crop_rectangle(std::optional<Crop>& target) {
  return {"X,Y,W,H", [&target](const std::string& text) {
            const std::vector<double> n = numbers_in(text);
            if (n.size() != 4 || n[0] < 0 || n[1] < 0 || n[2] <= 0 || n[3] <= 0)
              throw expected("X,Y,W,H, with a corner from 0 on and a size above 0", text);
            target = Crop{n[0], n[1], n[2], n[3]};
          }};
}

OptionValue color_value(std::optional<Color>& target) {
  return {
      "COLOUR", [&target](const std::string& text) {
        std::vector<double> levels = color_levels(io::lower_case(text));
        if (levels.size() == 3) levels.push_back(255);
        if (levels.size() != 4 || std::ranges::min(levels) < 0 || std::ranges::max(levels) > 255)
          throw expected("black, white, transparent, RRGGBB[AA], or R,G,B[,A] from 0 to 255", text);
        target = Color{levels[0] / 255, levels[1] / 255, levels[2] / 255, levels[3] / 255};
      }};
}

}  // namespace jinc::choice
