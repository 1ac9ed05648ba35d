// The row code that a generated header names, against what any plan asks for when it starts.
#include <doctest/doctest.h>

#include <map>

#include "c_api/linked_code.hpp"
#include "io/c_source.hpp"

namespace jinc::detail {
namespace {

#define NAMED(name) {#name, &jinc_code_##name},
#define NAMED_CODE(t, a, name, algorithm, radius, disc) NAMED(t##_##a##_##name)
#define NAMED_CODES(t) \
  JINC_CODES_OF_TYPE(NAMED_CODE, t) NAMED(t##_decimation) NAMED(t##_anti_ringing)
// clang-format off
const std::map<std::string, const jinc_code*> codes{
    NAMED_CODES(u8) NAMED_CODES(u16) NAMED_CODES(f32)
    NAMED(f32_float32_direct_unfused) NAMED(f32_float32_low_rank_unfused)};
// clang-format on

void check_codes_suffice(const TableHeader& header) {
  const auto words = std::bit_cast<std::array<std::uint32_t, sizeof header / 4>>(header);
  for (const int decimation : {1, 2}) {
    std::vector<const jinc_code*> listed;
    for (const std::string& name : io::code_names(header, decimation))
      listed.push_back(codes.at(name));
    listed.push_back(nullptr);
    for (const int channels : {1, 3}) {
      INFO(io::code_names(header, decimation).front(), ", variant ", header.variant);
      Routines routines;
      CHECK(c_api::gather_routines(words.data(), {.channels = channels, .decimation = decimation},
                                   listed.data(), routines) == Status::ok);
    }
  }
}

TEST_CASE("a header names all the row code of every kind of plan") {
  for (int kind = 0; kind < 3 * 5 * 3; ++kind) {
    TableHeader header{.sample_type = static_cast<SampleType>(kind % 3),
                       .algorithm = static_cast<Algorithm>(kind / 3 % 5),
                       .arithmetic = static_cast<Arithmetic>(kind / 15)};
    if (!is_supported(header.sample_type, header.algorithm, header.arithmetic)) continue;
    for (int radius = 1; radius <= max_folded_radius; ++radius) {
      header.x = {-radius, radius, 1};
      for (header.variant = 0; header.variant < 64; ++header.variant) {
        if (header.has(Variant::disc) && radius < min_disc_radius) continue;
        for (header.anti_ringing = 0; header.anti_ringing < 2; ++header.anti_ringing)
          check_codes_suffice(header);
      }
    }
  }
}

}  // namespace
}  // namespace jinc::detail
