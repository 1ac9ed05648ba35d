#include "jinc/stream.hpp"
#include "support/images.hpp"

namespace jinc::test {
namespace {

TEST_CASE("the planner finds the structure that a kernel has") {
  const auto check = [](const OwnedKernel& kernel, Algorithm algorithm, int rank) {
    const OwnedPlan plan(kernel, SampleType::u8);
    CHECK(plan.view().algorithm() == algorithm);
    CHECK(plan.view().arithmetic() == Arithmetic::int16);
    CHECK(plan.view().rank() == rank);
    CHECK(plan.view().latency() == kernel.view().extent.height / 2);
  };
  check(OwnedKernel(low_pass(11, 1, Window::none)), Algorithm::folded, 0);
  check(OwnedKernel(low_pass(21, 0.5)), Algorithm::low_rank, 4);
  check(OwnedKernel(low_pass(41, 0.25, Window::none)), Algorithm::low_rank, 7);
  check(OwnedKernel(low_pass(161, 0.0625)), Algorithm::multirate, 4);
  check(OwnedKernel({.cutoff = Cutoff::nyquist(0.5), .size = 21, .shape = Shape::square}),
        Algorithm::low_rank, 1);

  Random random(1);
  std::vector<double> taps(81);
  for (int i = 0; i < 81; ++i) taps[i] = (1 + i % 9) * (9 - (i - i % 9) / 9.0) / 2025;
  check({taps, {9, 9}}, Algorithm::low_rank, 1);
  for (double& tap : taps) tap = random.unit() / 40;
  check({taps, {9, 9}}, Algorithm::direct, 0);
}

TEST_CASE("planning stays within the stated table and scratch, whatever they held") {
  constexpr double guard = 12345;
  Random random(2);
  for (const int size : {1, 3, 9, 17, 25, 33, 65, 129, 255}) {
    for (const int max_value : {255, 4095, 65535}) {
      std::vector<double> dense(Extent{size, size}.area());
      for (double& tap : dense) tap = (random.unit() - 0.5) / size;
      std::vector<OwnedKernel> kernels{OwnedKernel(low_pass(size, std::min(1.0, 6.0 / size)))};
      if (size <= 65) kernels.emplace_back(low_pass(size, 0.9, Window::none));
      if (size <= 33) kernels.emplace_back(dense, Extent{size, size});
      kernels.emplace_back(std::vector<double>(size, 1.0 / size), Extent{size, 1});
      for (const KernelView kernel : kernels) {
        const std::size_t words = plan_table_size(kernel.extent);
        const std::size_t doubles = plan_scratch_size(kernel.extent);
        std::vector<std::uint32_t> table(words + 64, 0xDEADBEEF);
        std::vector<double> scratch(doubles + 4096, guard);
        const PlanOptions options{.max_value = max_value};
        const Plan plan = make_plan(kernel, SampleType::u16, options, std::span(table).first(words),
                                    std::span(scratch).first(doubles));
        CAPTURE(size);
        REQUIRE(plan.status() == Status::ok);
        CHECK(std::count(table.end() - 64, table.end(), 0xDEADBEEF) == 64);
        CHECK(std::count(scratch.end() - 4096, scratch.end(), guard) == 4096);
        const OwnedPlan from_zeros(kernel, SampleType::u16, options);
        CHECK(std::ranges::equal(plan.table(), from_zeros.view().table()));
      }
    }
  }
}

TEST_CASE("a bad request gives the status that names it") {
  const auto status_of = [](std::vector<double> taps, Extent extent, PlanOptions options = {}) {
    return OwnedPlan(OwnedKernel(std::move(taps), extent), SampleType::u8, options).status();
  };
  CHECK(status_of({1, 1}, {2, 1}) == Status::size_must_be_odd);
  CHECK(status_of(std::vector<double>(257), {257, 1}) == Status::size_out_of_range);
  CHECK(status_of({1}, {3, 1}) == Status::buffer_too_small);
  CHECK(status_of({std::nan("")}, {1, 1}) == Status::tap_not_finite);
  CHECK(status_of({1e300}, {1, 1}) == Status::gain_too_large);
  CHECK(status_of({1}, {1, 1}, {.max_value = 256}) == Status::max_value_out_of_range);
  CHECK(status_of({1}, {1, 1}, {.offset = HUGE_VAL}) == Status::offset_out_of_range);
  CHECK(status_of({1}, {1, 1}, {.anti_ringing = 1.5}) == Status::anti_ringing_out_of_range);
  CHECK(status_of({-1, 2, -1}, {3, 1}, {.anti_ringing = 1}) == Status::anti_ringing_unsuited);
  CHECK(status_of({1}, {1, 1}, {.offset = 128, .anti_ringing = 1}) ==
        Status::anti_ringing_unsuited);
  for (const double tolerance : {0.0, 0.99, 4097.0, std::nan("")}) {
    CHECK(status_of({1}, {1, 1}, {.tolerance = tolerance}) == Status::tolerance_out_of_range);
  }
  CHECK(status_of({0}, {1, 1}) == Status::ok);
  CHECK(OwnedPlan(circular<11>(Cutoff::nyquist(1.5)), SampleType::u8).status() ==
        Status::cutoff_out_of_range);
  CHECK(OwnedPlan(low_pass(4, 0.5), SampleType::u8).status() == Status::size_must_be_odd);
  CHECK(Plan(Status::ok).status() == Status::not_initialized);
  static_assert(!std::is_convertible_v<OwnedPlan, const Plan&>);
}

TEST_CASE("a table that is cut, changed or of another version is refused") {
  const OwnedPlan plan(low_pass(21, 0.5), SampleType::u8, {.anti_ringing = 0.5});
  std::vector<std::uint32_t> table(plan.view().table().begin(), plan.view().table().end());
  CHECK(Plan(table).status() == Status::ok);
  for (std::size_t i = 0; i < table.size(); ++i) {
    CHECK(Plan(std::span(table).first(i)).status() == Status::table_damaged);
    for (const std::uint32_t flip : {1U, 1U << 31}) {
      table[i] ^= flip;
      CHECK(Plan(table).status() ==
            (i == 1 ? Status::table_version_unknown : Status::table_damaged));
      table[i] ^= flip;
    }
  }
}

TEST_CASE("the checksum is CRC-32, and notices any two flipped signs") {
  // zlib.crc32(b"12345678")
  constexpr std::uint32_t digits[] = {0x34333231, 0x38373635};
  CHECK(detail::crc_of_words(digits, 2) == 0x9AE0DAAF);

  const OwnedPlan plan(low_pass(7, 0.5), SampleType::f32);
  std::vector<std::uint32_t> table(plan.view().table().begin(), plan.view().table().end());
  int opened = 0;
  for (std::size_t i = 0; i < table.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      std::vector<std::uint32_t> damaged = table;
      damaged[i] ^= 1U << 31;
      damaged[j] ^= 1U << 31;
      opened += Plan(damaged).status() == Status::ok;
    }
  }
  CHECK(opened == 0);
}

TEST_CASE("a workspace for one width serves every narrower one") {
  for (const int size : {3, 11, 13, 21, 61, 81}) {
    const OwnedPlan plan(low_pass(size, size == 61 ? 0.5 : std::min(0.5, 10.0 / size)),
                         SampleType::u8);
    for (const int decimation : {1, 2, 3}) {
      for (const int channels : {1, 3}) {
        int shrinks = 0;
        for (int width = 1; width < 3000; width += 3) {
          shrinks += plan.view().workspace_size(width + 3, channels, decimation) <
                     plan.view().workspace_size(width, channels, decimation);
        }
        CHECK(shrinks == 0);
      }
    }
    CHECK(plan.view().workspace_size(0) == 0);
    CHECK(plan.view().workspace_size(max_width + 1) == 0);
  }
}

}  // namespace
}  // namespace jinc::test
