#include "choice/option_table.hpp"

#include "io/limits.hpp"

namespace jinc::choice {
namespace {

constexpr int max_threads = 1024;
constexpr const char* raw_heading = "Raw frames and video";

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

void add_design(OptionTable& table, JobArguments& job) {
  DesignArguments& design = job.design;
  const Section direct{table, "Design"};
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

  const Section other{table, "Or a specification, or your own taps"};
  other.add("--pass", real("F", design.pass), "Keep everything up to this fraction of Nyquist");
  other.add("--stop", real("F", design.stop), "Remove everything from this fraction on");
  other.add("--attenuation", real("DB", design.attenuation), "By at least this many decibels");
  other.add("--cheapest-for",
            {"BITS|float",
             [&design](const std::string& text) { design.cheapest_for = samples_of_depth(text); }},
            "Take the kernel that runs fastest at this depth, not the smallest");
  other.add("--kernel", word("FILE", design.kernel_file),
            "Taps as CSV or text, convolved as given");

  const Section result{table, "Result"};
  result.add("--offset", real("V", job.plan.offset),
             "Add V (default: mid-scale for an integer high- or band-pass)");
  result.add("--decimate", whole("D", job.decimation, 1, max_decimation),
             "Keep every Dth pixel, up to 16; the cut-off defaults to 1/D");
  result.flag("--centered,--centred", job.centered,
              "Decimate to the centres of D x D blocks, as resizers do");
}

void add_resize(OptionTable& table, ResizeArguments& resize) {
  const Section size{table, "Size"};
  size.add("--to", target_size(resize.to), "Exactly WxH; the others keep the aspect");
  size.add(
      "--fit",
      one_of<Fit>(resize.fit,
                  {{"stretch", Fit::stretch}, {"contain", Fit::contain}, {"cover", Fit::cover}}),
      "For another shape: stretch (default), pad or crop");
  size.add("--background", color_value(resize.background),
           "Of the padding: black (default), white, transparent, RRGGBB[AA] or R,G,B[,A]");
  size.add("--crop", crop_rectangle(resize.crop), "Resize this part; fractions are allowed");

  Names<ResizeFilter> filters;
  for (const ResizeFilter filter : all_resize_filters) filters.emplace_back(name(filter), filter);
  const Section kernel{table, "Resizing kernel"};
  kernel.add("--filter", one_of(resize.filter, filters), "(default: lanczos-sharp)");
  kernel.add("--blur", real("B", resize.blur), "Multiply its radius: 0.75 to 8 (default: 1)");
}

}  // namespace

void Option::set(const std::string& text) const {
  try {
    value.set(text);
  } catch (const io::UsageError& error) {
    throw io::UsageError(names + ": " + error.what());
  }
}

void add_job_options(OptionTable& table, JobArguments& job, Jobs jobs) {
  if (jobs != Jobs::resize) add_design(table, job);
  if (jobs != Jobs::filter) add_resize(table, job.resize);
  const Section result{table, "Result"};
  result.add("--anti-ringing", real("S", job.plan.anti_ringing),
             jobs == Jobs::filter
                 ? "Suppress halos: 0 (default) to 1"
                 : "Suppress halos: 0 to 1 (default: 0, or 0.8 for lanczos4-sharpest)");
  result.add("--tolerance", real("LEVELS", job.plan.tolerance),
             "The error allowed: 1 (default) to 4096; more can be faster");
  result.flag("--least-memory", job.plan.least_memory,
              "Take the smallest workspace, even if it is slower");
}

void add_frame_options(OptionTable& table, JobArguments& job, Jobs jobs) {
  const Section result{table, "Result"};
  result.add("--border",
             one_of<Border>(job.border, {{"reflect101", Border::reflect101},
                                         {"reflect", Border::reflect},
                                         {"replicate", Border::replicate},
                                         {"constant", Border::constant}}),
             jobs == Jobs::resize ? "What lies outside the picture (default: reflect)"
             : jobs == Jobs::filter
                 ? "What lies outside the picture (default: reflect101)"
                 : "What lies outside the picture (default: reflect101, or reflect with --to)");
  result.add("--border-value", real("V", job.border_value),
             "Sample value of a constant border (default: 0)");
  result.flag("--linear", job.linear, "Filter light, so that fine bright detail does not darken");
  result.add("--output-format", word("NAME", job.output_format),
             "Convert: grey, rgb24, rgb565, nv12, yuv420p10...");
  result.add("--matrix",
             one_of<ColorMatrix>(job.matrix, {{"bt601", ColorMatrix::bt601},
                                              {"bt709", ColorMatrix::bt709},
                                              {"bt2020", ColorMatrix::bt2020}}),
             "Between YUV and RGB (default: bt601)");
  result.add(
      "--range",
      one_of<ColorRange>(job.range, {{"limited", ColorRange::limited}, {"full", ColorRange::full}}),
      "Of YUV (default: as Y4M says, else limited)");

  const Section video{table, raw_heading};
  video.add("--raw", word("FORMAT", job.raw.format),
            "Frames with no header: grey, rgb565, y10p, srggb12, nv12, yuyv...");
  video.add("--width", whole("W", job.raw.width, 1, max_width), "In pixels");
  video.add("--height", whole("H", job.raw.height, 1, io::max_height), "In pixels");
  video.add("--siting",
            one_of<Siting>(job.siting, {{"centered", Siting::centered},
                                        {"left", Siting::left},
                                        {"top-left", Siting::top_left}}),
            "Where chroma lies (default: the format's)");
  video.flag("--interlaced", job.interlaced, "Filter the two fields apart (default: as Y4M says)");
}

void add_running_options(OptionTable& table, JobArguments& job) {
  const Section video{table, raw_heading};
  video.add("--stride", whole("BYTES", job.raw.stride, 1, io::max_buffered_bytes),
            "From one row to the next, if rows are padded");
  video.add("--padded-height", whole("ROWS", job.raw.padded_height, 1, io::max_height),
            "Rows stored, if there are more than H");

  Names<Backend> backends;
  for (const Backend backend : all_backends) backends.emplace_back(name(backend), backend);
  const Section running{table, "Running"};
  running.add("--backend", one_of(job.backend, backends), "Instruction set (default: the fastest)");
  running.add("--threads", whole("T", job.threads, 1, max_threads),
              "Threads to filter on (default: 1)");
}

void add_sample_options(OptionTable& table, SampleArguments& samples) {
  const auto set_depth = [&samples](const std::string& text) {
    samples.depth = samples_of_depth(text);
  };
  const Section section{table, "Samples to plan for"};
  section.add("--depth", {"BITS|float", set_depth}, "1 to 16 bits, or float (default: 8)");
  section.add("--max-value", whole("V", samples.max_value, 1, 65535),
              "White, if that is not all bits set");
}

}  // namespace jinc::choice
