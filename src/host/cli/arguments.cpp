#include "cli/arguments.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "choice/option_table.hpp"
#include "cli/help_text.hpp"
#include "io/output_file.hpp"

namespace jinc::cli {
namespace {

using io::UsageError;

void add_options(CLI::App& command, const OptionTable& table) {
  for (const Option& option : table) {
    const auto store = [option](const CLI::results_t& words) {
      option.set(words.front());
      return true;
    };
    CLI::Option* added = option.is_flag()
                             ? command.add_flag_callback(
                                   option.names, [option] { option.set(""); }, option.help)
                             : command.add_option(option.names, store, option.help)
                                   ->type_name(option.value.placeholder);
    added->group(option.heading);
  }
  command.get_option("--raw")->needs("--width", "--height");
  command.get_option("--height")->needs("--raw");
}

void add_filter(CLI::App& command, FilterArguments& filter, Jobs jobs) {
  command.add_option("IN", filter.input, "Input file, or - for standard input")
      ->required()
      ->type_name("");
  command.add_option("OUT", filter.output, "Output file, or - for standard output")
      ->required()
      ->type_name("");
  OptionTable table;
  add_job_options(table, filter, jobs);
  add_frame_options(table, filter, jobs);
  add_running_options(table, filter);
  Section{table, "Result"}.add("--quality", whole("Q", filter.quality, 1, 100),
                               "JPEG quality, 1 to 100 (default: 95)");
  const Section running{table, "Running"};
  running.flag("--skip-damaged", filter.skip_damaged,
               "In Motion JPEG or another series of images, warn of a damaged one and go on");
  running.flag("-v,--verbose", filter.verbose, "Print the plan on standard error");
  add_options(command, table);
  for (const char* name : {"--width", "--stride", "--padded-height"})
    command.get_option(name)->needs("--raw");
  if (jobs == Jobs::resize) command.get_option("--to")->required();
}

void add_kernel(CLI::App& command, KernelArguments& kernel) {
  OptionTable table;
  const Section output{table, "Options"};
  output.add("-o,--output", word("FILE", kernel.output),
             "CSV, a .h or .hpp table, or a .png picture (default: -)");
  output.add("--name", word("NAME", kernel.name), "Identifier of a table (default: from FILE)");
  add_job_options(table, kernel, Jobs::both);
  add_sample_options(table, kernel.samples);
  add_frame_options(table, kernel, Jobs::both);
  add_options(command, table);
}

void add_response(CLI::App& command, ResponseArguments& response) {
  OptionTable table;
  Section{table, "Options"}.add("-o,--output", word("FILE", response.output),
                                "A .png sheet of plots, or a text file for the figures");
  add_job_options(table, response, Jobs::both);
  add_sample_options(table, response.samples);
  Section{table, "Samples to plan for"}.add("--channels",
                                            whole("C", response.channels, 1, max_channels),
                                            "Interleaved channels (default: 1)");
  add_frame_options(table, response, Jobs::both);
  add_options(command, table);
  command.get_option("--width")->description("In pixels (default without --raw: 1920)");
}

std::string shell_command(int count, const char* const* words) {
  std::string command = "jinc";
  for (const std::string_view word : std::span(words, count).subspan(1)) {
    const bool plain =
        !word.empty() && word.find_first_of(" \t\n\"'\\$`&|;<>()*?[]{}#~!") == word.npos;
    command += plain ? " " : " '";
    for (const char c : word) c == '\'' ? command += "'\\''" : command += c;
    if (!plain) command += '\'';
  }
  return command;
}

std::nullopt_t print(const std::string& text) {
  io::OutputFile output("-");
  output.write(text);
  output.commit();
  return std::nullopt;
}

}  // namespace

std::optional<Arguments> parse_arguments(int count, const char* const* words) {
  CLI::App app("Low-pass filters and resizes images and video, the same in every direction.",
               "jinc");
  app.set_version_flag("--version", "jinc " JINC_VERSION_TEXT);
  app.require_subcommand(0, 1)->footer(help::program);
  const auto add_command = [&](const char* name, const char* summary, const char* footer) {
    return app.add_subcommand(name, summary)->footer(footer);
  };
  FilterArguments filter;
  FilterArguments resize;
  KernelArguments kernel;
  ResponseArguments response;
  add_filter(*add_command("filter", "Filter an image or a video", help::filter), filter,
             Jobs::filter);
  add_filter(*add_command("resize", "Resize an image or a video", help::resize), resize,
             Jobs::resize);
  add_kernel(*add_command("kernel", "Write a kernel's taps or picture, or a table for firmware",
                          help::kernel),
             kernel);
  add_response(*add_command("response", "Measure or plot what a kernel does, and what it costs",
                            help::response),
               response);
  add_command("backends", "List the back ends that this CPU can run, fastest first", "");

  try {
    app.parse(count, words);
  } catch (const CLI::CallForHelp&) {
    return print(app.help());
  } catch (const CLI::CallForVersion& version) {
    return print(version.what() + std::string("\n"));
  } catch (const CLI::ParseError& error) {
    const auto commands = app.get_subcommands();
    const std::string command = commands.empty() ? "" : commands.front()->get_name() + " ";
    // CLI11 lists unexpected words backwards. The first is the mistake; the rest follow from it.
    const std::vector<std::string> extras = app.remaining(true);
    const std::string cause =
        extras.empty() ? error.what()
                       : (commands.empty() ? "unknown command " : "unexpected argument ") +
                             io::excerpt(extras.front());
    throw UsageError(cause + ("; see 'jinc " + command + "--help'"));
  }

  if (app.got_subcommand("filter")) return filter;
  if (app.got_subcommand("resize")) return resize;
  if (app.got_subcommand("kernel")) {
    kernel.command = shell_command(count, words);
    return kernel;
  }
  if (app.got_subcommand("response")) return response;
  if (app.got_subcommand("backends")) return BackendsArguments{};
  throw UsageError("no command is given\n\n" + app.help());
}

}  // namespace jinc::cli
