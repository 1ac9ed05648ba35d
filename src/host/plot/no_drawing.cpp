// Takes the place of the drawing code in a build without Cairo.
#include "io/errors.hpp"
#include "plot/sheet.hpp"

namespace jinc::plot {
namespace {

io::UsageError cannot_draw(const std::string& path) {
  io::UsageError error(path +
                       ": this jinc was built without drawing; install libcairo2-dev and "
                       "libpng-dev and build it again with -DJINC_WITH_DRAWING=ON, or write text");
  return error;
}

}  // namespace

void save_heat_map(const std::string& path, KernelView, const analysis::Intent&) {
  throw cannot_draw(path);
}

void save_sheet(const std::string& path, const Subject&, const std::vector<analysis::Section>&) {
  throw cannot_draw(path);
}

}  // namespace jinc::plot
