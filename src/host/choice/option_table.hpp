#pragma once

#include <vector>

#include "choice/job_arguments.hpp"
#include "choice/option_values.hpp"

// Each option is defined once, and is both a flag of the program and a keyword in Python.
namespace jinc::choice {

struct Option {
  const char* heading;  ///< Of its part of the help.
  std::string names;    ///< Such as "--centered,--centred".
  OptionValue value;    ///< A flag has no placeholder, and ignores the text.
  const char* help;

  bool is_flag() const { return value.placeholder.empty(); }
  /// Throws io::UsageError, which names the option.
  void set(const std::string& text) const;
};

using OptionTable = std::vector<Option>;

/// Adds options under one heading.
struct Section {
  OptionTable& table;
  const char* heading;

  void add(const char* names, OptionValue value, const char* help) const {
    table.push_back({heading, names, std::move(value), help});
  }
  void flag(const char* names, bool& target, const char* help) const {
    add(names, {"", [&target](const std::string&) { target = true; }}, help);
  }
};

/// Which kinds of job a command does; the help's defaults follow from it.
enum class Jobs { filter, resize, both };

/// The kernel, its decimation, and the budget of error and memory.
void add_job_options(OptionTable& table, JobArguments& job, Jobs jobs);
/// Borders, colour, and the format of raw frames.
void add_frame_options(OptionTable& table, JobArguments& job, Jobs jobs);
/// What only matters where frames are run: their padding, the back end and the threads.
void add_running_options(OptionTable& table, JobArguments& job);
void add_sample_options(OptionTable& table, SampleArguments& samples);

}  // namespace jinc::choice
