#include <algorithm>
#include <utility>

#include "io/limits.hpp"
#include "io/text.hpp"
#include "io/y4m.hpp"
#include "io/y4m_alpha.hpp"

namespace jinc::io {
namespace {

constexpr std::string_view frame_marker = "FRAME";

std::vector<std::string> split_tags(std::string_view line) {
  std::vector<std::string> tags;
  while (!line.empty()) {
    const std::size_t length = std::min(line.find_first_of(" \r"), line.size());
    if (length > 0) tags.emplace_back(line.substr(0, length));
    line.remove_prefix(std::min(length + 1, line.size()));
  }
  return tags;
}

/// What follows `key` in the last tag that starts with it.
std::optional<std::string> find_tag(const std::vector<std::string>& tags, std::string_view key) {
  const auto found = std::find_if(tags.rbegin(), tags.rend(),
                                  [&](const std::string& tag) { return tag.starts_with(key); });
  if (found == tags.rend()) return std::nullopt;
  return found->substr(key.size());
}

/// Such as 420mpeg2, 422p10 or mono16.
std::optional<PixelFormat> parse_chroma(std::string_view text) {
  const auto planar = [](int step_x, int step_y, Siting siting) {
    return PixelFormat{PixelLayout::planar, 8, Packing::plain, step_x, step_y, siting};
  };
  if (text == "420jpeg") return planar(2, 2, Siting::centered);
  if (text == "420mpeg2") return planar(2, 2, Siting::left);
  if (text == "420paldv") return planar(2, 2, Siting::top_left);
  if (text == "444alpha") return PixelFormat{.layout = PixelLayout::planar_alpha};

  const std::pair<std::string_view, PixelFormat> families[] = {
      {"mono", {}},
      {"420", planar(2, 2, Siting::centered)},
      {"422", planar(2, 1, Siting::left)},
      {"411", planar(4, 1, Siting::left)},
      {"444", planar(1, 1, Siting::centered)}};
  for (auto [prefix, format] : families) {
    if (!text.starts_with(prefix)) continue;
    text.remove_prefix(prefix.size());
    if (text.empty()) return format;
    if (text.starts_with('p')) text.remove_prefix(1);
    format.bits = parse_int(text).value_or(0);
    if (validate(format) == Status::ok) return format;
    break;
  }
  return std::nullopt;
}

class Y4mReader final : public FrameReader {
 public:
  explicit Y4mReader(InputFile& input) : input_(input) {
    if (!input.starts_with(y4m_signature)) throw input.error("not a Y4M stream");
    info_.tags = split_tags(rest_of_line(y4m_signature));
    const std::string chroma =
        find_tag(info_.tags, "C").value_or(find_tag(info_.tags, "XYSCSS=").value_or("420jpeg"));
    const std::optional<PixelFormat> format = parse_chroma(lower_case(chroma));
    if (!format) throw input.error("unknown Y4M chroma format " + excerpt(chroma));
    info_.format = *format;
    // XYSCSS is FFmpeg's mark.
    studio_alpha_ = format->layout == PixelLayout::planar_alpha &&
                    !find_tag(info_.tags, "XYSCSS=") &&
                    find_tag(info_.tags, "XCOLORRANGE=") != "FULL";

    interlacing_ = find_tag(info_.tags, "I").value_or("p");
    if (interlacing_.size() != 1 || interlacing_.find_first_not_of("ptbm?") == 0) {
      throw input.error("unknown Y4M interlacing " + excerpt(interlacing_));
    }

    const int width = dimension("W", "width", max_width);
    const int height = dimension("H", "height", max_height);
    check_size(input.name(), "one frame", row_bytes(*format, 0, width) * std::uint64_t(height));
    info_.layout = frame_layout(*format, width, height);
    if (info_.layout.status != Status::ok) throw input.error(message(info_.layout.status));
    check_size(input.name(), "one frame", info_.layout.size);
  }

  const VideoInfo& info() const override { return info_; }

