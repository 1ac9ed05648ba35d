#pragma once

#include "cli/arguments.hpp"

// Each command throws io::DataError or io::UsageError if it fails.
namespace jinc::cli {

void run_filter(const FilterArguments& arguments);
void run_kernel(const KernelArguments& arguments);
void run_response(const ResponseArguments& arguments);
void run_backends();

}  // namespace jinc::cli
