#include <cstring>
#include <new>

#include "convolve/ring.hpp"
#include "jinc/detail/pipeline/planned_pipeline.hpp"

namespace jinc::detail {
namespace {

bool is_opaque(const std::byte* row, std::size_t bytes, const AlphaProbe& alpha) {
  // Whole pixels of every size: the bytes that opaque ones have, and which of those count.
  constexpr std::size_t block = 64;
  std::uint8_t opaque[block];
  std::uint8_t mask[block];
  for (std::size_t i = 0; i < block; ++i) {
    const std::size_t in_sample = (i & (alpha.pixel_bytes - 1)) - alpha.offset;
    mask[i] = in_sample < alpha.sample_bytes ? 0xFF : 0;
    opaque[i] = alpha.opaque[in_sample & (alpha.sample_bytes - 1)];
  }
  const auto* samples = reinterpret_cast<const std::uint8_t*>(row);
  std::uint8_t differences[block] = {};
  for (; bytes >= block; bytes -= block, samples += block) {
    for (std::size_t i = 0; i < block; ++i) differences[i] |= samples[i] ^ opaque[i];
  }
  for (std::size_t i = 0; i < bytes; ++i) differences[i] |= samples[i] ^ opaque[i];
  std::uint8_t any = 0;
  for (std::size_t i = 0; i < block; ++i) any |= differences[i] & mask[i];
  return any == 0;
}

}  // namespace

AlphaSwitch& AlphaSwitch::create(const Program& program, const GraphSetup& setup, Carver& carver) {
  const Places places = lay_out(program.shape, carver);
  AlphaSwitch& self = *new (places.self) AlphaSwitch;
  self.program_ = program;
  self.places_ = places;
  // Neither can fail: the builder has checked the options.
  Executor::create(self.weighing_, program.graph, setup, carver, carver);
  Executor::create(self.opaque_, program.opaque_graph, setup, carver, carver);
  self.seek(0);
  return self;
}

int AlphaSwitch::seek(int row) {
  weighing_->seek(row);
  opaque_->seek(row);
  rows_out_ = row;
  needed_ = source_rows(program_, row);
  last_translucent_ = -1;
  return rows_in_ = static_cast<int>(needed_.first);
}

void AlphaSwitch::write(const SourceRows& rows, bool lasting) {
  JINC_ASSERT(!ready());
  const ProgramShape& shape = program_.shape;
  const auto slot = static_cast<std::size_t>(rows_in_ % shape.history_rows);
  SourceRows& kept = places_.history[slot] = rows;
  for (std::size_t plane = 0; plane < max_planes && !lasting; ++plane) {
    if (!shape.source.has_row(plane, rows_in_)) continue;
    const std::size_t bytes = shape.source.row_bytes[plane];
    kept[plane] = static_cast<std::byte*>(
        std::memcpy(places_.copies[plane] + slot * bytes, rows[plane], bytes));
  }
  if (!is_opaque(kept[shape.alpha.plane], shape.source.row_bytes[shape.alpha.plane], shape.alpha))
    last_translucent_ = rows_in_;
  ++rows_in_;
  end_if_drained();
}

bool AlphaSwitch::ready() const {
  return rows_out_ < program_.shape.destination.size.height && rows_in_ > needed_.last;
}

void AlphaSwitch::read(const DestinationRows& rows, const NextRows& next) {
  JINC_ASSERT(ready());
  // No row after those needed has come yet, so this does not depend on where the stripe started.
  Executor& executor = last_translucent_ >= needed_.first ? *weighing_ : *opaque_;
  if (executor.rows_out() != rows_out_ || executor.rows_in() < needed_.first)
    executor.seek(rows_out_);
  while (!executor.ready()) {
    JINC_ASSERT(executor.rows_in() < rows_in_);
    executor.write(
        places_.history[static_cast<int>(executor.rows_in()) % program_.shape.history_rows]);
  }
  executor.read(rows, next);
  if (++rows_out_ < program_.shape.destination.size.height)
    needed_ = source_rows(program_, rows_out_);
  end_if_drained();
}

void AlphaSwitch::end_if_drained() {
  const ProgramShape& shape = program_.shape;
  if (rows_in_ == shape.source.size.height && rows_out_ == shape.destination.size.height) seek(0);
}

}  // namespace jinc::detail
