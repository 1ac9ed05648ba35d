#pragma once

#include "jinc/design.hpp"

namespace jinc::detail {

/// The band edge with the widest rings, which is the one that decides how large a kernel must be.
constexpr Cutoff lowest_edge(const Design& design) {
  return design.band == Band::band_pass ? design.lower_cutoff : design.cutoff;
}

/// The size of a design whose user gave none, in every interface that lets them leave it out.
constexpr int default_size(const Design& design) { return suggested_size(lowest_edge(design)); }

}  // namespace jinc::detail
