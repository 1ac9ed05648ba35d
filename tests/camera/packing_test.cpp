// Packing, through a filter that changes nothing. Each row touches a page that may not be used.
#include <doctest/doctest.h>
#include <sys/mman.h>
#include <unistd.h>

#include "camera/frame_model.hpp"
#include "support/images.hpp"

using namespace jinc;
using namespace camera_test;

namespace {

OwnedCameraPlan identity(const PixelFormat& format, Backend backend, bool unpack) {
  static constexpr double one[] = {1};
  return OwnedCameraPlan(
      {.format = format, .kernel = {one, {1, 1}}, .unpack = unpack, .backend = backend});
}

class GuardedPage {
 public:
  GuardedPage() {
    REQUIRE(mapping_ != MAP_FAILED);
    REQUIRE(mprotect(row(0, false), size_, PROT_READ | PROT_WRITE) == 0);
  }
  GuardedPage(const GuardedPage&) = delete;
  ~GuardedPage() { munmap(mapping_, 3 * size_); }

  std::byte* row(std::size_t bytes, bool at_end) const {
    return static_cast<std::byte*>(mapping_) + (at_end ? 2 * size_ - bytes : size_);
  }

 private:
  std::size_t size_ = sysconf(_SC_PAGESIZE);
  void* mapping_ = mmap(nullptr, 3 * size_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
};

/// The samples of `input` in another frame, which leaves spare bits and samples as documented.
Frame copied(const CameraPlan& plan, const Frame& input) {
  Frame output = output_for(plan, input);
  for (const Grid& grid : input.grids()) {
    for (int x = 0; x < grid.x.count * grid.y.count; ++x)
      output.set(grid, x, 0, input.get(grid, x, 0));
  }
  if (input.format.chroma_step_x == 2 && input.layout.width % 2 == 1) {
    const Grid luma = input.grids().front();
    output.set(luma, luma.x.count, 0, input.get(luma, luma.x.count - 1, 0));
  }
  return output;
}

}  // namespace

TEST_CASE("literal bytes unpack to their samples, and pack again") {
  const struct {
    PixelFormat format;
    std::vector<int> bytes;
    std::vector<int> samples;
  } vectors[] = {
      {find_format("y10p").value(), {0x12, 0x34, 0x56, 0x78, 0xE4}, {0x048, 0x0D1, 0x15A, 0x1E3}},
      {find_format("y12p").value(), {0xAB, 0x12, 0x3C}, {0xABC, 0x123}},
      {{PixelLayout::grey, 10, Packing::high_aligned}, {0x40, 0xAB, 0xC0, 0xFF}, {0x2AD, 0x3FF}},
      {{PixelLayout::grey, 16, Packing::big_endian}, {0xAB, 0x12}, {0xAB12}}};
  for (const auto& [format, bytes, samples] : vectors) {
    // Long enough for both the vector loop and its tail.
    Frame input(format, 84, 1);
    for (std::size_t i = 0; i < input.bytes.size(); ++i) {
      input.bytes[i] = static_cast<std::byte>(bytes[i % bytes.size()]);
    }
    for (const Backend backend : test::usable_backends()) {
      const OwnedCameraPlan unpacking = identity(format, backend, true);
      const OwnedCameraPlan repacking = identity(format, backend, false);
      const Frame plain = filtered(unpacking, input);
      for (std::size_t x = 0; x < 84; ++x) {
        const int value =
            static_cast<int>(plain.bytes[2 * x]) + 256 * static_cast<int>(plain.bytes[2 * x + 1]);
        CHECK(value == samples[x % samples.size()]);
      }
      CHECK(filtered(repacking, input).bytes == input.bytes);
    }
  }
}

TEST_CASE("rows of every length are converted exactly, and nothing beside them is touched") {
  const PixelFormat formats[] = {find_format("y10p").value(),
                                 find_format("sbggr12p").value(),
                                 find_format("srggb8").value(),
                                 find_format("srggb16").value(),
                                 find_format("yuyv").value(),
                                 find_format("uyvy").value(),
                                 {PixelLayout::grey, 10, Packing::high_aligned},
                                 {PixelLayout::grey, 12, Packing::big_endian}};
  const GuardedPage source_page;
  const GuardedPage destination_page;
  for (const PixelFormat& format : formats) {
    for (const Backend backend : test::usable_backends()) {
      for (const bool unpack : {false, true}) {
        if (unpack && format.packing == Packing::plain) continue;
        const OwnedCameraPlan plan = identity(format, backend, unpack);
        std::vector<std::byte> workspace(plan.view().workspace_size(140));
        for (int width = 1; width <= 140; ++width) {
          INFO(format.bits, " bits, ", doctest::String(name(backend)), ", width ", width);
          Frame input(format, width, 1);
          input.fill_with_noise(width);
          const Frame expected = copied(plan, input);
          for (const bool at_end : {false, true}) {
            std::byte* source = source_page.row(input.bytes.size(), at_end);
            std::byte* destination = destination_page.row(expected.bytes.size(), at_end);
            std::copy(input.bytes.begin(), input.bytes.end(), source);
            std::fill_n(destination, expected.bytes.size(), Frame::poison);
            REQUIRE(filter_frame(plan, input.layout.view(source), expected.layout.view(destination),
                                 workspace) == Status::ok);
            REQUIRE(std::equal(expected.bytes.begin(), expected.bytes.end(), destination));
          }
        }
      }
    }
  }
}
