#pragma once

#include <string>
#include <vector>

#include "analysis/figures.hpp"

// Figures in words, for the terminal and for the sheet.
namespace jinc::analysis {

struct Entry {
  std::string name;
  std::string value;
};

struct Section {
  std::string heading;
  std::vector<Entry> entries;
};

/// Such as "Circular low-pass, 41 × 41, cut-off 0.25, Hann window".
std::string title_of(Extent extent, const Intent& intent);

/// Numbers are exact, so that they give the same kernel when typed as flags.
Section kernel_section(Extent extent, const Intent& intent);

Section response_section(const Figures& figures);

/// A "name: value" line for each entry.
std::string format_lines(const std::vector<Section>& sections);

}  // namespace jinc::analysis
