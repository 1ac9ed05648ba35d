#include "camera/frame_model.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <random>

namespace camera_test {
namespace {

using jinc::Packing;
using jinc::PixelLayout;
using jinc::Siting;

/// Where a bit of a sample is, counting a row's bits from the lowest of its first byte.
int bit_place(const jinc::PixelFormat& format, int sample, int bit) {
  if (format.bits == 8) return 8 * sample + bit;
  switch (format.packing) {
    case Packing::plain: return 16 * sample + bit;
    case Packing::high_aligned: return 16 * sample + bit + 16 - format.bits;
    case Packing::big_endian: return 16 * sample + (bit + 8) % 16;
    case Packing::mipi: break;
  }
  const int low_bits = format.bits - 8;
  const int group = format.bits == 10 ? 4 : 2;
  const int start = sample / group * (group + 1);
  if (bit < low_bits) return 8 * (start + group) + sample % group * low_bits + bit;
  return 8 * (start + sample % group) + bit - low_bits;
}

Run every_other(const Run& run, int phase) {
  return {run.index(phase), 2 * run.stride, (run.count + 1 - phase) / 2, run.position(phase),
          2 * run.step};
}

Run stored_at(Run run, int first, int stride) {
  run.first = first;
  run.stride = stride;
  return run;
}

Run chroma_run(int size, int step, bool centered) {
  return {0, 1, (size + step - 1) / step, centered ? 0.5 * (step - 1) : 0, step};
}

std::vector<Grid> progressive_grids(const jinc::PixelFormat& format, int width, int height) {
  const Run x{0, 1, width};
  const Run y{0, 1, height};
  const Run cx = chroma_run(width, format.chroma_step_x, format.siting == Siting::centered);
  const Run cy = chroma_run(height, format.chroma_step_y, format.siting != Siting::top_left);
  const auto bright = [&](Run columns) { return Grid{Role::brightness, 0, columns, y}; };
  const auto chroma = [&](int plane, int first, int stride) {
    return Grid{Role::chroma, plane, stored_at(cx, first, stride), cy};
  };
  switch (format.layout) {
    case PixelLayout::grey: return {bright(x)};
    case PixelLayout::rgb:
      return {bright(stored_at(x, 0, 3)), bright(stored_at(x, 1, 3)), bright(stored_at(x, 2, 3))};
    case PixelLayout::bayer: return {bright(every_other(x, 0)), bright(every_other(x, 1))};
    case PixelLayout::planar: return {bright(x), chroma(1, 0, 1), chroma(2, 0, 1)};
    case PixelLayout::planar_alpha:
      return {bright(x), chroma(1, 0, 1), chroma(2, 0, 1), {Role::alpha, 3, x, y}};
    case PixelLayout::semi_planar: return {bright(x), chroma(1, 0, 2), chroma(1, 1, 2)};
    case PixelLayout::yuyv: return {bright(stored_at(x, 0, 2)), chroma(0, 1, 4), chroma(0, 3, 4)};
    case PixelLayout::uyvy: return {bright(stored_at(x, 1, 2)), chroma(0, 0, 4), chroma(0, 2, 4)};
  }
  return {};
}

/// The bytes that a plane's samples take in a row, and its rows. Groups and pairs are whole.
struct PlaneSize {
  int bytes = 0;
  int rows = 0;
};

std::vector<PlaneSize> plane_sizes(const jinc::PixelFormat& format, int width, int height) {
  const bool pairs = format.layout == PixelLayout::yuyv || format.layout == PixelLayout::uyvy;
  std::vector<PlaneSize> planes;
  for (const Grid& grid : progressive_grids(format, pairs ? width + width % 2 : width, height)) {
    planes.resize(std::max<std::size_t>(planes.size(), grid.plane + 1));
    PlaneSize& plane = planes[grid.plane];
    plane.rows = grid.y.count;
    for (int bit = 0; bit < format.bits && grid.x.count > 0; ++bit) {
      const int place = bit_place(format, grid.x.index(grid.x.count - 1), bit);
      plane.bytes = std::max(plane.bytes, place / 8 + 1);
    }
  }
  return planes;
}

/// Planes one after another. The first has `padding` more words and rows; the others have the
/// same share of its stride and height as they have of the picture's.
jinc::FrameLayout layout_of(const jinc::PixelFormat& format, int width, int height, int padding) {
  const std::vector<PlaneSize> planes = plane_sizes(format, width, height + padding);
  const int word = format.bits > 8 ? 2 : 1;
  const int stride = planes[0].bytes + 2 * padding;
  jinc::FrameLayout layout{jinc::Status::ok, width, height};
  for (std::size_t plane = 0; plane < planes.size(); ++plane) {
    const int pair = format.layout == PixelLayout::semi_planar ? 2 : 1;
    const int step = format.chroma_step_x;
    const int share = (stride / word * pair + step - 1) / step * word;
    layout.stride[plane] = plane == 1 || plane == 2 ? std::max(share, planes[plane].bytes) : stride;
    layout.offset[plane] = layout.size;
    layout.size += layout.stride[plane] * planes[plane].rows;
  }
  return layout;
}

}  // namespace

Frame::Frame(const jinc::PixelFormat& pixel_format, int width, int height, int extra)
    : format(pixel_format),
      padding(extra),
      layout(layout_of(format, width, height, padding)),
      bytes(layout.size, poison) {
  int plane = 0;
  for (const PlaneSize& size : plane_sizes(format, width, height)) {
    for (int y = 0; y < size.rows; ++y) std::fill_n(view().row(plane, y), size.bytes, std::byte{});
    ++plane;
  }
}

std::vector<Grid> Frame::grids(bool interlaced) const {
  std::vector<Grid> whole = progressive_grids(format, layout.width, layout.height);
  if (!interlaced && format.layout != PixelLayout::bayer) return whole;
  std::vector<Grid> halves;
  for (const Grid& grid : whole) {
    for (const int phase : {0, 1}) {
      halves.push_back({grid.role, grid.plane, grid.x, every_other(grid.y, phase)});
    }
  }
  return halves;
}

int Frame::get(const Grid& grid, int x, int y) const {
  const std::byte* row = source().row(grid.plane, grid.y.index(y));
  int value = 0;
  for (int bit = 0; bit < format.bits; ++bit) {
    const int place = bit_place(format, grid.x.index(x), bit);
    value |= (static_cast<int>(row[place / 8]) >> place % 8 & 1) << bit;
  }
  return value;
}

void Frame::set(const Grid& grid, int x, int y, int value) {
  std::byte* row = view().row(grid.plane, grid.y.index(y));
  for (int bit = 0; bit < format.bits; ++bit) {
    const int place = bit_place(format, grid.x.index(x), bit);
    const std::byte mask = std::byte{1} << place % 8;
    row[place / 8] = (value >> bit & 1) != 0 ? row[place / 8] | mask : row[place / 8] & ~mask;
  }
}

void Frame::fill_with_noise(unsigned seed) {
  std::minstd_rand random(seed + 1);
  for (const Grid& grid : grids()) {
    for (int y = 0; y < grid.y.count; ++y) {
      for (int x = 0; x < grid.x.count; ++x) {
        set(grid, x, y, static_cast<int>(random() >> 8) & format.max_value());
      }
    }
  }
}

bool Frame::padding_is_intact() const {
  const Frame blank(format, layout.width, layout.height, padding);
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (blank.bytes[i] == poison && bytes[i] != poison) return false;
  }
  return true;
}

