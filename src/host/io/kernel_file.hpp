#pragma once

#include <string>
#include <string_view>

#include "jinc/owning.hpp"

// Kernels as text, in the forms that NumPy, MATLAB and spreadsheets save.
namespace jinc::io {

/// Throws a DataError that gives `name`, the line, the column (counted in cells) and the cause.
OwnedKernel parse_kernel(std::string_view bytes, const std::string& name);

/// parse_kernel() on a file's contents; "-" is standard input.
OwnedKernel read_kernel_file(const std::string& path);

/// CSV that parse_kernel() reads back bit for bit, in any locale.
std::string format_kernel_csv(KernelView kernel);

}  // namespace jinc::io
