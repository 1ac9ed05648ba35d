#include "cases.hpp"

#include <jinc/jinc.h>

#include <jinc/camera_owning.hpp>
#include <jinc/owning.hpp>
#include <jinc/specification.hpp>

namespace jinc::test {
namespace {

using Visit = std::function<void(const MemoryCase&)>;
using std::to_string;

/// Firmware has fixed its buffers for kernels up to this size, so their workspaces may not grow.
int largest_frozen_size(int bits) { return bits == 8 ? 41 : 21; }

std::vector<std::uint64_t> buffer(std::size_t bytes) {
  return std::vector<std::uint64_t>(bytes / 8 + 1);
}

Sizes workspaces(const Plan& plan) {
  struct Row {
    int width, channels, decimation;
  };
  Sizes sizes;
  for (const Row row : {Row{1, 1, 1}, Row{96, 1, 1}, Row{640, 1, 1}, Row{1920, 1, 1},
                        Row{8192, 4, 1}, Row{641, 2, 2}, Row{1280, 3, 3}, Row{4000, 1, 16}}) {
    sizes.push_back(plan.workspace_size(row.width, row.channels, row.decimation));
  }
  return sizes;
}

/// `bits` is 0 for float.
void visit_design(const Visit& visit, int bits, int size, int percent, int variant) {
  Design design{Cutoff::nyquist(percent / 100.0), size};
  PlanOptions options{.max_value = (1 << bits) - 1};
  const char* const others[] = {"square",  "high-pass",    "band-pass",
                                "unsharp", "anti-ringing", "shifted"};
  if (variant < 6) design.window = static_cast<Window>(variant);
  if (variant == 6) design.shape = Shape::square;
  if (variant >= 7 && variant <= 9) design.band = static_cast<Band>(variant - 6);
  if (variant == 10) options.anti_ringing = 1;
  if (variant == 11) design.sampling = centered_sampling(2);
  design.lower_cutoff = Cutoff::nyquist(percent / 200.0);
  const OwnedPlan plan(design,
                       bits == 0   ? SampleType::f32
                       : bits == 8 ? SampleType::u8
                                   : SampleType::u16,
                       options);
  visit({"workspace " + (bits == 0 ? "float" : to_string(bits) + "-bit") + " size " +
             to_string(size) + " at " + to_string(percent) + "% " +
             (variant < 6 ? name(design.window) : others[variant - 6]),
         workspaces(plan)});
}

void visit_designs(const Visit& visit) {
  int turn = 0;
  for (const int bits : {8, 10, 12, 16, 0}) {
    for (int size = 1; size <= largest_frozen_size(bits); size += 2) {
      for (const int percent : {10, 25, 50, 85}) {
        visit_design(visit, bits, size, percent, 0);
        // Eleven variants and four cut-offs have no common factor, so every pair comes up.
        visit_design(visit, bits, size, percent, 1 + turn++ % 11);
      }
    }
  }
}

/// Taps with no structure, planned in C++ and in C.
void visit_own_kernel(const Visit& visit, Extent extent) {
  std::vector<double> taps(extent.area());
  for (std::size_t i = 0; i < taps.size(); ++i) {
    taps[i] = static_cast<double>(i * i % 17 + 1) / static_cast<double>(9 * taps.size());
  }
  const std::string name = to_string(extent.width) + "x" + to_string(extent.height) + " taps";
  std::size_t bytes = 0;
  jinc_taps_memory_size(extent.width, extent.height, &bytes);
  visit({"planning " + name,
         {plan_table_size(extent), plan_scratch_size(extent), bytes},
         [&](const Sizes& given) {
           std::vector<std::uint32_t> table(given[0]);
           std::vector<double> scratch(given[1]);
           jinc_plan plan;
           return make_plan({taps, extent}, SampleType::u16, {}, table, scratch).status() ==
                      Status::ok &&
                  jinc_plan_from_taps(&plan, taps.data(), extent.width, extent.height,
                                      JINC_SAMPLE_U8, nullptr, buffer(given[2]).data(),
                                      given[2]) == JINC_OK;
         }});
  if (std::max(extent.width, extent.height) > largest_frozen_size(16)) return;
  for (const SampleType type : {SampleType::u8, SampleType::u16, SampleType::f32}) {
    const OwnedPlan plan(KernelView{taps, extent}, type);
    visit({"workspace " + to_string(sample_size(type)) + "-byte " + name, workspaces(plan)});
  }
}

jinc_design c_design(int size, double cutoff) {
  jinc_design design{};
  design.struct_size = sizeof design;
  design.size = size;
  design.cutoff = cutoff;
  return design;
}

void visit_c_design(const Visit& visit, const std::string& name, const jinc_design& design) {
  std::size_t bytes = 0;
  jinc_design_memory_size(&design, &bytes);
  visit({"planning in C " + name, {bytes}, [&](const Sizes& given) {
           jinc_plan plan;
           for (const jinc_sample_type type : {JINC_SAMPLE_U8, JINC_SAMPLE_U16, JINC_SAMPLE_F32}) {
             if (jinc_plan_from_design(&plan, &design, type, nullptr, buffer(given[0]).data(),
                                       given[0]) != JINC_OK)
               return false;
           }
           return true;
         }});
}

void visit_specification(const Visit& visit, int max_size) {
  visit({"specification up to size " + to_string(max_size),
         {specification_scratch_size(max_size)},
         [&](const Sizes& given) {
           std::vector<double> scratch(given[0]);
           return design_for({Cutoff::nyquist(0.1), Cutoff::nyquist(0.9), 20, max_size}, scratch)
                      .status == Status::ok;
         }});
}

void visit_camera(const Visit& visit, const char* format, int size, int decimation,
                  bool interlaced) {
  const double cutoff = size > 21 ? 0.25 : 0.5;
  const CameraOptions options{.format = find_format(format).value_or(PixelFormat{.bits = 0}),
                              .design = {Cutoff::nyquist(cutoff), size},
                              .decimation = decimation,
                              .interlaced = interlaced};
  const jinc_design design = c_design(size, cutoff);
  jinc_camera_options c_options{};
  c_options.struct_size = sizeof c_options;
  jinc_find_format(&c_options.format, format);
  c_options.design = &design;
  c_options.decimation = decimation;
  c_options.interlaced = interlaced ? 1 : 0;

  const std::string name = format + (" size " + to_string(size)) + " by " + to_string(decimation) +
                           (interlaced ? " interlaced" : "");
  Sizes planning{CameraPlan::table_size(options), CameraPlan::scratch_size(options), 0, 0};
  jinc_camera_plan_size(&c_options, &planning[2], &planning[3]);
  jinc_camera_plan* c_plan = nullptr;
  visit({"planning " + name, planning, [&](const Sizes& given) {
           std::vector<std::byte> tables(given[0]), scratch(given[1]);
           return CameraPlan().init(options, tables, scratch) == Status::ok &&
                  jinc_camera_plan_init(&c_plan, &c_options, buffer(given[2]).data(), given[2],
                                        buffer(given[3]).data(), given[3]) == JINC_OK;
         }});

  const OwnedCameraPlan plan(options);
  auto memory = buffer(planning[2]);
  jinc_camera_plan_init(&c_plan, &c_options, memory.data(), planning[2], buffer(planning[3]).data(),
                        planning[3]);
  Sizes sizes;
  for (const int width : {33, 640, 4056}) {
    sizes.push_back(plan.view().workspace_size(width));
    jinc_camera_workspace_size(c_plan, width, &sizes.emplace_back());
  }
  visit({"workspace " + name, sizes});
}

}  // namespace

void for_each_memory_case(const Visit& visit) {
  visit_designs(visit);
  for (const Extent extent :
       {Extent{1, 1}, {3, 3}, {5, 1}, {1, 9}, {7, 11}, {21, 21}, {41, 41}, {255, 3}, {3, 255}}) {
    visit_own_kernel(visit, extent);
  }
  for (const int size : {1, 3, 7, 11, 15, 21, 41, 101}) {
    visit_c_design(visit, "size " + to_string(size), c_design(size, std::min(1.0, 10.0 / size)));
  }
  jinc_design band = c_design(0, 0.5);
  visit_c_design(visit, "default size at 50%", band);
  band.band = JINC_BAND_PASS;
  band.lower_cutoff = 0.1;
  visit_c_design(visit, "default size from 10% to 50%", band);
  for (const int max_size : {7, 41, 255}) visit_specification(visit, max_size);

  for (const char* format : {"grey", "y12", "y10p", "rgb24", "srggb8", "srggb10p", "srggb16",
                             "nv12", "p010", "i420", "yuyv"}) {
    for (const int size : {3, 11, 21}) {
      for (const int decimation : {1, 2}) visit_camera(visit, format, size, decimation, false);
    }
  }
  for (const char* format : {"grey", "nv12", "uyvy"}) {
    visit_camera(visit, format, 41, 4, false);
    visit_camera(visit, format, 11, 1, true);
  }
}

}  // namespace jinc::test
