#include "keywords.hpp"

#include <algorithm>
#include <utility>

namespace jinc::python {
namespace {

/// `pass` is a word of Python's own.
std::string keyword_of(const choice::Option& option) {
  std::string name = option.names.substr(2, option.names.find(',') - 2);
  std::replace(name.begin(), name.end(), '-', '_');
  return name == "pass" ? "pass_" : name == "no_normalize" ? "normalize" : name;
}

void replace_all(std::string& text, std::string_view from, std::string_view to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != text.npos; at += to.size())
    text.replace(at, from.size(), to);
}

}  // namespace

void set_options(const choice::OptionTable& table, const Keywords& keywords) {
  for (const auto& [keyword, value] : keywords) {
    const std::string& name = keyword;
    const auto option = std::ranges::find(table, name, keyword_of);
    if (option == table.end()) throw KeywordError("unexpected keyword argument '" + name + "'");
    const bool* truth = std::get_if<bool>(&value);
    if (option->is_flag() != (truth != nullptr))
      throw KeywordError(name +
                         (truth == nullptr ? " must be True or False" : " cannot be a bool"));
    if (truth == nullptr) {
      option->set(std::get<std::string>(value));
    } else if (*truth == (name != "normalize")) {
      option->set("");
    }
  }
}

std::string in_keywords(std::string message) {
  constexpr std::pair<const char*, const char*> phrases[] = {
      {"--no-normalize", "normalize=False"},
      {"--pass", "pass_"},
      {"--kernel, whose taps", "taps, which"},
      {"--kernel", "taps"},
      {"--to WxH", "both width and height"},
      {"--tolerance", "tolerance"},
      {"--to", "the new size"},
      {"--raw", "the format"},
      {"--cutoff 0.5", "cutoff=0.5"},
      {"--window kaiser", "window='kaiser'"},
      {"--border constant", "border='constant'"},
      {"--fit contain", "fit='contain'"},
      {"--output-format rgba", "output_format='rgba'"},
      {"'jinc backends'", "jinc.backends()"},
      {"'jinc response'", "jinc.response()"}};
  for (const auto& [flag, keyword] : phrases) replace_all(message, flag, keyword);
  for (std::size_t at = 0; (at = message.find("--", at)) != message.npos;) {
    message.erase(at, 2);
    for (;
         at < message.size() && ((message[at] >= 'a' && message[at] <= 'z') || message[at] == '-');
         ++at) {
      if (message[at] == '-') message[at] = '_';
    }
  }
  return message;
}

}  // namespace jinc::python
