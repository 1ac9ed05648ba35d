#include <stdexcept>
#include <string>
#include <zimg++.hpp>

#include "resize/resizing.hpp"
#include "timed_backend.hpp"

extern "C" {
#include <libswscale/swscale.h>
}

namespace jinc::bench {
namespace {

struct GreyFrames {
  AlignedFrame source, destination;

  explicit GreyFrames(const Resizing& resizing)
      : source({}, resizing.from), destination({}, resizing.to) {}
};

zimgxx::zimage_format zimg_grey(FrameSize size) {
  zimgxx::zimage_format format;
  format.width = static_cast<unsigned>(size.width);
  format.height = static_cast<unsigned>(size.height);
  format.pixel_type = ZIMG_PIXEL_BYTE;
  format.pixel_range = ZIMG_RANGE_FULL;
  return format;
}

}  // namespace

ResizeJob zimg_job(const Resizing& resizing) try {
  zimgxx::zfilter_graph_builder_params parameters;
  parameters.resample_filter = ZIMG_RESIZE_LANCZOS;
  parameters.filter_param_a = 3;
  parameters.cpu_type = timed_backend() == Backend::avx512 ? ZIMG_CPU_AUTO_64B : ZIMG_CPU_AUTO;
  const auto graph = std::make_shared<zimgxx::FilterGraph>(
      zimgxx::FilterGraph::build(zimg_grey(resizing.from), zimg_grey(resizing.to), &parameters));
  const auto frames = std::make_shared<GreyFrames>(resizing);
  const auto scratch = std::make_shared<AlignedFrame>(
      FrameFormat{}, FrameSize{1024, static_cast<int>(graph->get_tmp_size() / 1024) + 1});
  return [graph, frames, scratch] {
    const auto describe = [](auto& buffer, const AlignedFrame& frame) {
      buffer.data(0) = frame.view().data[0];
      buffer.stride(0) = frame.view().stride[0];
      buffer.mask(0) = ZIMG_BUFFER_MAX;
    };
    zimgxx::zimage_buffer_const source;
    zimgxx::zimage_buffer destination;
    describe(source, frames->source);
    describe(destination, frames->destination);
    graph->process(source, destination, scratch->view().data[0]);
  };
} catch (const zimgxx::zerror& error) {
  throw std::runtime_error(std::string("zimg: ") + error.msg);
}

ResizeJob swscale_job(const Resizing& resizing) {
  const std::shared_ptr<SwsContext> context(
      sws_getContext(resizing.from.width, resizing.from.height, AV_PIX_FMT_GRAY8, resizing.to.width,
                     resizing.to.height, AV_PIX_FMT_GRAY8, SWS_LANCZOS, nullptr, nullptr, nullptr),
      sws_freeContext);
  const auto frames = std::make_shared<GreyFrames>(resizing);
  return [context, frames] {
    const FrameView<std::byte>&from = frames->source.view(), &to = frames->destination.view();
    const std::uint8_t* const source[4] = {reinterpret_cast<std::uint8_t*>(from.data[0])};
    std::uint8_t* const destination[4] = {reinterpret_cast<std::uint8_t*>(to.data[0])};
    const int source_stride[4] = {static_cast<int>(from.stride[0])};
    const int destination_stride[4] = {static_cast<int>(to.stride[0])};
    sws_scale(context.get(), source, source_stride, 0, from.height, destination,
              destination_stride);
  };
}

}  // namespace jinc::bench
