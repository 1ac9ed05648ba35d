// Runs the released manual's examples, with the fixed buffers that they declare.
#include <jinc/jinc.h>

#include <jinc/camera_owning.hpp>

#include "support/images.hpp"

// What manual/ defines and needs. The build renames the names that several examples use.
jinc::Status soften(jinc::ImageView<std::uint16_t> image, double cutoff);
jinc::Status halve(const std::byte* in, std::byte* out);
void on_line(const std::uint8_t* line);
void on_frame_end();
extern "C" {
jinc_status c_soften(std::uint8_t* pixels, int width, int height, double cutoff);
jinc_status filter_lines(int height, const void* (*next_line)(), void (*send)(const void*));
jinc_status start();
void c_on_line(const std::uint8_t* line);
void c_on_frame_end();
}

namespace {
std::vector<std::uint8_t> sent;
}

void send(std::span<const std::uint8_t> row) { sent.insert(sent.end(), row.begin(), row.end()); }
extern "C" void c_send(void* /*context*/, const void* row, std::size_t bytes) {
  send({static_cast<const std::uint8_t*>(row), bytes});
}

namespace jinc::test {
namespace {

template <Sample T>
bool is_filtered(const Image<T>& result, const Image<T>& source, const Design& design, int white) {
  const OwnedKernel kernel(design);
  return largest_error(result,
                       reference_filter(source.samples, source.width, source.height, kernel),
                       white) < 1;
}

TEST_CASE("the API page's examples") {
  Random random(1);
  for (const double cutoff : {0.05, 0.5, 1.0}) {
    const auto deep = noise<std::uint16_t>(random, 40, 9, 1, 1023);
    auto deep_result = deep;
    CHECK(soften(deep_result.view(), cutoff) == Status::ok);
    CHECK(is_filtered(deep_result, deep, low_pass(21, cutoff), 1023));
    const auto source = noise<std::uint8_t>(random, 40, 9, 1, 255);
    auto result = source;
    CHECK(c_soften(result.samples.data(), 40, 9, cutoff) == JINC_OK);
    CHECK(is_filtered(result, source, low_pass(11, cutoff), 255));
  }
}

TEST_CASE("the firmware guide's examples") {
  Random random(2);
  const auto source = noise<std::uint8_t>(random, 640, 12, 1, 255);
  REQUIRE(start() == JINC_OK);
  for (const bool in_c : {false, true}) {
    sent.clear();
    for (int y = 0; y < 12; ++y) (in_c ? c_on_line : on_line)(source.row(y).data());
    (in_c ? c_on_frame_end : on_frame_end)();
    CHECK(is_filtered({640, 12, 1, sent}, source, low_pass(11, 0.5), 255));
  }
}

TEST_CASE("the camera page's examples") {
  const std::vector<std::byte> in(2048 * 1620, std::byte{77});
  std::vector<std::byte> out(960 * 810);
  CHECK(halve(in.data(), out.data()) == Status::ok);
  CHECK(std::ranges::count(out, std::byte{77}) == 960 * 810);

  // Every byte at 0x55 is a flat field of RAW10.
  static const std::vector<std::uint8_t> line(1600, 0x55);
  sent.clear();
  CHECK(filter_lines(
            14, []() -> const void* { return line.data(); },
            [](const void* row) { c_send(nullptr, row, 1600); }) == JINC_OK);
  CHECK(sent == std::vector<std::uint8_t>(14 * 1600, 0x55));
}

}  // namespace
}  // namespace jinc::test
