// Edits real tables and then mends their length and checksum, as a careless generator would.
// Whatever still opens must run within its workspace and rows.
#include <vector>

#include "fuzzing.hpp"
#include "jinc/detail/run/sample_dispatch.hpp"
#include "jinc/frame.hpp"
#include "jinc/owning.hpp"

using namespace jinc;
using test::expect;

namespace {

using Table = std::vector<std::uint32_t>;

std::vector<Table> tables_of_every_kind() {
  std::vector<Table> tables;
  for (const int max_value : {255, 4095, 65535, 0}) {
    const SampleType type = max_value == 0     ? SampleType::f32
                            : max_value == 255 ? SampleType::u8
                                               : SampleType::u16;
    for (const Design& design :
         {Design{Cutoff::nyquist(0.5), 5}, Design{Cutoff::nyquist(0.4), 13},
          Design{.cutoff = Cutoff::nyquist(0.9), .size = 3, .sampling = {1, 1, 0.3, 0.2}},
          Design{.cutoff = Cutoff::nyquist(0.1), .size = 21, .window = Window::blackman},
          Design{.cutoff = Cutoff::nyquist(0.9), .size = 23, .window = Window::hamming}}) {
      for (const double anti_ringing : {0.0, 0.5}) {
        const OwnedPlan plan(design, type, {.max_value = max_value, .anti_ringing = anti_ringing});
        tables.emplace_back(plan.view().table().begin(), plan.view().table().end());
      }
    }
  }
  return tables;
}

/// Three bytes: which word, how, and with what.
void edit(Table& table, const std::uint8_t* bytes) {
  const std::size_t count = bytes[1] % 8 < 6 ? detail::header_words : table.size();
  std::uint32_t& word = table[count - 1 - bytes[0] % count];
  const auto small = static_cast<std::uint32_t>(bytes[2] < 128 ? bytes[2] : bytes[2] - 256);
  switch (bytes[1] / 8 % 4) {
    case 0: word = small; break;
    case 1: word = bytes[2] % 5; break;
    case 2: word += small; break;
    default: word ^= 1U << bytes[2] % 32;
  }
}

template <Sample T>
void filter(const Plan& plan, int width, int height, const StreamOptions& options) {
  const int out_width = decimated_size(width, options.decimation);
  const int out_height = decimated_size(height, options.decimation);
  const std::ptrdiff_t pixel = options.channels * static_cast<int>(sizeof(T));
  std::vector<T> source(static_cast<std::size_t>(width * height * options.channels));
  for (std::size_t i = 0; i < source.size(); ++i) source[i] = static_cast<T>(i * i * 997 % 65536);
  std::vector<T> result(static_cast<std::size_t>(out_width * out_height * options.channels));
  std::vector<std::byte> workspace(
      plan.workspace_size(width, options.channels, options.decimation));
  expect(filter_frame<T>(plan, {source.data(), width, height, width * pixel},
                         {result.data(), out_width, out_height, out_width * pixel}, options,
                         workspace) == Status::ok);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::vector<Table> tables = tables_of_every_kind();
  constexpr std::size_t choices = 4;
  if (size < choices) return 0;
  Table table = tables[data[0] % tables.size()];
  for (std::size_t at = choices; at + 3 <= size; at += 3) edit(table, data + at);
  table[0] = detail::table_magic;
  table[1] = 1 + table[1] / 2 % 2;
  const detail::TableHeader header = detail::read_header(table.data());
  if (detail::has_valid_fields(header))
    table.resize(static_cast<std::size_t>(detail::table_words(header)), 0x7FC08001);
  table[2] = static_cast<std::uint32_t>(table.size());
  table[3] = detail::table_checksum(table.data(), static_cast<int>(table.size()));

  const Plan plan(table);
  if (plan.status() != Status::ok) return 0;
  StreamOptions options{.channels = 1 + data[2] % 4,
                        .border = static_cast<Border>(data[2] / 4 % 4),
                        .decimation = data[2] < 128 ? 1 : 1 + data[3] / 4 % 16};
  for (const Backend backend : all_backends) {
    options.backend = backend;
    if (!is_available(backend)) continue;
    detail::with_sample_type(plan.sample_type(), [&]<class T>(T) {
      filter<T>(plan, 1 + data[1] % 80, 1 + data[3] % 4, options);
    });
  }
  return 0;
}
