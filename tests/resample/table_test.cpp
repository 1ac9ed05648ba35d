#include "resample/component.hpp"

namespace jinc::test {
namespace {

template <Request TheRequest>
constexpr auto planned_by_compiler() {
  std::array<std::uint32_t, resample::table_capacity(TheRequest)> table{};
  std::array<double, resample::scratch_size(TheRequest)> scratch{};
  table.back() = static_cast<std::uint32_t>(resample::write_plan(TheRequest, table, scratch));
  return table;
}

TEST_CASE("the compiler plans a firmware's resize, and gets the library's table") {
  static constexpr Request request{
      .x = Mapping::whole(640, 96), .y = Mapping::whole(480, 96), .least_memory = true};
  static constexpr auto table = planned_by_compiler<request>();
  static_assert(table.back() == 0);
  const auto at_run_time = planned(request);
  CHECK(std::equal(at_run_time.begin(), at_run_time.end(), table.begin()));
  CHECK(resample::workspace_size(resample::read_header(table.data()), 1) < 6 * 1024);
}

TEST_CASE("a table with any bit flipped, or cut short, is refused") {
  auto table = planned(resizing(12, 12, 8, 6));
  int opened = 0;
  for (std::uint32_t& word : table) {
    for (int bit = 0; bit < 32; bit += 31) {
      word ^= 1U << bit;
      opened += resample::check_table(table) == Status::ok ? 1 : 0;
      word ^= 1U << bit;
    }
  }
  CHECK(opened == 0);
  CHECK(resample::check_table(std::span(table).first(table.size() - 1)) == Status::table_damaged);
  table[1] = 2;
  CHECK(resample::check_table(table) == Status::table_version_unknown);
}

TEST_CASE("an edited table whose checksum is right is refused, or stays within its memory") {
  Random random(8);
  int opened = 0;
  for (Request request :
       {resizing(21, 19, 13, 24), resizing(40, 70, 9, 3), resizing(9, 9, 7, 11, 0)}) {
    request.anti_ringing = 0.5;
    const auto whole = planned(request);
    for (int left = case_count(300); left > 0; --left) {
      auto table = whole;
      std::uint32_t& word = table[random.between(4, resample::header_words + 4)];
      word = left % 2 == 0 ? word + random.between(-2, 2) : word ^ 1U << random.between(0, 31);
      table[resample::checksum_word] =
          resample::table_checksum(table.data(), static_cast<int>(table.size()));
      if (resample::check_table(table) != Status::ok) continue;
      const resample::Header header = resample::read_header(table.data());
      if (std::max({header.x.source, header.y.source, header.x.output, header.y.output}) > 200)
        continue;
      ++opened;
      with_sample_type(header.type == SampleType::u16 ? 65535 : header.max_value, [&]<class T>(T) {
        CHECK(resized(table, Image<T>{header.x.source, header.y.source}).width == header.x.output);
      });
    }
  }
  CHECK(opened > 50);
}

TEST_CASE("a request that cannot be planned names its cause") {
  const auto status_with = [](auto change) {
    Request request = resizing(20, 20, 10, 10);
    change(request);
    return resample::write_plan(request, {}, {});
  };
  CHECK(status_with([](Request&) {}) == Status::buffer_too_small);
  CHECK(status_with([](Request& r) { r.x = Mapping::whole(20, 0); }) ==
        Status::resize_size_out_of_range);
  CHECK(status_with([](Request& r) { r.y = Mapping::whole(65537, 1); }) ==
        Status::reduction_too_large);
  CHECK(status_with([](Request& r) { r.x.origin += 9 * r.x.unit; }) == Status::crop_out_of_range);
  CHECK(status_with([](Request& r) { r.blur = NAN; }) == Status::blur_out_of_range);
  CHECK(status_with([](Request& r) { r.tolerance = 0.5; }) == Status::tolerance_out_of_range);
  CHECK(status_with([](Request& r) { r.max_value = 256; }) == Status::max_value_out_of_range);
}

}  // namespace
}  // namespace jinc::test
