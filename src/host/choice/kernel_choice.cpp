#include "choice/kernel_choice.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <initializer_list>
#include <string>

#include "io/errors.hpp"
#include "jinc/camera.hpp"
#include "jinc/detail/design/default_size.hpp"
#include "jinc/specification.hpp"

namespace jinc::choice {
namespace {

using io::UsageError;

struct Flag {
  const char* name;
  bool given;
};

void refuse_with(const std::string& reason, std::initializer_list<Flag> flags) {
  for (const Flag& flag : flags) {
    if (flag.given) throw UsageError(flag.name + (" cannot be used with " + reason));
  }
}

/// For the ways of choosing a kernel that leave nothing to design.
void refuse_design_flags(const std::string& reason, const DesignArguments& given) {
  refuse_with(reason, {{"--cutoff", given.cutoff.has_value()},
                       {"--omega", given.omega.has_value()},
                       {"--size", given.size.has_value()},
                       {"--shape", given.shape.has_value()},
                       {"--window", given.window.has_value()},
                       {"--beta", given.beta.has_value()},
                       {"--no-normalize", given.no_normalize},
                       {"--high-pass", given.high_pass},
                       {"--band-pass", given.band_pass.has_value()},
                       {"--unsharp", given.unsharp.has_value()}});
}

Cutoff cutoff_of(const DesignArguments& given, int decimation) {
  if (given.cutoff) {
    refuse_with("--cutoff", {{"--omega", given.omega.has_value()}});
    return Cutoff::nyquist(*given.cutoff);
  }
  if (given.omega) {
    // People type pi rounded up, as in 3.1416 or 3.142.
    const Cutoff typed = Cutoff::radians(*given.omega);
    return typed.fraction() > 1 && *given.omega <= 3.142 ? Cutoff::nyquist(1) : typed;
  }
  if (decimation > 1) return Cutoff::nyquist(1.0 / decimation);
  throw UsageError(
      "no filter is chosen: give --cutoff (such as --cutoff 0.5), --omega, --kernel, "
      "or --pass, --stop and --attenuation");
}

Design design_from_flags(const DesignArguments& given, int decimation) {
  Design design{.cutoff = cutoff_of(given, decimation), .normalize = !given.no_normalize};
  design.shape = given.shape.value_or(design.shape);
  design.window = given.window.value_or(design.window);
  design.beta = given.beta.value_or(design.beta);
  if (given.beta && design.window != Window::kaiser) {
    throw UsageError("--beta needs --window kaiser");
  }
  if (given.high_pass) {
    refuse_with("--high-pass", {{"--band-pass", given.band_pass.has_value()},
                                {"--unsharp", given.unsharp.has_value()}});
    design.band = Band::high_pass;
  } else if (given.band_pass) {
    refuse_with("--band-pass", {{"--unsharp", given.unsharp.has_value()}});
    design.band = Band::band_pass;
    design.lower_cutoff = Cutoff::nyquist(*given.band_pass);
  } else if (given.unsharp) {
    design.band = Band::unsharp;
    design.amount = *given.unsharp;
  }
  design.size = given.size.value_or(detail::default_size(design));
  return design;
}

std::vector<Warning> warnings_for(const JobArguments& arguments, const Design& design) {
  const DesignArguments& given = arguments.design;
  std::vector<Warning> warnings;
  if (arguments.decimation > 1 && (given.high_pass || given.unsharp)) {
    warnings.push_back({"--decimate",
                        "this filter keeps the finest detail, which will alias; downscale first, "
                        "then filter the result"});
  }
  // With fewer than two half-periods under it, the window and not the cut-off sets the response.
  if (!given.size && !given.pass &&
      detail::lowest_edge(design).fraction() * (design.size + 1) < 4) {
    warnings.push_back(
        {"--size",
         "the largest kernel, 255, is too small for so low a cut-off, and will pass more; "
         "'jinc response' shows how much, and decimating first avoids it"});
  }
  return warnings;
}

/// Rounded down to a tenth, so that asking for the figure shown succeeds.
std::string decibels(double value) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.1f dB", std::floor(value * 10) / 10);
  return text.data();
}

Design design_from_specification(const DesignArguments& given, const PlanArguments& plan) {
  if (!given.pass || !given.stop || !given.attenuation) {
    throw UsageError("a specification needs all of --pass, --stop and --attenuation");
  }
  refuse_design_flags("a specification, which chooses the design", given);
  const Specification asked{Cutoff::nyquist(*given.pass), Cutoff::nyquist(*given.stop),
                            *given.attenuation};
  const std::optional<SampleFormat>& samples = given.cheapest_for;
  std::vector<double> scratch(samples ? cheapest_design_scratch_size()
                                      : specification_scratch_size());
  const SpecifiedDesign found =
      samples ? cheapest_design_for(asked, samples->type,
                                    {.max_value = samples->max_value,
                                     .anti_ringing = plan.anti_ringing.value_or(0),
                                     .tolerance = plan.tolerance,
                                     .least_memory = plan.least_memory},
                                    scratch)
              : design_for(asked, scratch);
  if (found.status == Status::specification_unreachable) {
    throw UsageError(std::string(message(found.status)) +
                     ": between these edges the best reaches " + decibels(found.attenuation) +
                     ", at size " + std::to_string(found.design.size) +
                     "; ask for that, or move --pass and --stop apart");
  }
  require(found.status);
  return found.design;
}

KernelChoice from_file(const DesignArguments& given, const KernelReader& read) {
  // --no-normalize asks for what happens anyway.
  DesignArguments others = given;
  others.no_normalize = false;
  const std::string reason = "--kernel, whose taps are used as given";
  refuse_design_flags(reason, others);
  refuse_with(reason, {{"--pass", given.pass.has_value()},
                       {"--stop", given.stop.has_value()},
                       {"--attenuation", given.attenuation.has_value()},
                       {"--cheapest-for", given.cheapest_for.has_value()}});
  const OwnedKernel kernel = read(given.kernel_file.value_or(""));
  const KernelView view = kernel.view();
  return {std::nullopt, {view.taps.begin(), view.taps.end()}, view.extent};
}

}  // namespace