Frame output_for(const jinc::CameraPlan& plan, const Frame& input, int padding) {
  const int decimation = plan.options().decimation;
  jinc::PixelFormat format = input.format;
  if (plan.options().unpack) format.packing = Packing::plain;
  return {format, (input.layout.width + decimation - 1) / decimation,
          (input.layout.height + decimation - 1) / decimation, padding};
}

Frame filtered(const jinc::CameraPlan& plan, const Frame& input, int padding) {
  Frame output = output_for(plan, input, padding);
  // It holds anything, and is at an odd address.
  std::vector<std::byte> memory(plan.workspace_size(input.layout.width) + 1, Frame::poison);
  REQUIRE(filter_frame(plan, input.source(), output.view(), std::span(memory).subspan(1)) ==
          jinc::Status::ok);
  return output;
}

Frame filtered(const jinc::CameraOptions& options, const Frame& input, int padding) {
  const jinc::OwnedCameraPlan plan(options);
  REQUIRE(plan.status() == jinc::Status::ok);
  return filtered(plan.view(), input, padding);
}

std::vector<jinc::NamedFormat> distinct_formats() {
  std::vector<jinc::NamedFormat> formats{
      {"420mpeg2", {PixelLayout::planar, 8, Packing::plain, 2, 2, Siting::left}},
      {"420paldv", {PixelLayout::planar, 8, Packing::plain, 2, 2, Siting::top_left}},
      {"420p9", {PixelLayout::planar, 9, Packing::plain, 2, 2}},
      {"422p12", {PixelLayout::planar, 12, Packing::plain, 2, 1, Siting::left}},
      {"411", {PixelLayout::planar, 8, Packing::plain, 4, 1, Siting::left}},
      {"444p16", {PixelLayout::planar, 16}},
      {"444alpha", {PixelLayout::planar_alpha}},
      {"y16 big-endian", {PixelLayout::grey, 16, Packing::big_endian}},
      {"y210", {PixelLayout::yuyv, 10, Packing::high_aligned, 2, 1, Siting::left}}};
  for (const jinc::NamedFormat& named : jinc::named_formats()) {
    const auto same = [&](const jinc::NamedFormat& other) { return other.format == named.format; };
    if (std::none_of(formats.begin(), formats.end(), same)) formats.push_back(named);
  }
  return formats;
}

}  // namespace camera_test
