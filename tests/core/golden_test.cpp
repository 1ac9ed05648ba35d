#include <cstdlib>

#include "core/cases.hpp"
#include "jinc/fixed_stream.hpp"

// One set of hashes for every target. They only show sameness; the other tests show that the
// pixels are right. A better plan may change them, but then on every target alike.
namespace jinc::test {
namespace {

TEST_CASE("the expected back end is the one that runs") {
#if defined(__aarch64__) || defined(__arm__)
  // The run on a CPU without NEON says so.
  const Backend expected = std::getenv("JINC_TEST_NO_NEON") ? Backend::dsp : Backend::neon;
#elif defined(__x86_64__)
  const Backend expected = __builtin_cpu_supports("avx512vnni") ? Backend::avx512
                           : __builtin_cpu_supports("avx2")     ? Backend::avx2
                           : __builtin_cpu_supports("sse4.1")   ? Backend::sse4
                                                                : Backend::scalar;
#else
  const Backend expected = Backend::scalar;
#endif
  CHECK(best_backend() == (JINC_ALL_BUILT ? expected : usable_backends().front()));
  const OwnedPlan plan(low_pass(3, 0.5), SampleType::u8);
  std::vector<std::byte> workspace(plan.view().workspace_size(8));
  Stream<std::uint8_t> stream;
  REQUIRE(stream.init(plan, 8, {}, workspace) == Status::ok);
  CHECK(stream.backend() == best_backend());
  for (const Backend backend : usable_backends()) {
    REQUIRE(stream.init(plan, 8, {.backend = backend}, workspace) == Status::ok);
    CHECK(stream.backend() == backend);
  }
}

TEST_CASE("plans and integer pixels are the same on every target and back end") {
  struct Golden {
    std::uint32_t table, pixels;
  };
  static constexpr Golden golden[] = {
      {0xFDB8C1C4, 0xCF3BB390}, {0x2BCF5304, 0x8F4C86C9}, {0x3AE43CFA, 0xB06F7CC5},
      {0xE0D32F39, 0xF4CA0C04}, {0xF8F50495, 0},          {0x89CF0BDD, 0xF98900C1},
      {0x22981145, 0x6871C48B}, {0xBEA3AA34, 0x247611B5}, {0x8B5705B7, 0},
      {0x8CBAE81F, 0x6166E7A2}, {0x61C0DA13, 0x85EF1DB4}, {0xEFD7F3F4, 0x1A06EFDF},
      {0xF3E4E0CC, 0xAF506D5D}, {0xB1D8FD20, 0x0A7722CC}, {0x2609686A, 0x2AAB920C},
      {0xBA8A80D2, 0x73ACBC79}, {0xFE6A8A76, 0x0D8CFD69}, {0x804B15E6, 0},
      {0xE73E7EDC, 0x7F163FE0}, {0x502190EC, 0x93122B2B}};
  REQUIRE(std::size(golden) == algorithm_cases().size());
  const Golden* next = golden;
  for_each_algorithm([&]<class T>(T, KernelView /*kernel*/, const Plan& plan) {
    const Golden expected = *next++;
    CHECK(hash_of(plan.table()) == expected.table);
    if constexpr (std::is_integral_v<T>) {
      Random random(9);
      const Image<T> source = noise<T>(random, 301, 12, 1, plan.max_value());
      for (const Backend backend : usable_backends()) {
        CHECK(hash_of<T>(filtered(plan, source, {.backend = backend}).samples) == expected.pixels);
      }
    }
  });
}

template <FixedPlan ThePlan, int Channels = 1, int Decimation = 1>
void check_against_run_time(const Design& design, const PlanOptions& options = {}) {
  using T = typename decltype(ThePlan)::sample;
  static constexpr auto fixed = ThePlan;
  const OwnedPlan owned(design, sample_type_of<T>, options);
  CHECK(std::ranges::equal(fixed.view().table(), owned.view().table()));

  constinit static FixedStream<ThePlan, 70, Channels, Decimation> stream;
  CHECK(stream.backend() == best_backend());
  Random random(10);
  StreamOptions stream_options{.decimation = Decimation};
  for (const int width : {70, 33}) {
    const Image<T> source = noise<T>(random, width, 9, Channels, owned.view().max_value());
    std::vector<T> result;
    const auto keep = [&](std::span<const T> row) {
      result.insert(result.end(), row.begin(), row.end());
    };
    for (int y = 0; y < source.height; ++y) CHECK(stream.push(source.row(y), keep) == Status::ok);
    CHECK(stream.finish(keep) == Status::ok);
    CHECK(result == filtered(owned.view(), source, stream_options).samples);
    stream_options.border = Border::replicate;
    CHECK(stream.configure(71) == Status::width_out_of_range);
    CHECK(stream.configure(33, Border::replicate) == Status::ok);
  }
}

TEST_CASE("a compile-time plan has the run-time plan's table and pixels") {
  constexpr Design full_band{
      .cutoff = Cutoff::nyquist(1), .size = 11, .window = Window::none, .normalize = false};
  constexpr Design quarter_band{
      .cutoff = Cutoff::nyquist(0.25), .size = 41, .window = Window::none, .normalize = false};
  constexpr Design windowed{.cutoff = Cutoff::nyquist(0.25), .size = 41};
  constexpr Design small{.cutoff = Cutoff::nyquist(0.5), .size = 7, .window = Window::kaiser};
  constexpr PlanOptions raw{.max_value = 1023, .anti_ringing = 0.5};
  check_against_run_time<plan<std::uint8_t>(kernel<11>(full_band)), 3>(full_band);
  check_against_run_time<plan<std::uint8_t>(kernel<41>(quarter_band))>(quarter_band);
  check_against_run_time<plan<std::uint8_t>(kernel<41>(windowed))>(windowed);
  constexpr PlanOptions deep{.max_value = 4095};
  check_against_run_time<plan<std::uint16_t>(kernel<41>(windowed), deep), 2, 2>(windowed, deep);
  check_against_run_time<plan<std::uint16_t>(kernel<7>(small), raw), 2, 3>(small, raw);
}

}  // namespace
}  // namespace jinc::test
