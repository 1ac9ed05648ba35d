#pragma once

#include <string>
#include <string_view>

#include "jinc/plan.hpp"

namespace jinc::io {

enum class TableLanguage { c, cpp };

/// A header that defines `plan` as constant data called `name`, and quotes the `command` that made
/// it. Throws std::invalid_argument if the plan failed or the name cannot be a variable's. A C
/// header's workspace sizes are for the `decimation`.
std::string table_text(const Plan& plan, TableLanguage language, std::string_view name,
                       std::string_view command, int decimation = 1);

/// A name that table_text() accepts, made from a file's stem: "3x3-blur" gives "table_3x3_blur".
std::string table_name_from(std::string_view stem);

}  // namespace jinc::io
