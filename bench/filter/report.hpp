#pragma once

#include <array>
#include <ostream>

#include "filter/measurements.hpp"

namespace jinc::bench {

inline constexpr std::array<Workload, 8> main_kernels{{{3, 0.5},
                                                       {5, 0.5},
                                                       {7, 0.5},
                                                       {11, 1, Window::none},
                                                       {21, 0.5},
                                                       {41, 0.25},
                                                       {41, 0.25, Window::none},
                                                       {81, 0.125}}};

/// Markdown tables of times and ratios.
void write_report(std::ostream& out, Measurements& measurements);

}  // namespace jinc::bench
