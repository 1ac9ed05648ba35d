#include <cstring>
#include <new>

#include "convolve/ring.hpp"
#include "jinc/detail/pipeline/planned_pipeline.hpp"

namespace jinc::detail {
namespace {

bool is_opaque(const std::byte* row, std::size_t bytes, const AlphaProbe& alpha) {
  // The bits in which any pixel differs from an opaque one. 16 bytes are whole pixels of every
  // size.
  using Block = std::uint8_t __attribute__((vector_size(16)));
  Block opaque;
  for (std::size_t i = 0; i < sizeof opaque; ++i)
    opaque[i] = alpha.opaque[i & (alpha.sample_bytes - 1)];
  Block differences{};
  std::size_t done = 0;
#pragma GCC unroll 4
  for (Block pixels; done + sizeof pixels <= bytes; done += sizeof pixels) {
    std::memcpy(&pixels, row + done, sizeof pixels);
    differences |= pixels ^ opaque;
  }
  Block rest = opaque;
  std::memcpy(&rest, row + done, bytes - done);
  differences |= rest ^ opaque;
  for (std::size_t pixel = 0; pixel < sizeof differences; pixel += alpha.pixel_bytes) {
    for (std::size_t i = 0; i < alpha.sample_bytes; ++i) {
      if (differences[pixel + alpha.offset + i] != 0) return false;
    }
  }
  return true;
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
  self.restart();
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

void AlphaSwitch::restart() {
  seek(0);
  rows_in_ = 0;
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
  if (rows_in_ == shape.source.size.height && rows_out_ == shape.destination.size.height) restart();
}

}  // namespace jinc::detail
