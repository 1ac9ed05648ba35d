#pragma once

#include <map>
#include <stdexcept>
#include <string>
#include <variant>

#include "choice/option_table.hpp"

// Python's keywords are the program's flags, with underscores for hyphens.
namespace jinc::python {

/// A flag has a bool, and any other option its text.
using Keywords = std::map<std::string, std::variant<bool, std::string>>;

/// Becomes a TypeError, as io::UsageError becomes a ValueError.
struct KeywordError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

void set_options(const choice::OptionTable& table, const Keywords& keywords);

/// A message about flags, in terms of keywords.
std::string in_keywords(std::string message);

}  // namespace jinc::python
