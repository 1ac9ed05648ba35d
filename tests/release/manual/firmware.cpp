#include <jinc/jinc.hpp>

void send(std::span<const std::uint8_t> row);

constexpr auto plan = jinc::plan<std::uint8_t>(jinc::circular<11>(jinc::Cutoff::nyquist(0.5)));
static jinc::FixedStream<plan, 640> stream;
static_assert(sizeof stream <= 12 * 1024);

void on_line(const std::uint8_t* line) { stream.push({line, 640}, send); }
void on_frame_end() { stream.finish(send); }
