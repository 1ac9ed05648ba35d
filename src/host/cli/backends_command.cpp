#include "cli/commands.hpp"
#include "io/output_file.hpp"

namespace jinc::cli {

void run_backends() {
  io::OutputFile output("-");
  for (const Backend backend : all_backends) {
    if (is_available(backend)) output.write(std::string(name(backend)) + '\n');
  }
  output.commit();
}

}  // namespace jinc::cli
