#include "fuzzing.hpp"
#include "io/y4m.hpp"

using namespace jinc;
using test::expect;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  io::InputFile input("input", test::as_text(data, size));
  try {
    const auto reader = io::make_y4m_reader(input);
    const PixelFormat& format = reader->info().format;
    const FrameLayout& layout = reader->info().layout;
    expect(validate(format) == Status::ok);
    for (const std::string& tag : reader->info().tags) expect(!tag.empty());
    for (io::Frame frame; reader->read(frame);) {
      const auto view = layout.view(frame.bytes.data());
      const int last = plane_count(format) - 1;
      const std::byte* last_row = view.row(last, plane_rows(format, last, view.height) - 1);
      expect(last_row + row_bytes(format, last, view.width) == &frame.bytes.back() + 1);
    }
    expect(input.at_end());
  } catch (const io::DataError&) {
    // The one right way to fail.
  }
  return 0;
}
