#include "analysis/report.hpp"

#include <cmath>

#include "analysis/number_text.hpp"

namespace jinc::analysis {
namespace {

constexpr const char* none = "none";

const char* name_of(Band band) {
  constexpr std::array names{"low-pass", "high-pass", "band-pass", "unsharp mask"};
  return names[static_cast<std::size_t>(band)];
}

std::string kind_of(const Intent& intent) {
  if (!intent.design) return "your own";
  const std::string shape = intent.design->shape == Shape::circular ? "circular " : "square ";
  return shape + name_of(intent.design->band);
}

std::string capitalised(std::string words) {
  words[0] = static_cast<char>(words[0] - 'a' + 'A');
  return words;
}

std::string short_number(double value) { return significant(value, 6); }

std::string radii_text(const std::vector<Ring>& rings) {
  constexpr std::size_t most_listed = 2;
  if (rings.empty()) return none;
  std::string text;
  for (std::size_t i = 0; i < std::min(rings.size(), most_listed); ++i) {
    const auto [inner, outer] = rings[i];
    if (i > 0) text += " and ";
    text += outer - inner < 1e-4 ? decimals((inner + outer) / 2, 4)
                                 : decimals(inner, 4) + " to " + decimals(outer, 4);
  }
  text += " of Nyquist";
  if (rings.size() <= most_listed) return text;
  return text + ", and " + std::to_string(rings.size() - most_listed) + " more";
}

std::string ripple_text(const MeasuredBand& pass) {
  if (pass.rings.empty()) return none;
  return significant(pass.deviation, 3) + " (" +
         significant(20 * std::log10(1 + pass.deviation), 3) + " dB)";
}

std::string attenuation_text(const MeasuredBand& stop) {
  if (stop.rings.empty()) return none;
  constexpr double rounding_noise = 1e-15;
  return decimals(-20 * std::log10(std::max(stop.deviation, rounding_noise)), 2) + " dB";
}

std::string difference_text(const Figures& figures) {
  const Circle& circle = figures.least_round;
  if (circle.spread <= 1e-13 * figures.peak_gain) return "0";
  return significant(circle.spread, 2) + " (at " + decimals(circle.radius, 3) + " of Nyquist)";
}

}  // namespace

std::string title_of(Extent extent, const Intent& intent) {
  const std::string size = std::to_string(extent.width) + " × " + std::to_string(extent.height);
  if (!intent.design) return "Your own kernel, " + size;
  const Design& design = *intent.design;
  std::string title = capitalised(kind_of(intent));
  if (design.band == Band::unsharp) title += " of amount " + short_number(design.amount);
  title += ", " + size + ", ";
  title += design.band == Band::band_pass ? short_number(design.lower_cutoff.fraction()) + " to "
                                          : "cut-off ";
  title += short_number(design.cutoff.fraction()) + ", ";
  if (design.window == Window::none) return title + "no window";
  return title + capitalised(name(design.window)) + " window";
}

Section kernel_section(Extent extent, const Intent& intent) {
  std::string size = std::to_string(extent.width);
  if (extent.height != extent.width) size += " x " + std::to_string(extent.height);
  Section section{"Kernel", {{"kernel", kind_of(intent)}, {"size", size}}};
  if (!intent.design) return section;

  const Design& design = *intent.design;
  const auto add = [&](const char* name, const std::string& value) {
    section.entries.push_back({name, value});
  };
  if (design.band == Band::band_pass) {
    add("lower cut-off", number_text(design.lower_cutoff.fraction()) + " of Nyquist");
  }
  add("cut-off", number_text(design.cutoff.fraction()) + " of Nyquist");
  add("window", name(design.window));
  if (design.window == Window::kaiser) add("beta", number_text(design.beta));
  if (design.band == Band::unsharp) add("amount", number_text(design.amount));
  return section;
}

Section response_section(const Figures& figures) {
  const std::optional<double>& overshoot = figures.step_overshoot;
  return {"Response",
          {{"DC gain", significant(figures.dc_gain, 7)},
           {"peak gain", significant(figures.peak_gain, 5)},
           {"-3 dB radius", radii_text(figures.half_power)},
           {"-6 dB radius", radii_text(figures.half_amplitude)},
           {"pass band", radii_text(figures.pass.rings)},
           {"pass-band ripple", ripple_text(figures.pass)},
           {"stop band", radii_text(figures.stop.rings)},
           {"stop-band attenuation", attenuation_text(figures.stop)},
           {"largest difference between directions", difference_text(figures)},
           {"step overshoot", overshoot ? decimals(100 * *overshoot, 2) + " %" : none}}};
}

std::string format_lines(const std::vector<Section>& sections) {
  std::string text;
  for (const Section& section : sections) {
    for (const Entry& entry : section.entries) text += entry.name + ": " + entry.value + "\n";
  }
  return text;
}

}  // namespace jinc::analysis