  bool read(Frame& frame) override {
    skip_padding_and_headers();
    if (input_.at_end()) return false;
    const std::string number = std::to_string(++frames_);
    if (!frame_marker.starts_with(input_.peek(frame_marker.size()))) {
      throw input_.error("frame " + number +
                         " does not start with FRAME, so the header's size or format is wrong" +
                         odd_width_hint());
    }
    frame.notes.tags = rest_of_line(frame_marker);
    read_interlacing(frame);
    const std::size_t size = info_.layout.size;
    if (const std::size_t got = input_.read_growing(frame.bytes, size); got < size) {
      throw input_.error("truncated: frame " + number + " has " + std::to_string(got) + " of its " +
                         std::to_string(size) + " bytes" + odd_width_hint());
    }
    const std::span<std::byte> alpha = alpha_plane(std::span(frame.bytes));
    frame.notes.studio_alpha = studio_alpha_ = studio_alpha_ && fits_studio_range(alpha);
    if (studio_alpha_) to_full_range(alpha);
    return true;
  }

 private:
  /// Recorders pad frames to their block size, and streams that were joined repeat their header.
  void skip_padding_and_headers() {
    for (;;) {
      const std::uint64_t start = input_.position();
      while (input_.peek_at(0) == 0 || is_space(input_.peek_at(0))) input_.skip(1);
      if (input_.position() > start && !std::exchange(has_padding_, true)) {
        warn(input_.name(), std::to_string(input_.position() - start) + " bytes after frame " +
                                std::to_string(frames_) +
                                " are skipped; they are padding, or the header is wrong");
      }
      if (input_.peek_at(0) != y4m_signature[0] || !input_.starts_with(y4m_signature)) return;
      if (split_tags(rest_of_line(y4m_signature)) != info_.tags) {
        throw input_.error("a second stream with another header follows frame " +
                           std::to_string(frames_) + "; filter each on its own");
      }
    }
  }

  std::string rest_of_line(std::string_view marker) {
    input_.skip(input_.peek(marker.size()).size());
    std::string line;
    for (int c = input_.get(); c != '\n'; c = input_.get()) {
      if (c == InputFile::end) throw input_.error("truncated: the input ends within a header");
      if (line.size() >= max_header_bytes) throw header_too_long(input_.name());
      line += static_cast<char>(c);
    }
    return line;
  }

  int dimension(const char* key, const std::string& what, int limit) const {
    const std::optional<std::string> text = find_tag(info_.tags, key);
    if (!text) throw input_.error("the Y4M header has no " + what);
    return checked_count(input_.name(), what, whole_number(input_.name(), what, *text), limit);
  }

  void read_interlacing(Frame& frame) const {
    frame.interlaced = frame.chroma_interlaced = interlacing_ == "t" || interlacing_ == "b";
    if (interlacing_ != "m") return;
    // In a mixed stream, the letters of a frame's I tag say how it is shown, whether its fields
    // were taken at different times, and whether chroma was subsampled field by field.
    const std::string tag = find_tag(split_tags(frame.notes.tags), "I").value_or("");
    if (tag.size() != 3 || (tag[1] != 'i' && tag[1] != 'p')) {
      throw input_.error("frame " + std::to_string(frames_) +
                         " of a mixed stream does not say whether it is interlaced");
    }
    frame.interlaced = tag[1] == 'i';
    const bool chroma_has_own_rows = info_.format.chroma_step_y > 1 && tag[2] != '?';
    frame.chroma_interlaced = chroma_has_own_rows ? tag[2] == 'i' : frame.interlaced;
  }

  std::string odd_width_hint() const {
    const PixelFormat& format = info_.format;
    if (format.bits == 8 || format.chroma_step_x == 1 || info_.layout.width % 2 == 0) return {};
    return " (FFmpeg 5 writes chroma rows a byte short at odd widths above 8 bits)";
  }

  InputFile& input_;
  VideoInfo info_;
  std::string interlacing_;
  std::uint64_t frames_ = 0;
  bool studio_alpha_ = false;  ///< Until a sample outside that range shows otherwise.
  bool has_padding_ = false;
};

}  // namespace

std::unique_ptr<FrameReader> make_y4m_reader(InputFile& input) {
  return std::make_unique<Y4mReader>(input);
}

}  // namespace jinc::io
