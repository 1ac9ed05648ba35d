#pragma once

#include <array>
#include <charconv>
#include <string>

// Numbers for people to read, the same in every locale.
namespace jinc::analysis {

template <class... Format>
std::string number_text(double value, Format... format) {
  std::array<char, 400> text{};
  // Adding 0 takes the sign off -0.
  return {text.data(), std::to_chars(text.begin(), text.end(), value + 0.0, format...).ptr};
}

inline std::string significant(double value, int digits) {
  return number_text(value, std::chars_format::general, digits);
}

inline std::string decimals(double value, int count) {
  return number_text(value, std::chars_format::fixed, count);
}

}  // namespace jinc::analysis
