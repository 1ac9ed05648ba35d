#pragma once

#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "jinc/backend.hpp"

namespace jinc::bench {

/// The one that the environment's JINC_BACKEND names, or else the fastest.
inline Backend timed_backend() {
  const char* asked = std::getenv("JINC_BACKEND");
  if (asked == nullptr) return best_backend();
  for (const Backend backend : all_backends) {
    if (is_available(backend) && std::string_view(asked) == name(backend)) return backend;
  }
  std::fputs("JINC_BACKEND names none that `jinc backends` lists\n", stderr);
  std::exit(2);
}

}  // namespace jinc::bench
