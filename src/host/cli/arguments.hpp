#pragma once

#include <optional>
#include <string>
#include <variant>

#include "choice/job_arguments.hpp"

// The command line as it was typed. An empty optional is a flag that was not given.
namespace jinc::cli {

using namespace choice;

/// Of `jinc filter` and `jinc resize`.
struct FilterArguments : JobArguments {
  std::string input;
  std::string output;
  bool skip_damaged = false;
  std::optional<int> quality;  ///< Of a JPEG.
  bool verbose = false;
};

/// With --raw, these two commands are about a whole pipeline, and otherwise about one kernel.
struct KernelArguments : JobArguments {
  SampleArguments samples;
  std::string output = "-";
  std::optional<std::string> name;  ///< The identifier in a generated table.
  std::string command;              ///< "jinc kernel ...", quoted for a shell.
};

struct ResponseArguments : JobArguments {
  SampleArguments samples;
  std::optional<std::string> output;
  std::optional<int> channels;
};

struct BackendsArguments {};

using Arguments =
    std::variant<FilterArguments, KernelArguments, ResponseArguments, BackendsArguments>;

/// Nothing if --help or --version has been answered. Throws io::UsageError.
std::optional<Arguments> parse_arguments(int count, const char* const* words);

}  // namespace jinc::cli
