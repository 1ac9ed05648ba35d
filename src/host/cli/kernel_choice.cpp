#include "cli/kernel_choice.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <initializer_list>
#include <string>

#include "io/errors.hpp"
#include "io/kernel_file.hpp"
#include "jinc/detail/design/default_size.hpp"
#include "jinc/specification.hpp"

namespace jinc::cli {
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
  const Cutoff lowest = detail::lowest_edge(design);
  design.size = given.size.value_or(detail::default_size(design));
  // With fewer than two half-periods under it, the window and not the cut-off sets the response.
  if (!given.size && validate(design) == Status::ok && lowest.fraction() * (design.size + 1) < 4) {
    io::warn("--size",
             "the largest kernel, 255, is too small for so low a cut-off, and will pass more; "
             "'jinc response' shows how much, and decimating first avoids it");
  }
  return design;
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
  const SpecifiedDesign found = samples ? cheapest_design_for(asked, samples->type,
                                                              {.max_value = samples->max_value,
                                                               .anti_ringing = plan.anti_ringing,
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

KernelChoice from_file(const DesignArguments& given) {
  // --no-normalize asks for what happens anyway.
  DesignArguments others = given;
  others.no_normalize = false;
  const std::string reason = "--kernel, whose taps are used as given";
  refuse_design_flags(reason, others);
  refuse_with(reason, {{"--pass", given.pass.has_value()},
                       {"--stop", given.stop.has_value()},
                       {"--attenuation", given.attenuation.has_value()},
                       {"--cheapest-for", given.cheapest_for.has_value()}});
  const OwnedKernel kernel = io::read_kernel_file(given.kernel_file.value_or(""));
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

KernelChoice choose_kernel(const DesignArguments& arguments, const PlanArguments& plan,
                           int decimation) {
  if (arguments.kernel_file) return from_file(arguments);
  const bool specified =
      arguments.pass || arguments.stop || arguments.attenuation || arguments.cheapest_for;
  return designed(specified ? design_from_specification(arguments, plan)
                            : design_from_flags(arguments, decimation));
}

PlanOptions plan_options(const KernelChoice& kernel, const PlanArguments& arguments,
                         SampleFormat samples) {
  if (kernel.is_signed()) {
    refuse_with("a high-pass or band-pass, whose result is not in the range of its input",
                {{"--anti-ringing", arguments.anti_ringing > 0}});
  }
  const int mid_scale = (samples.max_value + 1) / 2;
  return {.max_value = samples.max_value,
          .offset = arguments.offset.value_or(kernel.is_signed() ? mid_scale : 0),
          .anti_ringing = arguments.anti_ringing,
          .tolerance = arguments.tolerance,
          .least_memory = arguments.least_memory};
}

void require(Status status) {
  if (status != Status::ok) throw UsageError(message(status));
}

}  // namespace jinc::cli
