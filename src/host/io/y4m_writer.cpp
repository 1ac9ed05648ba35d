#include "io/y4m.hpp"
#include "io/y4m_alpha.hpp"

namespace jinc::io {
namespace {

class Y4mWriter final : public FrameWriter {
 public:
  Y4mWriter(OutputFile& output, const VideoInfo& info)
      : output_(output), has_alpha_(info.format.layout == PixelLayout::planar_alpha) {
    std::string header(y4m_signature);
    for (const std::string& tag : info.tags) {
      header += ' ';
      header += tag.front() == 'W'   ? 'W' + std::to_string(info.layout.width)
                : tag.front() == 'H' ? 'H' + std::to_string(info.layout.height)
                                     : tag;
    }
    output.write(header + '\n');
    output.flush();
  }

  void write(const Frame& frame) override {
    output_.write("FRAME" + frame.notes.tags + '\n');
    const std::span bytes(frame.bytes);
    alpha_.clear();
    if (has_alpha_ && frame.notes.studio_alpha) {
      alpha_.assign(alpha_plane(bytes).begin(), alpha_plane(bytes).end());
      to_studio_range(alpha_);
    }
    output_.write(bytes.first(bytes.size() - alpha_.size()));
    output_.write(alpha_);
    output_.flush();
  }

 private:
  OutputFile& output_;
  bool has_alpha_;
  std::vector<std::byte> alpha_;
};

}  // namespace

std::unique_ptr<FrameWriter> make_y4m_writer(OutputFile& output, const VideoInfo& info) {
  return std::make_unique<Y4mWriter>(output, info);
}

}  // namespace jinc::io
