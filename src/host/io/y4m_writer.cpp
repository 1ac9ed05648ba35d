#include "io/y4m.hpp"

namespace jinc::io {
namespace {

class Y4mWriter final : public FrameWriter {
 public:
  Y4mWriter(OutputFile& output, const VideoInfo& info) : output_(output) {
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
    output_.write("FRAME" + frame.tags + '\n');
    output_.write(frame.bytes);
    output_.flush();
  }

 private:
  OutputFile& output_;
};

}  // namespace

std::unique_ptr<FrameWriter> make_y4m_writer(OutputFile& output, const VideoInfo& info) {
  return std::make_unique<Y4mWriter>(output, info);
}

}  // namespace jinc::io
