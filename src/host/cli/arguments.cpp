#include "cli/arguments.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "cli/help_text.hpp"
#include "cli/option_values.hpp"
#include "io/limits.hpp"
#include "io/output_file.hpp"

namespace jinc::cli {
namespace {

using io::UsageError;

constexpr int max_threads = 1024;

/// Adds options to one heading of a command's help.
struct Section {
  CLI::App& command;
  const char* heading;

  CLI::Option* add(const std::string& names, const OptionValue& value, const char* help) const {
    const auto store = [names, set = value.set](const CLI::results_t& words) {
      try {
        set(words.front());
      } catch (const UsageError& error) {
        throw UsageError(names + ": " + error.what());
      }
      return true;
    };
    return command.add_option(names, store, help)->type_name(value.placeholder)->group(heading);
  }

  CLI::Option* flag(const char* names, bool& target, const char* help) const {
    return command
        .add_flag_callback(
            names, [&target] { target = true; }, help)
        ->group(heading);
  }
};

Names<Window> window_names() {
  Names<Window> names;
  for (int i = 0; i <= static_cast<int>(Window::none); ++i) {
    names.emplace_back(name(static_cast<Window>(i)), static_cast<Window>(i));
  }
  return names;
}

SampleFormat samples_of_depth(const std::string& text) {
  if (text == "float") return {SampleType::f32, 0};
  const int bits = io::parse_int(text).value_or(0);
  if (bits < 1 || bits > 16) throw expected("1 to 16, or float", text);
  return {bits > 8 ? SampleType::u16 : SampleType::u8, (1 << bits) - 1};
}

void add_budget(const Section& result, PlanArguments& plan) {
  result.add("--tolerance", real("LEVELS", plan.tolerance),
             "The error allowed: 1 (default) to 4096; more can be faster");
  result.flag("--least-memory", plan.least_memory,
              "Take the smallest workspace, even if it is slower");
}

void add_design(CLI::App& command, DesignArguments& design, PlanArguments& plan) {
  const Section direct{command, "Design"};
  direct.add("--cutoff", real("F", design.cutoff), "Cut-off as a fraction of Nyquist: 0 < F <= 1");
  direct.add("--omega", real("RADIANS", design.omega), "Cut-off in radians per pixel, up to pi");
  direct.add("--size", whole("N", design.size, 1, max_kernel_size),
             "Odd kernel size up to 255 (default: about 10 / F)");
  direct.add(
      "--shape",
      one_of<Shape>(design.shape, {{"circular", Shape::circular}, {"square", Shape::square}}),
      "Shape of the pass band (default: circular)");
  direct.add("--window", one_of(design.window, window_names()),
             "Taper of the kernel (default: hann)");
  direct.add("--beta", real("B", design.beta), "Kaiser window's beta, 0 to 50 (default: 5)");
  direct.flag("--no-normalize,--no-normalise", design.no_normalize,
              "Do not scale the taps to sum to 1");
  direct.flag("--high-pass", design.high_pass, "Keep what lies above the cut-off");
  direct.add("--band-pass", real("LOWER", design.band_pass),
             "Keep from LOWER (a fraction of Nyquist) to the cut-off");
  direct.add("--unsharp", real("AMOUNT", design.unsharp),
             "Sharpen: add AMOUNT times the high-pass");

  const Section other{command, "Or a specification, or your own taps"};
  other.add("--pass", real("F", design.pass), "Keep everything up to this fraction of Nyquist");
  other.add("--stop", real("F", design.stop), "Remove everything from this fraction on");
  other.add("--attenuation", real("DB", design.attenuation), "By at least this many decibels");
  other.add("--cheapest-for",
            {"BITS|float",
             [&design](const std::string& text) { design.cheapest_for = samples_of_depth(text); }},
            "Take the kernel that runs fastest at this depth, not the smallest");
  other.add("--kernel", word("FILE", design.kernel_file),
            "Taps as CSV or text, convolved as given");

  const Section result{command, "Result"};
  result.add("--offset", real("V", plan.offset),
             "Add V (default: mid-scale for an integer high- or band-pass)");
  result.add("--anti-ringing", real("S", plan.anti_ringing), "Suppress halos: 0 (default) to 1");
  add_budget(result, plan);
}

/// What `filter` and `resize` share.
void add_frames(CLI::App& command, FilterArguments& filter, RawArguments& raw) {
  command.add_option("IN", filter.input, "Input file, or - for standard input")
      ->required()
      ->type_name("");
  command.add_option("OUT", filter.output, "Output file, or - for standard output")
      ->required()
      ->type_name("");

  const Section result{command, "Result"};
  result.add("--border",
             one_of<Border>(filter.border, {{"reflect101", Border::reflect101},
                                            {"reflect", Border::reflect},
                                            {"replicate", Border::replicate},
                                            {"constant", Border::constant}}),
             filter.resize ? "What lies outside the picture (default: reflect)"
                           : "What lies outside the picture (default: reflect101)");
  result.add("--border-value", real("V", filter.border_value),
             "Sample value of a constant border (default: 0)");
  result.flag("--linear", filter.linear,
              "Filter light, so that fine bright detail does not darken");
  result.add("--output-format", word("NAME", filter.output_format),
             "Convert: grey, rgb24, rgb565, nv12, yuv420p10...");
  result.add("--matrix",
             one_of<ColorMatrix>(filter.matrix, {{"bt601", ColorMatrix::bt601},
                                                 {"bt709", ColorMatrix::bt709},
                                                 {"bt2020", ColorMatrix::bt2020}}),
             "Between YUV and RGB (default: bt601)");
  result.add("--range",
             one_of<ColorRange>(filter.range,
                                {{"limited", ColorRange::limited}, {"full", ColorRange::full}}),
             "Of YUV (default: as Y4M says, else limited)");
  result.add("--quality", whole("Q", filter.quality, 1, 100),
             "JPEG quality, 1 to 100 (default: 95)");

  const Section video{command, "Raw frames and video"};
  CLI::Option* format = video.add("--raw", word("FORMAT", raw.format),
                                  "IN has no header: grey, rgb565, y10p, srggb12, nv12, yuyv...");
  format->needs(
      video.add("--width", whole("W", raw.width, 1, max_width), "In pixels")->needs(format));
  format->needs(
      video.add("--height", whole("H", raw.height, 1, io::max_height), "In pixels")->needs(format));
  video
      .add("--stride", whole("BYTES", raw.stride, 1, io::max_buffered_bytes),
           "From one row to the next, if rows are padded")
      ->needs(format);
  video
      .add("--padded-height", whole("ROWS", raw.padded_height, 1, io::max_height),
           "Rows stored, if there are more than H")
      ->needs(format);
  video.add("--siting",
            one_of<Siting>(filter.siting, {{"centered", Siting::centered},
                                           {"left", Siting::left},
                                           {"top-left", Siting::top_left}}),
            "Where chroma lies (default: the format's)");
  video.flag("--interlaced", filter.interlaced,
             "Filter the two fields apart (default: as Y4M says)");
  video.flag("--skip-damaged", filter.skip_damaged,
             "In Motion JPEG or another series of images, warn of a damaged one and go on");

  Names<Backend> backends;
  for (const Backend backend : all_backends) backends.emplace_back(name(backend), backend);
  const Section running{command, "Running"};
  running.add("--backend", one_of(filter.backend, backends),
              "Instruction set (default: the fastest)");
  running.add("--threads", whole("T", filter.threads, 1, max_threads),
              "Threads to filter on (default: 1)");
  running.flag("-v,--verbose", filter.verbose, "Print the plan on standard error");
}

void add_filter(CLI::App& command, FilterArguments& filter, RawArguments& raw) {
  add_design(command, filter.design, filter.plan);
  const Section result{command, "Result"};
  result.add("--decimate", whole("D", filter.decimation, 1, max_decimation),
             "Keep every Dth pixel, up to 16; the cut-off defaults to 1/D");
  result.flag("--centered,--centred", filter.centered,
              "Decimate to the centres of D x D blocks, as resizers do");
  add_frames(command, filter, raw);
}

void add_resize(CLI::App& command, FilterArguments& job, RawArguments& raw) {
  ResizeArguments& given = job.resize.emplace();
  Resize& resize = given.resize;
  job.border = resize.border;
  const Section size{command, "Size"};
  size.add("--to", target_size(given.to), "Exactly WxH; the others keep the aspect")->required();
  size.add(
      "--fit",
      one_of<Fit>(resize.fit,
                  {{"stretch", Fit::stretch}, {"contain", Fit::contain}, {"cover", Fit::cover}}),
      "For another shape: stretch (default), pad or crop");
  size.add("--background", color_value(given.background),
           "Of the padding: black (default), white, transparent, RRGGBB[AA] or R,G,B[,A]");
  size.add("--crop", crop_rectangle(resize.crop), "Resize this part; fractions are allowed");

  Names<ResizeFilter> filters;
  for (const ResizeFilter filter : all_resize_filters) filters.emplace_back(name(filter), filter);
  const Section kernel{command, "Kernel"};
  kernel.add("--filter", one_of(resize.filter, filters), "(default: lanczos-sharp)");
  kernel.add("--blur", real("B", resize.blur), "Multiply its radius: 0.75 to 8 (default: 1)");
  kernel.add("--anti-ringing", real("S", resize.anti_ringing),
             "Suppress halos: 0 to 1 (default: 0, or 0.8 for lanczos4-sharpest)");
  add_budget({command, "Result"}, job.plan);
  add_frames(command, job, raw);
}

void add_samples(CLI::App& command, SampleFormat& samples) {
  const auto set_depth = [&samples](const std::string& text) { samples = samples_of_depth(text); };
  // CLI11 stores options in the order of their definition, so this one sees the depth.
  const auto set_max_value = [&samples, &command](const std::string& text) {
    const bool has_depth = command.count("--depth") > 0;
    if (samples.type == SampleType::f32) throw UsageError("float samples have no maximum");
    whole("", samples.max_value, 1, has_depth ? samples.max_value : 65535).set(text);
    if (samples.max_value > 255) samples.type = SampleType::u16;
  };
  const Section section{command, "Samples to plan for"};
  section.add("--depth", {"BITS|float", set_depth}, "1 to 16 bits, or float (default: 8)");
  section.add("--max-value", {"V", set_max_value}, "White, if that is not all bits set");
}

void add_kernel(CLI::App& command, KernelArguments& kernel) {
  const Section output{command, "Options"};
  output.add("-o,--output", word("FILE", kernel.output),
             "CSV, a .h or .hpp table, or a .png picture (default: -)");
  output.add("--name", word("NAME", kernel.name), "Identifier of a table (default: from FILE)");
  add_design(command, kernel.design, kernel.plan);
  add_samples(command, kernel.samples);
}

void add_response(CLI::App& command, ResponseArguments& response) {
  Section{command, "Options"}.add("-o,--output", word("FILE", response.output),
                                  "A .png sheet of plots, or a text file for the figures");
  add_design(command, response.design, response.plan);
  add_samples(command, response.samples);
  const Section samples{command, "Samples to plan for"};
  samples.add("--width", whole("W", response.width, 1, max_width),
              "Pixels in a row (default: 1920)");
  samples.add("--channels", whole("C", response.channels, 1, max_channels),
              "Interleaved channels (default: 1)");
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
  RawArguments raw;
  KernelArguments kernel;
  ResponseArguments response;
  add_filter(*add_command("filter", "Filter an image or a video", help::filter), filter, raw);
  add_resize(*add_command("resize", "Resize an image or a video", help::resize), resize, raw);
  add_kernel(*add_command("kernel", "Write a kernel's taps, plan table or picture", help::kernel),
             kernel);
  add_response(*add_command("response", "Measure or plot what a kernel does", help::response),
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

  if (raw.width > 0) filter.raw = resize.raw = raw;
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
