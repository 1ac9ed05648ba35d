#pragma once

#include <algorithm>
#include <string>
#include <string_view>

// Names in generated C and C++. None of this depends on the locale.
namespace jinc::io {

constexpr bool is_name_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
         (letter >= '0' && letter <= '9') || letter == '_';
}

inline bool is_variable_name(const std::string& name) {
  constexpr std::string_view taken =
      " alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t "
      "char16_t"
      " char32_t class co_await co_return co_yield compl concept const const_cast consteval"
      " constexpr constinit continue decltype default delete do double dynamic_cast else enum"
      " explicit export extern false float for friend goto if inline int jinc long main mutable"
      " namespace new noexcept not not_eq nullptr operator or or_eq private protected public"
      " register reinterpret_cast requires restrict return short signed sizeof static"
      " static_assert static_cast std struct switch template this thread_local throw true try"
      " typedef typeid typename typeof union unsigned using virtual void volatile wchar_t while"
      " xor xor_eq ";
  return !name.empty() && name[0] > '9' && name[0] != '_' &&
         std::all_of(name.begin(), name.end(), is_name_letter) &&
         taken.find(' ' + name + ' ') == std::string_view::npos;
}

inline std::string upper_case(std::string name) {
  for (char& letter : name) {
    if (letter >= 'a' && letter <= 'z') letter += 'A' - 'a';
  }
  return name;
}

}  // namespace jinc::io
