#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "jinc/detail/plan/table_format.hpp"

// What the generated headers of plans and of pipelines share.
namespace jinc::io {

/// The comment that quotes the command which made a header.
std::string generated_by(std::string_view command);

/// Throws std::invalid_argument if the name cannot be a variable's in C and C++.
std::string checked_name(std::string_view name);

/// The inside of an array's braces.
std::string word_list(std::span<const std::uint32_t> words);

/// As detail/table_code.h spells them: "u8", and "int16_disc5".
std::string type_name(SampleType type);
std::string code_name(const detail::TableHeader& header);

/// All that one filter of a pipeline needs, each with its type.
std::vector<std::string> code_names(const detail::TableHeader& header, int decimation);

}  // namespace jinc::io
