#include <doctest/doctest.h>

#include <jinc/owning.hpp>

#include "c_api/arguments.hpp"

namespace {

using jinc::Status;

// One struct as two releases have it.
struct Old {
  std::uint32_t struct_size;
  std::int32_t first;
};
struct New {
  std::uint32_t struct_size;
  std::int32_t first;
  std::int32_t added;
};

}  // namespace

template <>
inline constexpr std::size_t jinc::c_api::first_size<New> = sizeof(Old);

// When one of these grows, its first_size must be specialised, or old callers would be refused.
static_assert(jinc::c_api::first_size<jinc_design> == 80);
static_assert(jinc::c_api::first_size<jinc_specification> == 32);
static_assert(jinc::c_api::first_size<jinc_plan_options> == 24);
static_assert(jinc::c_api::first_size<jinc_plan_info> == 48);
static_assert(jinc::c_api::first_size<jinc_stream_options> == 36);

TEST_CASE("an old caller's struct is read and written only up to its size") {
  New memory{sizeof(Old), 5, 99};
  New copy{1, 1, 1};
  CHECK(jinc::c_api::read_struct(&memory, copy) == Status::ok);
  CHECK((copy.first == 5 && copy.added == 0));
  CHECK(jinc::c_api::write_struct(New{sizeof(New), 6, 7}, &memory) == Status::ok);
  CHECK((memory.struct_size == sizeof(Old) && memory.first == 6 && memory.added == 99));
}

TEST_CASE("a newer caller is served unless it sets an option that this release lacks") {
  struct {
    Old known{sizeof(New), 5};
    std::int32_t added = 0;
  } memory;
  Old copy{};
  CHECK(jinc::c_api::read_struct(&memory.known, copy) == Status::ok);
  CHECK(copy.first == 5);
  memory.added = 1;
  CHECK(jinc::c_api::read_struct(&memory.known, copy) == Status::struct_size_unknown);
}

TEST_CASE("a size that was never set is refused") {
  for (const std::uint32_t wrong : {0U, 8U, 0xAAAAAAAAU}) {
    jinc_design design{};
    design.struct_size = wrong;
    std::size_t size = 0;
    CHECK(jinc_design_memory_size(&design, &size) == JINC_STRUCT_SIZE_UNKNOWN);
  }
}

TEST_CASE("every field of a C design reaches the plan") {
  for (const jinc::Band band : {jinc::Band::band_pass, jinc::Band::unsharp}) {
    // An offset and anti-ringing exclude each other.
    const double offset = band == jinc::Band::band_pass ? 100 : 0;
    const double anti_ringing = band == jinc::Band::unsharp ? 0.5 : 0;
    const jinc::OwnedPlan expected(jinc::Design{.cutoff = jinc::Cutoff::nyquist(0.3),
                                                .size = 13,
                                                .shape = jinc::Shape::square,
                                                .window = jinc::Window::kaiser,
                                                .beta = 3,
                                                .normalize = false,
                                                .band = band,
                                                .lower_cutoff = jinc::Cutoff::nyquist(0.1),
                                                .amount = 0.7,
                                                .sampling = {2, 3, 0.25, -0.5}},
                                   jinc::SampleType::u16, {4095, offset, anti_ringing, 3, true});
    const jinc_design design{sizeof design,
                             13,
                             0.3,
                             JINC_SHAPE_SQUARE,
                             JINC_WINDOW_KAISER,
                             3,
                             static_cast<int>(band),
                             1,
                             0.1,
                             0.7,
                             2,
                             3,
                             0.25,
                             -0.5};
    const jinc_plan_options options{sizeof options, 4095, offset, anti_ringing, 3, 1, 0};
    std::vector<std::uint64_t> memory(1 << 14);
    jinc_plan plan{};
    REQUIRE(jinc_plan_from_design(&plan, &design, JINC_SAMPLE_U16, &options, memory.data(),
                                  8 * memory.size()) == JINC_OK);
    CHECK(std::ranges::equal(std::span(plan.table, plan.words), expected.view().table()));
  }
}
