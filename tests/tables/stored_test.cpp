// Tables as users have stored them. Every later release must give the same pixels from these files.
#include <jinc/fixed_stream.hpp>

#include "support/images.hpp"
#include "version1/v1_direct.hpp"
#include "version1/v1_double.hpp"
#include "version1/v1_folded.h"
#include "version1/v1_folded_deep.hpp"
#include "version1/v1_limited.hpp"
#include "version1/v1_low_rank.hpp"
#include "version1/v1_multirate.h"
#include "version2/v2_few_bands.hpp"
#include "version2/v2_fewer_terms.hpp"
#include "version2/v2_small_tile.h"
#include "version2/v2_spectral.h"
#include "version2/v2_spectral_float.hpp"
#include "version2/v2_trimmed.hpp"

namespace jinc::test {
namespace {

/// `kernel` is null where the output is more than a convolution.
template <Sample T>
void check_stored(const Plan& plan, const OwnedKernel* kernel, std::uint32_t hash) {
  REQUIRE(plan.status() == Status::ok);
  Random random(11);
  const Image<T> source = noise<T>(random, 75, 14, 1, plan.max_value());
  const Image<T> result = filtered(plan, source);
  CHECK(hash_of<T>(result.samples) == hash);
  if (kernel == nullptr) return;
  CHECK(largest_error(result, reference_filter(source.samples, 75, 14, *kernel), plan.max_value()) <
        1);
}

TEST_CASE("version 1 tables keep their pixels") {
  Design unsharp = low_pass(9, 0.3);
  unsharp.band = Band::unsharp;
  unsharp.amount = 100;
  const OwnedKernel kernels[] = {OwnedKernel(low_pass(11, 0.5)),
                                 OwnedKernel(low_pass(41, 0.25)),
                                 OwnedKernel({0, 0.3, 0, 0.1, 0.4, 0.15, 0, 0, 0.05}, {3, 3}),
                                 OwnedKernel(low_pass(7, 0.5)),
                                 OwnedKernel(low_pass(21, 0.5)),
                                 OwnedKernel(unsharp)};
  check_stored<std::uint8_t>(Plan(v1_folded_table), &kernels[0], 0x04B033DE);
  check_stored<std::uint8_t>(Plan(v1_multirate_table), &kernels[1], 0x00145C4E);
  check_stored<std::uint8_t>(v1_direct, &kernels[2], 0xDC3D581E);
  check_stored<std::uint16_t>(v1_folded_deep, &kernels[3], 0x67F4D908);
  check_stored<std::uint16_t>(v1_low_rank, &kernels[4], 0x1386ED6D);
  check_stored<std::uint16_t>(v1_double, &kernels[5], 0x891AEFA1);
  check_stored<std::uint16_t>(v1_limited, nullptr, 0xB21CB3DE);
  static FixedStream<v1_direct, 8> fixed;
  CHECK(fixed.configure(8) == Status::ok);
}

TEST_CASE("version 1 C headers still start a stream in the workspace size that they hold") {
  jinc_stream_options options{};
  options.struct_size = sizeof options;
  jinc_stream* stream = nullptr;
  for (const int width : {96, 640, 1920, 8192}) {
    for (options.channels = 1; options.channels <= max_channels; ++options.channels) {
      std::vector<std::uint64_t> memory(V1_FOLDED_WORKSPACE_SIZE(width, options.channels) / 8);
      CHECK(v1_folded_stream_init(&stream, width, &options, memory.data(), 8 * memory.size()) ==
            JINC_OK);
      memory.resize(V1_MULTIRATE_WORKSPACE_SIZE(width, options.channels) / 8);
      CHECK(v1_multirate_stream_init(&stream, width, &options, memory.data(), 8 * memory.size()) ==
            JINC_OK);
    }
  }
}

TEST_CASE("version 2 tables keep their pixels") {
  const OwnedKernel kernels[] = {OwnedKernel(low_pass(25, 0.8)), OwnedKernel(low_pass(13, 0.5)),
                                 OwnedKernel(low_pass(21, 0.25, Window::hamming)),
                                 OwnedKernel(low_pass(35, 0.3))};
  check_stored<std::uint16_t>(Plan(v2_spectral_table), &kernels[0], 0xB9D42CB3);
  check_stored<std::uint8_t>(Plan(v2_small_tile_table), &kernels[1], 0x14815FC6);
  check_stored<std::uint8_t>(v2_fewer_terms, &kernels[2], 0xB71BACA6);
  check_stored<std::uint8_t>(v2_trimmed, &kernels[3], 0xA5775865);
  check_stored<std::uint16_t>(v2_few_bands, nullptr, 0xAEA57128);
  Random random(11);
  const Image<float> source = noise<float>(random, 75, 14, 1, 0);
  CHECK(largest_error(filtered(v2_spectral_float.view(), source),
                      reference_filter(source.samples, 75, 14, kernels[0]), 0) < 1e-6);
}

TEST_CASE("version 2 C headers start a stream in the workspace size that they hold") {
  jinc_stream_options options{};
  options.struct_size = sizeof options;
  jinc_stream* stream = nullptr;
  for (const int width : {96, 640, 1920, 8192}) {
    for (options.channels = 1; options.channels <= max_channels; ++options.channels) {
      std::vector<std::uint64_t> memory(V2_SPECTRAL_WORKSPACE_SIZE(width, options.channels) / 8);
      CHECK(v2_spectral_stream_init(&stream, width, &options, memory.data(), 8 * memory.size()) ==
            JINC_OK);
      memory.resize(V2_SMALL_TILE_WORKSPACE_SIZE(width, options.channels) / 8);
      CHECK(v2_small_tile_stream_init(&stream, width, &options, memory.data(), 8 * memory.size()) ==
            JINC_OK);
    }
  }
}

}  // namespace
}  // namespace jinc::test
