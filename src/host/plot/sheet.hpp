#pragma once

#include <string>
#include <vector>

#include "analysis/report.hpp"
#include "plot/panels.hpp"

// Whole pictures, as PNG files. Failures throw io::DataError.
namespace jinc::plot {

void save_heat_map(const std::string& path, KernelView kernel, const analysis::Intent& intent);

/// The four panels, with the report beside them.
void save_sheet(const std::string& path, const Subject& subject,
                const std::vector<analysis::Section>& report);

}  // namespace jinc::plot
