#pragma once

#include <optional>
#include <string>

#include "choice/resize_arguments.hpp"
#include "jinc/design.hpp"
#include "jinc/frame_format.hpp"
#include "jinc/sample.hpp"
#include "jinc/stream_options.hpp"

// The program's flags and Python's keywords, as they were given. An empty optional was not.
namespace jinc::choice {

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
  std::optional<double> anti_ringing;
  double tolerance = 1;
  bool least_memory = false;
};

/// Frames with no header. Without a format there are none.
struct RawArguments {
  std::optional<std::string> format;
  int width = 0;
  int height = 0;
  std::optional<int> stride;
  std::optional<int> padded_height;
};

/// --depth and --max-value; samples_of() checks them.
struct SampleArguments {
  std::optional<SampleFormat> depth;
  std::optional<int> max_value;
};

/// What is to be done to pixels, wherever they come from.
struct JobArguments {
  DesignArguments design;
  ResizeArguments resize;
  PlanArguments plan;
  std::optional<Border> border;
  std::optional<double> border_value;
  int decimation = 1;
  bool centered = false;
  bool linear = false;
  std::optional<std::string> output_format;
  std::optional<ColorMatrix> matrix;
  std::optional<ColorRange> range;
  Backend backend = Backend::automatic;
  int threads = 1;
  RawArguments raw;
  std::optional<Siting> siting;
  bool interlaced = false;

  bool resizes() const { return resize.to != TargetSize{}; }
};

}  // namespace jinc::choice
