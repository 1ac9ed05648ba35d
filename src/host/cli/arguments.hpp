#pragma once

#include <optional>
#include <string>
#include <variant>

#include "cli/resize_arguments.hpp"
#include "jinc/design.hpp"
#include "jinc/frame_format.hpp"
#include "jinc/sample.hpp"
#include "jinc/stream_options.hpp"

// The command line as it was typed. An empty optional is a flag that was not given.
namespace jinc::cli {

/// The samples that a plan is for; --depth and --max-value give it.
struct SampleFormat {
  SampleType type = SampleType::u8;
  int max_value = 255;  ///< 0 for float.

  friend bool operator==(const SampleFormat&, const SampleFormat&) = default;
};

/// choose_kernel() checks these and turns them into taps.
struct DesignArguments {
  std::optional<double> cutoff;  ///< A fraction of Nyquist, like the other frequencies.
  std::optional<double> omega;   ///< Radians per pixel.
  std::optional<int> size;
  std::optional<Shape> shape;
  std::optional<Window> window;
  std::optional<double> beta;
  bool no_normalize = false;

  bool high_pass = false;
  std::optional<double> band_pass;  ///< The lower edge.
  std::optional<double> unsharp;    ///< The amount.

  std::optional<double> pass;
  std::optional<double> stop;
  std::optional<double> attenuation;  ///< In dB.
  std::optional<SampleFormat> cheapest_for;

  std::optional<std::string> kernel_file;

  friend bool operator==(const DesignArguments&, const DesignArguments&) = default;
};

struct PlanArguments {
  std::optional<double> offset;
  double anti_ringing = 0;
  double tolerance = 1;
  bool least_memory = false;
};

struct RawArguments {
  std::string format;
  int width = 0;
  int height = 0;
  std::optional<int> stride;
  std::optional<int> padded_height;
};

struct FilterArguments {
  std::string input;
  std::string output;
  DesignArguments design;
  std::optional<ResizeArguments> resize;  ///< For `jinc resize`, which has no design.
  PlanArguments plan;
  Border border = Border::reflect101;
  std::optional<double> border_value;
  int decimation = 1;
  bool centered = false;
  bool linear = false;
  std::optional<std::string> output_format;
  std::optional<ColorMatrix> matrix;
  std::optional<ColorRange> range;
  Backend backend = Backend::automatic;
  int threads = 1;
  std::optional<RawArguments> raw;
  std::optional<Siting> siting;
  bool interlaced = false;
  bool skip_damaged = false;
  std::optional<int> quality;  ///< Of a JPEG.
  bool verbose = false;
};

struct KernelArguments {
  DesignArguments design;
  PlanArguments plan;
  SampleFormat samples;
  std::string output = "-";
  std::optional<std::string> name;  ///< The identifier in a generated table.
  std::string command;              ///< "jinc kernel ...", quoted for a shell.
};

struct ResponseArguments {
  DesignArguments design;
  PlanArguments plan;
  SampleFormat samples;
  std::optional<std::string> output;
  int width = 1920;
  int channels = 1;
};

struct BackendsArguments {};

using Arguments =
    std::variant<FilterArguments, KernelArguments, ResponseArguments, BackendsArguments>;

/// Nothing if --help or --version has been answered. Throws io::UsageError.
std::optional<Arguments> parse_arguments(int count, const char* const* words);

}  // namespace jinc::cli