KernelChoice designed(const Design& design) {
  KernelChoice choice{design, {}, kernel_extent(design)};
  choice.taps.resize(choice.extent.area());
  require(make_kernel(design, choice.taps));
  return choice;
}

KernelChoice choose_kernel(const JobArguments& arguments, const KernelReader& read) {
  const DesignArguments& given = arguments.design;
  if (given.kernel_file) return from_file(given, read);
  const bool specified = given.pass || given.stop || given.attenuation || given.cheapest_for;
  KernelChoice kernel = designed(specified ? design_from_specification(given, arguments.plan)
                                           : design_from_flags(given, arguments.decimation));
  Design& design = *kernel.design;
  kernel.warnings = warnings_for(arguments, design);
  // Leaves room for the shift in the largest suggested sizes.
  if (arguments.centered && !given.size && !specified)
    design.size = std::min(design.size, max_kernel_size - arguments.decimation / 2 * 2);
  return kernel;
}

void center_kernel(const JobArguments& arguments, KernelChoice& kernel) {
  if (!arguments.centered || !kernel.design) return;
  kernel.design->sampling = centered_sampling(arguments.decimation);
  KernelChoice shifted = designed(*kernel.design);
  shifted.warnings = std::move(kernel.warnings);
  kernel = std::move(shifted);
}

SampleFormat samples_of(const SampleArguments& arguments) {
  SampleFormat samples = arguments.depth.value_or(SampleFormat{});
  if (!arguments.max_value) return samples;
  if (samples.type == SampleType::f32)
    throw UsageError("--max-value: float samples have no maximum");
  if (arguments.depth && *arguments.max_value > samples.max_value) {
    throw UsageError("--max-value: expected a whole number from 1 to " +
                     std::to_string(samples.max_value) + " at this --depth");
  }
  samples.max_value = *arguments.max_value;
  if (samples.max_value > 255) samples.type = SampleType::u16;
  return samples;
}

PlanOptions plan_options(const KernelChoice& kernel, const PlanArguments& arguments,
                         SampleFormat samples) {
  if (kernel.is_signed()) {
    refuse_with("a high-pass or band-pass, whose result is not in the range of its input",
                {{"--anti-ringing", arguments.anti_ringing.value_or(0) > 0}});
  }
  const int mid_scale = (samples.max_value + 1) / 2;
  return {.max_value = samples.max_value,
          .offset = arguments.offset.value_or(kernel.is_signed() ? mid_scale : 0),
          .anti_ringing = arguments.anti_ringing.value_or(0),
          .tolerance = arguments.tolerance,
          .least_memory = arguments.least_memory};
}

void require(Status status) {
  if (status != Status::ok) throw UsageError(message(status));
}

}  // namespace jinc::choice
