#include <cstdio>
#include <jinc/jinc.hpp>

constexpr auto plan = jinc::plan<std::uint8_t>(jinc::circular<11>(jinc::Cutoff::nyquist(0.5)));
static jinc::FixedStream<plan, 640> stream;  // No heap; the plan is in flash.
int main() {
  const auto send = [](std::span<const std::uint8_t> out) { std::fwrite(out.data(), 1, 640, stdout); };
  for (std::uint8_t row[640]; std::fread(row, 1, 640, stdin) == 640;) stream.push(row, send);
  stream.finish(send);  // The last 5 rows.
}
