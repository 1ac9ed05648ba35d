// The released structs, initialised in each way that users write: by default, by position and by
// name. New fields must come last and have defaults, or these stop compiling or change meaning.
#include <doctest/doctest.h>

#include <jinc/jinc.hpp>
#include <jinc/specification.hpp>

namespace {

using namespace jinc;
constexpr Cutoff low = Cutoff::nyquist(0.125), high = Cutoff::nyquist(0.5);

bool is_expected(const Sampling& s) {
  return s.step_x == 2 && s.step_y == 3 && s.shift_x == 0.25 && s.shift_y == 0.5;
}

TEST_CASE("Design") {
  for (const Design& d :
       {Design{high,
               9,
               Shape::square,
               Window::kaiser,
               3,
               false,
               Band::band_pass,
               low,
               2,
               {2, 3, 0.25, 0.5}},
        Design{.cutoff = high,
        .size = 9,
        .shape = Shape::square,
        .window = Window::kaiser,
        .beta = 3,
        .normalize = false,
        .band = Band::band_pass,
        .lower_cutoff = low,
        .amount = 2,
        .sampling = {.step_x = 2, .step_y = 3, .shift_x = 0.25, .shift_y = 0.5}}}) {
    CHECK((d.cutoff.fraction() == 0.5 && d.size == 9 && d.shape == Shape::square &&
           d.window == Window::kaiser && d.beta == 3 && !d.normalize && d.band == Band::band_pass &&
           d.lower_cutoff.fraction() == 0.125 && d.amount == 2 && is_expected(d.sampling)));
  }
  constexpr Design d;
  static_assert(d.cutoff.fraction() == 0 && d.size == 0 && d.shape == Shape::circular &&
                d.window == Window::hann && d.beta == 5 && d.normalize &&
                d.band == Band::low_pass && d.amount == 1 && d.sampling.step_x == 1 &&
                d.sampling.step_y == 1 && d.sampling.shift_x == 0 && d.sampling.shift_y == 0);
}

TEST_CASE("Specification and SpecifiedDesign") {
  for (const Specification& s :
       {Specification{low, high, 40, 31},
        Specification{.pass = low, .stop = high, .attenuation = 40, .max_size = 31}}) {
    CHECK((s.pass.fraction() == 0.125 && s.stop.fraction() == 0.5 && s.attenuation == 40 &&
           s.max_size == 31));
  }
  static_assert(Specification{}.max_size == 255);
  const auto [status, design, attenuation] =
      SpecifiedDesign{.status = Status::ok, .design = {high, 9}, .attenuation = 40};
  CHECK((status == Status::ok && design.size == 9 && attenuation == 40));
  static_assert(SpecifiedDesign{}.status == Status::not_initialized);
}

TEST_CASE("PlanOptions and StreamOptions") {
  for (const PlanOptions& o : {PlanOptions{1023, 7, 0.5},
                               PlanOptions{.max_value = 1023, .offset = 7, .anti_ringing = 0.5}}) {
    CHECK((o.max_value == 1023 && o.offset == 7 && o.anti_ringing == 0.5));
  }
  static_assert(PlanOptions{}.max_value == 0 && PlanOptions{}.offset == 0 &&
                PlanOptions{}.anti_ringing == 0);
  for (const StreamOptions& o :
       {StreamOptions{3, Border::constant, {1, 2, 3, 4}, 2, Backend::scalar},
        StreamOptions{.channels = 3,
        .border = Border::constant,
        .border_value = {1, 2, 3, 4},
        .decimation = 2,
        .backend = Backend::scalar}}) {
    CHECK((o.channels == 3 && o.border == Border::constant &&
           o.border_value == std::array<float, 4>{1, 2, 3, 4} && o.decimation == 2 &&
           o.backend == Backend::scalar));
  }
  constexpr StreamOptions o;
  static_assert(o.channels == 1 && o.border == Border::reflect101 && o.border_value[3] == 0 &&
                o.decimation == 1 && o.backend == Backend::automatic);
}

TEST_CASE("the views and their parts") {
  const auto [width, height] = Extent{.width = 3, .height = 1};
  const auto [first_row, rows] = Stripe{.first_row = 4, .rows = 5};
  CHECK((width == 3 && height == 1 && first_row == 4 && rows == 5));

  const double taps[] = {1, 2, 3};
  for (const KernelView& k : {KernelView{taps, {3, 1}},
                              KernelView{.taps = taps, .extent = {3, 1}, .status = Status::ok}}) {
    CHECK((k(1, 0) == 3 && k.extent.area() == k.taps.size() && k.status == Status::ok));
  }
  static_assert(Kernel<3, 1>{{1, 2, 3}}(-1, 0) == 1 &&
                Kernel<1>{.taps = {7}, .status = Status::ok}.taps[0] == 7);

  float pixels[6]{};
  for (const ImageView<const float> image :
       {ImageView<float>{pixels, 2, 2, 12},
        ImageView<float>{.data = pixels, .width = 2, .height = 2, .stride = 12}}) {
    CHECK((image.row(1) == pixels + 3 && image.width == 2 && image.height == 2));
  }
  std::byte bytes[16]{};
  for (const FrameView<const std::byte> frame :
       {FrameView<std::byte>{2, 4, {bytes, bytes + 8}, {2, 3}},
        FrameView<std::byte>{.width = 2, .height = 4, .data = {bytes, bytes + 8}, .stride = {2, 3}},
        FrameLayout{Status::ok, 2, 4, {0, 8}, {2, 3}, 16}.view(bytes),
        FrameLayout{.status = Status::ok,
        .width = 2,
        .height = 4,
        .offset = {0, 8},
        .stride = {2, 3},
        .size = 16}
            .view(bytes)}) {
    CHECK((frame.row(1, 1) == bytes + 11 && frame.width == 2 && frame.height == 4));
  }
}

TEST_CASE("PixelFormat and CameraOptions") {
  constexpr PixelFormat format{PixelLayout::planar, 10, Packing::big_endian, 2, 1, Siting::left};
  static_assert(format == PixelFormat{.layout = PixelLayout::planar,
                                      .bits = 10,
                                      .packing = Packing::big_endian,
                                      .chroma_step_x = 2,
                                      .chroma_step_y = 1,
                                      .siting = Siting::left});
  static_assert(PixelFormat{} ==
                PixelFormat{PixelLayout::grey, 8, Packing::plain, 1, 1, Siting::centered});
  static_assert(format.max_value() == 1023 && format != PixelFormat{});
  const auto [name, named] = NamedFormat{.name = "mine", .format = format};
  const auto [component, plan] = Component{.name = name, .plan = Plan()};
  CHECK((named == format && component == name && plan.status() == Status::not_initialized));

  const Kernel<3, 1> own{{1, 2, 3}};
  for (const CameraOptions& o : {CameraOptions{format,
                                               {high, 9},
                                               own,
                                               7,
                                               0.5,
                                               Border::constant,
                                               16,
                                               2,
                                               true,
                                               false,
                                               true,
                                               Backend::scalar},
                                 CameraOptions{.format = format,
                                 .design = {high, 9},
                                 .kernel = {own.taps, {3, 1}},
                                 .offset = 7,
                                 .anti_ringing = 0.5,
                                 .border = Border::constant,
                                 .border_value = 16,
                                 .decimation = 2,
                                 .centered = true,
                                 .interlaced = false,
                                 .unpack = true,
                                 .backend = Backend::scalar}}) {
    const KernelView& kernel = o.kernel;
    CHECK((o.format == format && o.design.size == 9 && kernel(1, 0) == 3 && o.offset == 7 &&
           o.anti_ringing == 0.5 && o.border == Border::constant && o.border_value == 16 &&
           o.decimation == 2 && o.centered && !o.interlaced && o.unpack &&
           o.backend == Backend::scalar));
  }
  constexpr CameraOptions o;
  static_assert(o.kernel.taps.empty() && o.offset == 0 && o.anti_ringing == 0 &&
                o.border == Border::reflect101 && o.border_value == 0 && o.decimation == 1 &&
                !o.centered && !o.interlaced && !o.unpack && o.backend == Backend::automatic);

  // Each way of naming a kernel that outlives the options.
  const KernelView view = own;
  CameraOptions assigned{.kernel = KernelView{.taps = own.taps, .extent = {3, 1}}};
  for (const CameraOptions& each :
       {assigned, CameraOptions{.kernel = view}, CameraOptions{.kernel = {view}},
        CameraOptions{.kernel = own}, CameraOptions{.kernel = KernelView{own.taps, {3, 1}}}}) {
    CHECK(each.kernel.taps.data() == own.taps.data());
  }
  assigned.kernel = {};
  CHECK(assigned.kernel.taps.empty());
  assigned.kernel = own;
  assigned.kernel = {own.taps, {1, 3}};
  assigned.kernel.status = Status::ok;
  CHECK(assigned.kernel(0, 1) == 3);
}

}  // namespace
