// Every released call for kernels, plans, streams and frames.
#include <doctest/doctest.h>

#include <jinc/jinc.hpp>
#include <jinc/owning.hpp>
#include <jinc/specification.hpp>
#include <jinc/threads.hpp>
#include <numeric>
#include <string_view>

namespace {

using namespace jinc;
using namespace std::string_view_literals;
using std::uint16_t;
using std::uint8_t;

static_assert(max_kernel_size == 255 && max_width == 1 << 20 && max_channels == 4 &&
              max_decimation == 16 && max_planes == 4 && table_version >= 1);
static_assert(Sample<uint8_t> && Sample<uint16_t> && Sample<float> && !Sample<int>);
static_assert(sample_type_of<uint16_t> == SampleType::u16 && sample_size(SampleType::f32) == 4);
static_assert(RowSink<void (*)(std::span<const float>), float> && !RowSink<int, float>);
static_assert(name(Backend::avx2) == "avx2"sv && name(Window::kaiser) == "kaiser"sv &&
              name(Algorithm::low_rank) == "low-rank"sv && name(Arithmetic::int16) == "int16"sv &&
              message(Status::ok) == "ok"sv);
static_assert(Cutoff::radians(Cutoff::nyquist(0.5).omega()).fraction() == 0.5);
static_assert(suggested_size(Cutoff::nyquist(0.5)) == 21 && decimated_size(7, 2) == 4);
static_assert(validate(Design{Cutoff::nyquist(0.5), 4}) == Status::size_must_be_odd);

constexpr Cutoff half = Cutoff::nyquist(0.5);
constexpr Design design{half, 5};
// Moves the picture a pixel to the right, so every result is known exactly.
constexpr Kernel<3, 1> shift{{0, 0, 1}};
constexpr auto shift_plan = plan<uint8_t>(shift);

TEST_CASE("back ends") {
  CHECK(all_backends.back() == Backend::scalar);
  CHECK(*std::find_if(all_backends.begin(), all_backends.end(), is_available) == best_backend());
}

TEST_CASE("kernels") {
  constexpr Kernel<5> round = circular<5>(half);
  static_assert(round.taps == kernel<5>({.cutoff = half}).taps && round.status == Status::ok);
  static_assert(circular<5>(half, Window::none)(0, 0) != square<5>(half, Window::none)(0, 0));
  static_assert(kernel<3, 5>({.cutoff = half, .size = 5, .sampling = {2, 1}}).status == Status::ok);
  std::array<double, kernel_extent(design).area()> taps{};
  CHECK(make_kernel(design, taps) == Status::ok);
  CHECK(taps == round.taps);
  CHECK(std::accumulate(taps.begin(), taps.end(), 0.0) == doctest::Approx(1));

  const OwnedKernel owned(design), own({1, 2, 3}, {3, 1});
  OwnedKernel copy = owned;
  const KernelView view = copy;
  CHECK((view(1, 2) == round(1, 2) && owned.status() == Status::ok && own.view()(1, 0) == 3));
  copy = OwnedKernel(Design{half, 4});
  CHECK(copy.view().status == Status::size_must_be_odd);

  std::vector<double> scratch(specification_scratch_size(31));
  CHECK(scratch.size() < specification_scratch_size());
  CHECK(design_for({Cutoff::nyquist(0.2), Cutoff::nyquist(0.7), 30, 31}, scratch).attenuation >=
        30);
}

TEST_CASE("plans") {
  static constexpr auto fixed = plan<uint16_t>(circular<5>(half), {.max_value = 1023});
  static_assert(
      std::is_same_v<decltype(fixed), const FixedPlan<uint16_t, plan_table_size({5, 5})>>);
  static_assert(std::is_same_v<decltype(fixed)::sample, uint16_t> && fixed.status == Status::ok);
  constexpr Plan view = fixed;
  static_assert(view.status() == Status::ok && view.sample_type() == SampleType::u16 &&
                view.max_value() == 1023 && view.extent().width == 5 && view.latency() == 2 &&
                view.error_bound() < 1 && view.algorithm() == Algorithm::folded &&
                view.arithmetic() == Arithmetic::int16 && view.rank() == 0);
  static_assert(view.workspace_size(640) == fixed.view().workspace_size(640, 1, 1));
  static_assert(Plan(fixed.words).table().size() == view.table().size());
  static_assert(Plan().status() == Status::not_initialized &&
                Plan(Status::misaligned).status() == Status::misaligned);

  const auto is_the_plan = [&](const Plan& other) {
    return std::ranges::equal(other.table(), view.table());
  };
  std::uint32_t table[plan_table_size({5, 5})];
  double scratch[plan_scratch_size({5, 5})];
  const OwnedKernel taps(design);
  const SampleType type = SampleType::u16;
  CHECK(is_the_plan(make_plan(taps, type, {1023}, table, scratch)));
  OwnedPlan owned(design, type, {1023});
  CHECK(is_the_plan(owned));
  OwnedPlan moved = std::move(owned);
  CHECK((moved.status() == Status::ok && is_the_plan(moved.view())));

  // A temporary kernel lives until the call that plans it has returned.
  CHECK(is_the_plan(make_plan(OwnedKernel(design), type, {1023}, table, scratch)));
  CHECK(is_the_plan(make_plan(OwnedKernel(design).view(), type, {1023}, table, scratch)));
  CHECK(is_the_plan(make_plan(circular<5>(half), type, {1023}, table, scratch)));
  CHECK(is_the_plan(make_plan({taps.view().taps, {5, 5}}, type, {1023}, table, scratch)));
  for (const OwnedPlan& each :
       {OwnedPlan(OwnedKernel(design), type, {1023}),
        OwnedPlan(OwnedKernel(design).view(), type, {1023}),
        OwnedPlan(circular<5>(half), type, {1023}), OwnedPlan(taps, type, {1023}),
        OwnedPlan({.cutoff = half, .size = 5}, type, {1023}),
        OwnedPlan({taps.view().taps, {5, 5}}, type, {1023})}) {
    CHECK(is_the_plan(each));
  }
  moved = OwnedPlan(shift, SampleType::f32);
  CHECK(moved.view().max_value() == 0);
}

template <class T, class AnyStream>
void check_rows(AnyStream& stream) {
  const std::vector<T> row{1, 2, 3, 4}, shifted{9, 1, 2, 3};
  std::vector<T> result;
  const auto keep = [&](std::span<const T> out) { result.assign(out.begin(), out.end()); };
  CHECK((stream.input_length() == 4 && stream.output_length() == 4 &&
         stream.backend() == best_backend()));
  CHECK((stream.write(row) == Status::ok && stream.ready()));
  stream.reset();
  CHECK((stream.push(row, keep) == Status::ok && stream.finish(keep) == Status::ok &&
         result == shifted));
  result.assign(4, 0);
  CHECK((stream.write({row.data(), 4}) == Status::ok && stream.read(result) == Status::ok &&
         stream.close() == Status::ok && result == shifted));
}

TEST_CASE_TEMPLATE("streams and frames", T, uint8_t, uint16_t, float) {
  const OwnedPlan owned(shift, sample_type_of<T>);
  std::vector<std::byte> workspace(owned.view().workspace_size(4));
  const StreamOptions options{.border = Border::constant, .border_value = {9}};
  constinit static Stream<T> stream;
  REQUIRE(stream.init(owned, 4, options, workspace) == Status::ok);
  check_rows<T>(stream);

  const std::vector<T> picture{1, 2, 3, 4, 5, 6, 7, 8}, shifted{9, 1, 2, 3, 9, 5, 6, 7};
  std::vector<T> result(8);
  const ImageView<const T> source{picture.data(), 4, 2, 4 * sizeof(T)};
  const ImageView<T> destination{result.data(), 4, 2, 4 * sizeof(T)};
  const auto shifts = [&](Status status) {
    const bool same = status == Status::ok && result == shifted;
    std::ranges::copy(picture, result.begin());
    return same;
  };
  CHECK(shifts(filter_frame(owned, source, destination, options, workspace)));
  CHECK(shifts(filter_frame(owned, destination, destination, options, workspace)));
  CHECK(shifts(filter_frame<T>(owned, {picture.data(), 4, 2, source.stride},
                               {result.data(), 4, 2, source.stride}, {1, Border::constant, {9}},
                               workspace)));
  CHECK(shifts(filter_stripe(owned, source, destination, {0, 2}, options, workspace)));
  CHECK(shifts(filter_frame_threaded(owned, source, destination, options, 2)));
  CHECK(shifts(filter_frame_threaded<T>(owned, destination, destination, options, 2)));
}

TEST_CASE("fixed streams") {
  constinit static FixedStream<shift_plan, 8> stream;
  static_assert(std::is_same_v<decltype(stream)::sample, uint8_t>);
  static_assert(decltype(stream)::workspace_size == shift_plan.view().workspace_size(8));
  REQUIRE(stream.configure(4, Border::constant, {9}) == Status::ok);
  check_rows<uint8_t>(stream);
  static FixedStream<plan<float>(shift), 8, 3, 2> halving;
  CHECK((halving.output_length() == 12 && halving.configure(4) == Status::ok &&
         halving.output_length() == 6));
}

}  // namespace
