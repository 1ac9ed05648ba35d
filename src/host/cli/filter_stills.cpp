#include "cli/image_filter.hpp"
#include "cli/progress.hpp"
#include "io/row_order.hpp"

namespace jinc::cli {
namespace {

class FilteringWriter final : public io::ImageWriter {
 public:
  explicit FilteringWriter(const FilterJob& job) : job_(job), next_(job.open_image_writer()) {}

  void begin_image(const io::ImageInfo& info) override {
    // Planning can take longer than filtering, so a run of like images shares one filter.
    if (filter_ && !filter_->suits(info)) filter_.reset();
    info_ = info;
    io::ImageInfo result = info;
    result.width = decimated_size(info.width, job_.arguments.decimation);
    result.height = decimated_size(info.height, job_.arguments.decimation);
    next_->begin_image(result);
  }

  void write_row(std::span<const std::byte> row) override {
    // Not before a row has arrived, so that a header alone cannot claim a workspace.
    if (!filter_) filter_.emplace(job_, info_);
    filter_->push(row, [this](std::span<const std::byte> output) { next_->write_row(output); });
  }

  void end_image() override { next_->end_image(); }

 private:
  const FilterJob& job_;
  std::unique_ptr<io::ImageWriter> next_;
  io::ImageInfo info_;
  std::optional<ImageFilter> filter_;
};

}  // namespace

void filter_stills(const FilterJob& job) {
  const auto reader = io::open_image_reader(job.input, job.input_format,
                                            {.skip_damaged = job.arguments.skip_damaged});
  FilteringWriter filter(job);
  io::RowOrder rows(job.input.name(), filter);
  Progress progress;
  std::vector<std::byte> row;
  for (std::uint64_t image = 1; const auto info = reader->next_image(); ++image) {
    // A mirrored kernel filters bottom-up rows as they come, but a decimation grid starts at the
    // top.
    rows.begin_image(*info, info->bottom_up && job.arguments.decimation == 1);
    row.resize(info->row_bytes());
    for (int y = 0; y < info->height; ++y) {
      reader->read_row(row);
      rows.write_row(row);
      image == 1 ? progress.update("row", y + 1, info->height) : progress.update("image", image, 0);
    }
    rows.end_image();
  }
}

}  // namespace jinc::cli
