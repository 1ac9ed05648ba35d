#include <doctest/doctest.h>

#include <jinc/owning.hpp>

namespace jinc::test {
namespace {

TEST_CASE("the view() of a temporary kernel keeps its taps") {
  const auto view = OwnedKernel({1, 2, 3}, {3, 1}).view();
  // This would take the memory if it had been freed.
  const OwnedKernel later({7, 8, 9}, {3, 1});
  CHECK(view.taps.data() != later.view().taps.data());
  CHECK((view(-1, 0) == 1 && view.taps[2] == 3 && view.extent.width == 3));
  CHECK(OwnedPlan(view, SampleType::f32).status() == Status::ok);
}

TEST_CASE("a kernel that was moved from is refused, and its views live on") {
  std::vector<OwnedKernel> kernels{OwnedKernel({1, 2, 3}, {3, 1})};
  const KernelView view = kernels.front();
  const OwnedKernel moved = std::move(kernels.front());
  CHECK(view.taps.data() == moved.view().taps.data());
  CHECK(OwnedPlan(kernels.front(), SampleType::f32).status() == Status::buffer_too_small);
}

}  // namespace
}  // namespace jinc::test
