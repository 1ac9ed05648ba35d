#include <jinc/owning.hpp>
#include <jinc/specification.hpp>

int main() {
  std::vector<double> scratch(jinc::specification_scratch_size());
  const jinc::SpecifiedDesign found = jinc::design_for(
      {.pass = jinc::Cutoff::nyquist(0.2), .stop = jinc::Cutoff::nyquist(0.3), .attenuation = 50},
      scratch);
  if (found.status != jinc::Status::ok) return 1;  // found.attenuation is what can be reached
  const jinc::OwnedPlan plan(found.design, jinc::SampleType::u8);
}
