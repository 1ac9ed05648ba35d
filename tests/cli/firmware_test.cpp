// `jinc kernel` and `jinc response` with a pipeline's flags. tests/tables runs what they generate.
#include <doctest/doctest.h>

#include "jinc/owning.hpp"
#include "support/scratch.hpp"

namespace jinc::test {
namespace {

const std::string sensor = " --raw yuyv --width 640 --height 480 ";

TEST_CASE_FIXTURE(Scratch, "response gives the workspace of a decimating stream") {
  const OwnedPlan plan(Design{Cutoff::nyquist(0.25), 41}, SampleType::u8);
  const std::string report = output_of("jinc response --decimate 4 --width 640 --channels 3");
  CHECK(contains(report, "decimation: 4\n"));
  CHECK(contains(report,
                 "workspace memory: " + std::to_string(plan.view().workspace_size(640, 3, 4))));
  CHECK(output_of("jinc kernel --decimate 4") == output_of("jinc kernel --cutoff 0.25"));
}

TEST_CASE_FIXTURE(Scratch, "response gives what a pipeline will take before it is built") {
  const std::string job = sensor + "--to 96x96 --output-format grey --least-memory";
  const std::string report = output_of("jinc response" + job);
  CHECK(contains(report, "to: grey, 96 x 96\n"));
  const std::string verbose = run("head -c 614400 /dev/zero | jinc resize - out.raw -v" + job).err;
  const std::size_t at = verbose.find("workspace: ") + sizeof "workspace:";
  CHECK(contains(report, "workspace memory: " + verbose.substr(at, verbose.find('\n', at) - at)));

  output_of("jinc kernel -o job.h" + job);
  const std::string header = read_file("job.h");
  const int words = std::stoi(header.substr(header.find("job_table[") + sizeof "job_table"));
  CHECK(contains(report, "table memory: " + std::to_string(4 * words) + " bytes"));
  // A filter's figures come first.
  CHECK(
      contains(output_of("jinc response" + sensor + "--decimate 2 --size 11"), "latency: 5 rows"));
  const auto figures = [&](const std::string& flags) {
    const std::string text = output_of("jinc response --decimate 2 --centered" + flags);
    return text.substr(0, text.find('\n', text.find("step overshoot")));
  };
  CHECK(figures(sensor) == figures(""));
}

TEST_CASE_FIXTURE(Scratch, "a pipeline's flags are refused where they would mean nothing") {
  const std::pair<std::string, const char*> cases[] = {
      {"kernel --to 96x96 -o job.h", "add --raw, --width and --height"},
      {"kernel --cutoff 0.5 --linear -o job.h", "--linear belongs to a pipeline"},
      {"kernel --cutoff 0.5 --width 640 -o job.h", "--width needs --raw"},
      {"kernel --raw yuyv --width 640 --to 9x -o job.h", "--height"},
      {"kernel" + sensor + "--to 96x96", "-o FILE.h"},
      {"kernel" + sensor + "--to 96x96 -o job.hpp", "-o FILE.h"},
      {"kernel" + sensor + "--to 96x96 --cutoff 0.5 -o job.h", "takes no design"},
      {"kernel" + sensor + "--cutoff 0.5 --fit cover -o job.h", "need --to"},
      {"kernel" + sensor + "--cutoff 0.5 --depth 10 -o job.h", "has a depth"},
      {"kernel" + sensor + "--to 9x --name 9lives -o job.h", "cannot name a variable"},
      {"kernel" + sensor + "--to 9x -o jinc_pipeline.h", "could clash"},
      {"kernel" + sensor + "-o job.h", "no filter is chosen"},
      {"kernel --raw rgba --width 64 --height 48 --to 9x -o job.h", "needs --least-memory"},
      {"response" + sensor + "--to 9x -o plot.png", "only a filter is plotted"},
      {"response" + sensor + "--to 9x --channels 2", "--channels cannot"}};
  for (const auto& [command, cause] : cases) check_fails("jinc " + command, 2, cause);
  CHECK(listing().empty());
}

}  // namespace
}  // namespace jinc::test
