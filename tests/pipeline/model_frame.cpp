#include "pipeline/model_frame.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "support/images.hpp"

namespace pipeline_test {

using namespace jinc;

namespace {

bool is_565(const FrameFormat& format) {
  return format.encoding == Encoding::rgb565 || format.encoding == Encoding::rgb565_big_endian;
}

Axis chroma_axis(int size, int step, bool centered) {
  return {(size + step - 1) / step, step, centered ? (step - 1) / 2.0 : 0};
}

}  // namespace

Frame::Frame(const FrameFormat& frame_format, FrameSize frame_size)
    : format(frame_format), size(frame_size), layout{Status::ok, size.width, size.height} {
  add_places();
  std::array<int, max_planes> rows{};
  for (Place& place : places_) {
    const int top = (1 << bits_of(place) % 32) - 1;
    const double step = (top + 1) / 256.0;
    const bool limited = format.range == ColorRange::limited;
    const int white = format.max_value != 0 ? format.max_value : top;
    place.scale = {0, top == 0 ? 1.0 : white, white};
    if (place.role == Role::light && limited) place.scale = {16 * step, 219 * step, top};
    if (place.role == Role::cb || place.role == Role::cr)
      place.scale = {128 * step, limited ? 224 * step : top, top};
    rows[place.plane] = place.y.count;
    for (int bit = 0; bit < bits_of(place); ++bit) {
      layout.stride[place.plane] = std::max<std::ptrdiff_t>(
          layout.stride[place.plane], bit_place(place, place.x.count - 1, bit) / 8 + 1);
    }
  }
  // The last pair is whole.
  if (format.pixels.layout == PixelLayout::uyvy && size.width % 2 != 0)
    layout.stride[0] += format.pixels.bits > 8 ? 2 : 1;
  for (int plane = 0; plane < max_planes; ++plane) {
    layout.offset[plane] = layout.size;
    layout.size += layout.stride[plane] * rows[plane];
  }
  bytes.resize(layout.size);
}

void Frame::add_places() {
  const PixelFormat& pixels = format.pixels;
  const Axis x{size.width};
  const Axis y{size.height};
  const Axis cx = chroma_axis(size.width, pixels.chroma_step_x, pixels.siting == Siting::centered);
  const Axis cy = chroma_axis(size.height, pixels.chroma_step_y, pixels.siting != Siting::top_left);
  const int cb = format.order == ChannelOrder::swapped ? 1 : 0;
  const auto yuv = [&](int luma_first, int luma_stride, int plane, int first, int gap, int stride) {
    const int planes = gap == 0 ? 1 : 0;
    places_ = {{Role::light, x, y, 0, luma_first, luma_stride},
               {Role::cb, cx, cy, plane + planes * cb, first + gap * cb, stride},
               {Role::cr, cx, cy, plane + planes * (1 - cb), first + gap * (1 - cb), stride}};
  };
  switch (pixels.layout) {
    case PixelLayout::planar: return yuv(0, 1, 1, 0, 0, 1);
    case PixelLayout::planar_alpha:
      yuv(0, 1, 1, 0, 0, 1);
      return places_.push_back({Role::alpha, x, y, 3});
    case PixelLayout::semi_planar: return yuv(0, 1, 1, 0, 1, 2);
    case PixelLayout::yuyv: return yuv(0, 2, 0, 1, 2, 4);
    case PixelLayout::uyvy: return yuv(1, 2, 0, 0, 2, 4);
    default: break;
  }
  const bool rgb = pixels.layout == PixelLayout::rgb;
  const int colors = rgb ? 3 : format.channels;
  const int stride = colors + (format.extra == ExtraChannel::none ? 0 : 1);
  const bool first =
      format.extra == ExtraChannel::alpha_first || format.extra == ExtraChannel::padding_first;
  for (int c = 0; c < colors; ++c)
    places_.push_back(
        {Role::light, x, y, 0, (rgb && cb == 1 ? 2 - c : c) + (first ? 1 : 0), stride});
  if (stride == colors) return;
  const bool alpha =
      format.extra == ExtraChannel::alpha_first || format.extra == ExtraChannel::alpha_last;
  places_.push_back({alpha ? Role::alpha : Role::padding, x, y, 0, first ? 0 : colors, stride});
}

int Frame::bits_of(const Place& place) const {
  if (is_565(format)) return place.first == 1 ? 6 : 5;
  return format.encoding == Encoding::float32 ? 32 : format.pixels.bits;
}

/// Counts a row's bits from the lowest of its first byte.
int Frame::bit_place(const Place& place, int i, int bit) const {
  if (is_565(format)) {
    const int in_word = std::array{11, 5, 0}[place.first] + bit;
    return 16 * i + (format.encoding == Encoding::rgb565 ? in_word : (in_word + 8) % 16);
  }
  const int sample = place.first + i * place.stride;
  const int bits = bits_of(place);
  if (bits == 8 || bits == 32) return bits * sample + bit;
  switch (format.pixels.packing) {
    case Packing::plain: return 16 * sample + bit;
    case Packing::high_aligned: return 16 * sample + bit + 16 - bits;
    case Packing::big_endian: return 16 * sample + (bit + 8) % 16;
    case Packing::mipi: break;
  }
  const int low = bits - 8;
  const int group = 8 / low;
  const int start = sample / group * (group + 1);
  if (bit < low) return 8 * (start + group) + sample % group * low + bit;
  return 8 * (start + sample % group) + bit - low;
}

double Frame::get(std::size_t channel, int i, int j) const {
  const Place& place = places_[channel];
  const std::byte* row = source().row(place.plane, j);
  std::uint32_t sample = 0;
  for (int bit = 0; bit < bits_of(place); ++bit) {
    const int at = bit_place(place, i, bit);
    sample |= (static_cast<std::uint32_t>(row[at / 8]) >> at % 8 & 1) << bit;
  }
  if (place.scale.largest == 0) return std::bit_cast<float>(sample);
  return (sample - place.scale.zero) / place.scale.span;
}

void Frame::set(std::size_t channel, int i, int j, double value) {
  const Place& place = places_[channel];
  const auto [zero, span, largest] = place.scale;
  const std::uint32_t sample =
      largest == 0 ? std::bit_cast<std::uint32_t>(static_cast<float>(value))
                   : std::lround(std::clamp<double>(zero + span * value, 0, largest));
  std::byte* row = view().row(place.plane, j);
  for (int bit = 0; bit < bits_of(place); ++bit) {
    const int at = bit_place(place, i, bit);
    const std::byte mask = std::byte{1} << at % 8;
    row[at / 8] = (sample >> bit & 1) != 0 ? row[at / 8] | mask : row[at / 8] & ~mask;
  }
}

std::vector<Channel> Frame::channels() const {
  std::vector<Channel> all;
  for (const Place& place : places_) {
    Channel channel{place.role, place.x, place.y};
    for (int j = 0; j < place.y.count; ++j) {
      for (int i = 0; i < place.x.count; ++i) channel.at(i, j) = get(all.size(), i, j);
    }
    all.push_back(channel);
  }
  return all;
}

void Frame::fill_with_noise(unsigned seed) {
  test::Random random(seed);
  paint([&](const Channel& channel, std::size_t /*index*/, double /*x*/, double /*y*/) {
    return channel.is_chroma() ? 0.24 * random.unit() - 0.12 : 0.3 + 0.4 * random.unit();
  });
}

std::array<std::span<std::byte>, max_planes> Frame::rows(int y) {
  std::array<std::span<std::byte>, max_planes> all{};
  for (const Place& place : places_) {
    if (y % place.y.step != 0) continue;
    all[place.plane] = {view().row(place.plane, y / place.y.step),
                        static_cast<std::size_t>(layout.stride[place.plane])};
  }
  return all;
}

FrameFormat named(const char* name, ColorRange range) {
  FrameFormat format = frame_format(name).value();
  const bool yuv = format.pixels.layout >= PixelLayout::planar;
  if (range != ColorRange::unspecified) format.range = range;
  if (format.range == ColorRange::unspecified)
    format.range = yuv ? ColorRange::limited : ColorRange::full;
  if (format.matrix == ColorMatrix::unspecified) format.matrix = ColorMatrix::bt601;
  return format;
}

const std::vector<std::pair<const char*, FrameFormat>>& varied_formats() {
  static const auto formats = [] {
    std::vector<std::pair<const char*, FrameFormat>> all;
    for (const char* name :
         {"grey",      "y10p",     "y12be",   "greyf32", "ya8",     "rgb24",   "bgr24",
          "rgb565",    "bgr565be", "rgba",    "abgr",    "bgrx",    "xrgb",    "rgb48be",
          "rgba64",    "rgbf32",   "rgbaf32", "nv12",    "nv61",    "p010",    "yv12",
          "yuyv",      "vyuy",     "y210",    "yuv411p", "yuv440p", "yuv444p", "yuvj420p",
          "yuv422p12", "yuva420p", "yuva444p"}) {
      all.emplace_back(name, named(name));
    }
    all.emplace_back("limited grey", named("grey", ColorRange::limited));
    all.emplace_back("RGB up to 1000", named("rgb48")).second.max_value = 1000;
    all.emplace_back("grey up to 100", named("grey")).second.max_value = 100;
    FrameFormat& hd = all.emplace_back("left-sited BT.709", named("i420")).second;
    hd.matrix = ColorMatrix::bt709;
    hd.pixels.siting = Siting::left;
    FrameFormat& uhd =
        all.emplace_back("full BT.2020", named("yuv420p10", ColorRange::full)).second;
    uhd.matrix = ColorMatrix::bt2020;
    uhd.pixels.siting = Siting::top_left;
    return all;
  }();
  return formats;
}

Frame blank_output(const Pipeline& pipeline) {
  return {pipeline.options().destination.value(), pipeline.options().destination_size};
}

Frame run(const Pipeline& pipeline, const Frame& input) {
  Frame output = blank_output(pipeline);
  std::vector<std::byte> memory(pipeline.workspace_size() + 1, std::byte{0xA5});
  REQUIRE(pipeline.run(input.source(), output.view(), std::span(memory).subspan(1)) == Status::ok);
  return output;
}

Frame run(PipelineOptions options, const Frame& input) {
  options.source = input.format;
  options.source_size = input.size;
  const OwnedPipeline pipeline(options);
  REQUIRE(pipeline.status() == Status::ok);
  return run(pipeline.view(), input);
}

}  // namespace pipeline_test
