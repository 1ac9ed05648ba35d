#include "filter/report.hpp"

#include <iomanip>
#include <sstream>

#include "timed_backend.hpp"

namespace jinc::bench {
namespace {

using Row = std::vector<std::string>;
using Figure = std::optional<double>;
using enum Runner::Kind;

std::string number(Figure value, int decimals, const char* unit = "") {
  if (!value) return "-";
  std::ostringstream text;
  text << std::fixed << std::setprecision(decimals) << *value << unit;
  return text.str();
}

std::string milliseconds(Figure value) { return number(value, value.value_or(0) < 10 ? 2 : 1); }

std::string ratio(Figure a, Figure b, double scale = 1) {
  if (!a || !b) return "-";
  const double value = *a / *b * scale;
  return number(value, value < 3 ? 2 : 1, "×");
}

std::string plan_name(const Workload& workload) {
  const OwnedPlan owned = workload.plan();
  const Plan& plan = owned;
  std::string text = name(plan.algorithm());
  if (plan.rank() > 0) text.append(" ").append(std::to_string(plan.rank()));
  return workload.bits == 8 ? text : text + ", " + name(plan.arithmetic());
}

/// The multiplications per pixel of an int16 plan's stored taps, after folding.
double multiplications(const Workload& workload) {
  const OwnedPlan plan = workload.plan();
  const detail::TableHeader header = detail::read_header(plan.view().table().data());
  const detail::Stages stages(header);
  double total = 0;
  for (const detail::Stage& stage :
       {stages.decimate, stages.vertical, stages.horizontal, stages.interpolate}) {
    total += stage.lines * stage.taps * stage.outputs;
  }
  return total / header.rate;
}

class Report {
 public:
  Report(std::ostream& out, Measurements& measurements) : out_(out), times_(measurements) {}

  void against_filter2d() {
    Row head{"size, cut-off, window", "plan", "filter2D"};
    for (const Backend backend : backends()) head.insert(head.end(), {name(backend), "faster"});
    heading("8-bit grey against cv::filter2D", head);
    for (const Workload& workload : main_kernels) {
      const Figure peer = times_.time(workload, filter2d);
      Row cells{workload.kernel_name(), plan_name(workload), milliseconds(peer)};
      for (const Backend backend : backends()) {
        const Figure ours = times_.time(workload, backend);
        cells.insert(cells.end(), {milliseconds(ours), ratio(peer, ours)});
      }
      row(cells);
    }
  }

  void against_others() {
    heading("Against Halide and cv::GaussianBlur",
            {"size, cut-off, window", "Halide", "faster", "GaussianBlur", "faster"});
    for (const Workload& workload : main_kernels) {
      const Figure generated = workload.size <= 41 ? times_.time(workload, halide) : Figure();
      const Figure separable = times_.time(workload, gaussian_blur);
      row({workload.kernel_name(), milliseconds(generated), ratio(generated, best(workload)),
           milliseconds(separable), ratio(separable, best(workload))});
    }
  }

  void deep_samples(int bits, const char* title) {
    heading(title, {"size, cut-off, window", "plan", "filter2D", "jinc", "faster"});
    for (Workload workload : main_kernels) {
      workload.bits = bits;
      const Figure peer = times_.time(workload, filter2d);
      row({workload.kernel_name(), plan_name(workload), milliseconds(peer),
           milliseconds(best(workload)), ratio(peer, best(workload))});
    }
  }

  void scaling() {
    heading("Time per sample against 1080p grey, and speed-ups",
            {"size, cut-off, window", "RGB", "RGBA", "640×480", "7680×4320", "anti-ringing",
             "2 threads, faster", "decimate 2, faster"});
    for (const Workload& grey : main_kernels) {
      const auto changed = [&](auto change) {
        Workload workload = grey;
        change(workload);
        return workload;
      };
      const auto per_sample = [&](auto change) {
        const Workload workload = changed(change);
        return ratio(best(workload), best(grey),
                     static_cast<double>(grey.samples()) / static_cast<double>(workload.samples()));
      };
      row({grey.kernel_name(), per_sample([](Workload& w) { w.channels = 3; }),
           per_sample([](Workload& w) { w.channels = 4; }),
           per_sample([](Workload& w) { w.width = 640, w.height = 480; }),
           per_sample([](Workload& w) { w.width = 7680, w.height = 4320; }),
           per_sample([](Workload& w) { w.anti_ringing = 1; }),
           ratio(best(grey), best(changed([](Workload& w) { w.threads = 2; }))),
           ratio(best(grey), best(changed([](Workload& w) { w.decimation = 2; })))});
    }
    out_ << "\nSize 161 at cut-off 0.0625 takes " << ratio(best({161, 0.0625}), best({81, 0.125}))
         << " the time of size 81. Subnormal float input takes "
         << ratio(best({.size = 7, .bits = 32, .subnormal = true}), best({.size = 7, .bits = 32}))
         << " the time of normal input.\n";
  }

  void limits() {
    const Figure frame_copy = times_.time({}, copy);
    const Figure peak = times_.peak(timed_backend());
    heading("Distance to the limit", {"size, cut-off, window", "time over a frame copy",
                                      "multiplications per pixel", "share of the peak"});
    for (const Workload& workload : main_kernels) {
      const double count = multiplications(workload);
      const Figure time = best(workload);
      const Figure share = time && peak
                               ? Figure(100 * count * static_cast<double>(workload.samples()) /
                                        (*time * 1e6) / *peak)
                               : Figure();
      row({workload.kernel_name(), ratio(time, frame_copy), number(count, 0),
           number(share, 0, "%")});
    }
    out_ << "\nA frame copy takes " << milliseconds(frame_copy) << " ms. The peak is "
         << number(peak, 0) << " 16-bit multiply-adds per nanosecond.\n";
  }

 private:
  static std::vector<Backend> backends() {
    std::vector<Backend> usable;
    std::copy_if(all_backends.rbegin(), all_backends.rend(), std::back_inserter(usable),
                 is_available);
    return usable;
  }

  Figure best(const Workload& workload) { return times_.time(workload, timed_backend()); }

  void heading(const char* title, const Row& columns) {
    out_ << "\n### " << title << "\n\n";
    row(columns);
    Row rules(columns.size(), "--:");
    rules.front() = "---";
    row(rules);
  }

  void row(const Row& cells) {
    for (const std::string& cell : cells) out_ << "| " << cell << ' ';
    out_ << "|\n";
  }

  std::ostream& out_;
  Measurements& times_;
};

}  // namespace

void write_report(std::ostream& out, Measurements& measurements) {
  out << "Milliseconds per 1920×1080 frame. Where no back end is named it is "
      << name(timed_backend()) << ".\n";
  for (const Runner runner : std::initializer_list<Runner>{
           filter2d, gaussian_blur, halide, Backend::avx2, Backend::avx512, Backend::neon}) {
    if (!runner.available())
      out << "Skipped, as this build or CPU lacks it: " << runner.name() << ".\n";
  }
  Report report(out, measurements);
  report.against_filter2d();
  report.against_others();
  report.deep_samples(12, "12-bit");
  report.deep_samples(32, "Float");
  report.scaling();
  report.limits();
}

}  // namespace jinc::bench
