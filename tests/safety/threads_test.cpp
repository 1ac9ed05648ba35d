// What the manual lets threads share. The `threads` preset runs this under ThreadSanitizer.
#include <jinc/camera_owning.hpp>
#include <jinc/threads.hpp>
#include <thread>

#include "core/cases.hpp"

namespace jinc::test {
namespace {

TEST_CASE("two callers share a plan, and each filters on threads") {
  for_each_algorithm([]<class T>(T, KernelView /*kernel*/, const Plan& plan) {
    Random random(1);
    const Image<T> source = noise<T>(random, 21, 60, 1, plan.max_value());
    Image<T> apart = source, in_place = source;
    Status other = Status::not_initialized;
    std::thread caller(
        [&] { other = filter_frame_threaded<T>(plan, source.view(), apart.view(), {}, 3); });
    CHECK(filter_frame_threaded<T>(plan, in_place.view(), in_place.view(), {}, 2) == Status::ok);
    caller.join();
    CHECK(other == Status::ok);
    CHECK(apart.samples == filtered(plan, source).samples);
    CHECK(in_place.samples == apart.samples);
  });
}

TEST_CASE("threads compute the stripes of a camera frame, cut through shared chroma rows") {
  for (const char* name : {"nv12", "i420", "yuyv", "srggb10p"}) {
    const PixelFormat format = find_format(name).value_or(PixelFormat{.bits = 0});
    const OwnedCameraPlan plan({.format = format, .design = low_pass(7, 0.5)});
    const FrameLayout layout = frame_layout(format, 22, 28);
    Random random(2);
    std::vector<std::byte> source(layout.size), striped(layout.size), whole(layout.size);
    for (std::byte& byte : source) byte = static_cast<std::byte>(random.between(0, 255));
    const auto filter = [&](std::vector<std::byte>& destination, Stripe stripe) {
      std::vector<std::byte> workspace(plan.view().workspace_size(22));
      CHECK(filter_stripe(plan, layout.view(source.data()), layout.view(destination.data()), stripe,
                          workspace) == Status::ok);
    };
    std::array<std::thread, 4> threads;
    for (int i = 0; i < 4; ++i) threads[i] = std::thread([&, i] { filter(striped, {7 * i, 7}); });
    for (std::thread& thread : threads) thread.join();
    filter(whole, {0, 28});
    CHECK(striped == whole);
  }
}

}  // namespace
}  // namespace jinc::test
