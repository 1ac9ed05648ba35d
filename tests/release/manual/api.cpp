#include <jinc/jinc.hpp>
#include <jinc/owning.hpp>

jinc::Status soften(jinc::ImageView<std::uint16_t> image, double cutoff) {
  const jinc::Design design{.cutoff = jinc::Cutoff::nyquist(cutoff), .size = 21};
  const jinc::OwnedPlan plan(design, jinc::SampleType::u16, {.max_value = 1023});
  std::vector<std::byte> workspace(plan.view().workspace_size(image.width));
  return jinc::filter_frame(plan, image, image, {}, workspace);
}
