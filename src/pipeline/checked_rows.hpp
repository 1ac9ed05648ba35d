#pragma once

#include "jinc/detail/pipeline/program.hpp"
#include "pipeline/frames.hpp"

// A stream's calls with their checks. `Rows` is an Executor, or has its calls.
namespace jinc::detail {

template <class Byte>
Status take_rows(const FrameShape& shape, std::int64_t y,
                 const std::array<std::span<Byte>, max_planes>& given,
                 std::array<Byte*, max_planes>& rows) {
  for (std::size_t plane = 0; plane < max_planes; ++plane) {
    if (!shape.has_row(plane, y)) continue;
    const Status status = check_row(given[plane], shape.row_bytes[plane], shape.alignment);
    if (status != Status::ok) return status;
    rows[plane] = given[plane].data();
  }
  return Status::ok;
}

template <class Rows>
Status checked_write(Rows& rows, const FrameShape& shape,
                     const std::array<std::span<const std::byte>, max_planes>& given) {
  if (rows.ready()) return Status::output_pending;
  SourceRows planes{};
  const Status status = take_rows(shape, rows.rows_in(), given, planes);
  if (status == Status::ok) rows.write(planes);
  return status;
}

template <class Rows>
Status checked_read(Rows& rows, const FrameShape& shape,
                    const std::array<std::span<std::byte>, max_planes>& given) {
  if (!rows.ready()) return Status::no_output_ready;
  DestinationRows planes{};
  const Status status = take_rows(shape, rows.rows_out(), given, planes);
  if (status == Status::ok) rows.read(planes, {});
  return status;
}

}  // namespace jinc::detail
