#pragma once

#include <cmath>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "io/errors.hpp"
#include "io/text.hpp"

// Each function gives a way to store an option's text in a target, or else throw UsageError.
// CLI11's own conversions would read 010 as 8, and take "nan" and an empty word for numbers.
namespace jinc::choice {

struct OptionValue {
  std::string placeholder;
  std::function<void(const std::string& text)> set;
};

inline io::UsageError expected(const std::string& what, const std::string& text) {
  io::UsageError error("expected " + what + ", not " + io::excerpt(text));
  return error;
}

template <class Target>
OptionValue word(const char* placeholder, Target& target) {
  return {placeholder, [&target](const std::string& text) { target = text; }};
}

template <class Target>
OptionValue real(const char* placeholder, Target& target) {
  return {placeholder, [&target](const std::string& text) {
            const std::optional<double> value = io::parse_number<double>(text);
            if (!value || !std::isfinite(*value)) throw expected("a number such as 0.5", text);
            const auto checked = *value;
            target = checked;
          }};
}

template <class Target>
OptionValue whole(const char* placeholder, Target& target, int least, int most) {
  return {placeholder, [&target, least, most](const std::string& text) {
            const std::optional<int> value = io::parse_int(text);
            if (!value || *value < least || *value > most) {
              throw expected(
                  "a whole number from " + std::to_string(least) + " to " + std::to_string(most),
                  text);
            }
            const auto checked = *value;
            target = checked;
          }};
}

template <class Value>
using Names = std::vector<std::pair<std::string, Value>>;

template <class Value, class Target>
OptionValue one_of(Target& target, Names<Value> names) {
  std::string list;
  for (const auto& entry : names) list.append(list.empty() ? "" : "|").append(entry.first);
  return {list, [&target, names = std::move(names), list](const std::string& text) {
            for (const auto& [name, value] : names) {
              if (name != io::lower_case(text)) continue;
              target = value;
              return;
            }
            throw expected(list, text);
          }};
}

}  // namespace jinc::choice
