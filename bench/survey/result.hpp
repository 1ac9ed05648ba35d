#pragma once

#include <algorithm>
#include <cmath>
#include <ostream>
#include <string>
#include <vector>

#include "filter/workload.hpp"

namespace jinc::bench {

/// One design, timed beside a peer.
struct Result {
  Workload workload;
  Algorithm algorithm;
  double milliseconds;
  double peer_milliseconds;

  double speed_up() const { return peer_milliseconds / milliseconds; }
};

struct Group {
  std::string name;
  std::vector<Result> results;

  const Result& worst() const { return *std::ranges::min_element(results, {}, &Result::speed_up); }
  const Result& best() const { return *std::ranges::max_element(results, {}, &Result::speed_up); }
  double geometric_mean() const {
    double sum = 0;
    for (const Result& result : results) sum += std::log(result.speed_up());
    return std::exp(sum / static_cast<double>(results.size()));
  }
};

/// An SVG with a panel for each group: speed-up against kernel size.
void write_chart(std::ostream& out, const std::vector<Group>& groups);

}  // namespace jinc::bench
