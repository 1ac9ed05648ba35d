#pragma once

#include "analysis/figures.hpp"
#include "plot/canvas.hpp"

// The sheet's four plots. Each fills `box`, and puts its title, labels and legend round it.
namespace jinc::plot {

inline constexpr Color blue{0, 104, 178};
inline constexpr Color orange{230, 140, 0};
inline constexpr Color plum{150, 30, 110};

/// A kernel with all that has been worked out about it.
struct Subject {
  KernelView kernel;
  const analysis::RadialProfile& profile;
  const analysis::Intent& intent;
  const analysis::Figures& figures;
};

void draw_heat_map(Canvas& canvas, Box box, KernelView kernel);
void draw_centre_slice(Canvas& canvas, Box box, KernelView kernel);
void draw_response_map(Canvas& canvas, Box box, const Subject& subject);
void draw_cuts(Canvas& canvas, Box box, const Subject& subject);

}  // namespace jinc::plot
