// The element in a pipeline that stays in the playing state.
#include <doctest/doctest.h>
#include <gst/app/app.h>

#include <string>

#include "camera/gstreamer/video.hpp"

using namespace jinc;
using namespace camera_test;

namespace {

class Pipeline {
 public:
  explicit Pipeline(const std::string& properties) {
    gst_init(nullptr, nullptr);
    const std::string text = "appsrc name=in format=time ! jinc name=filter " + properties +
                             " ! appsink name=out sync=false";
    pipeline_ = gst_parse_launch(text.c_str(), nullptr);
    REQUIRE(pipeline_ != nullptr);
    REQUIRE(gst_element_set_state(pipeline_, GST_STATE_PLAYING) != GST_STATE_CHANGE_FAILURE);
  }
  Pipeline(const Pipeline&) = delete;
  ~Pipeline() {
    gst_element_set_state(pipeline_, GST_STATE_NULL);
    gst_object_unref(pipeline_);
  }

  void set(const char* property, const char* value) {
    gst_util_set_object_arg(G_OBJECT(element("filter")), property, value);
  }

  /// Makes the caps of later frames smaller than their buffers.
  void hide(int columns, int rows) { hidden_columns_ = columns, hidden_rows_ = rows; }

  /// Whether the element offers and accepts these caps.
  std::pair<bool, bool> negotiates(const std::string& text) {
    GstCaps* caps = gst_caps_from_string(text.c_str());
    GstPad* pad = gst_element_get_static_pad(element("filter"), "sink");
    GstCaps* offered = gst_pad_query_caps(pad, caps);
    const std::pair<bool, bool> answer{!gst_caps_is_empty(offered),
                                       gst_pad_query_accept_caps(pad, caps)};
    gst_caps_unref(offered);
    gst_object_unref(pad);
    gst_caps_unref(caps);
    return answer;
  }

  /// The buffer has the frame's own size, strides and offsets, in a GstVideoMeta.
  void push(const Frame& frame, const char* format,
            GstVideoInterlaceMode mode = GST_VIDEO_INTERLACE_MODE_PROGRESSIVE, guint flags = 0) {
    info_ = video_info(format, frame.layout.width - hidden_columns_,
                       frame.layout.height - hidden_rows_);
    info_.interlace_mode = mode;
    GstCaps* caps = gst_video_info_to_caps(&info_);
    gst_app_src_set_caps(GST_APP_SRC(element("in")), caps);
    gst_caps_unref(caps);
    GstBuffer* buffer = gst_buffer_new_allocate(nullptr, frame.bytes.size(), nullptr);
    gst_buffer_fill(buffer, 0, frame.bytes.data(), frame.bytes.size());
    GST_BUFFER_FLAG_SET(buffer, flags);
    gsize offsets[max_planes];
    gint strides[max_planes];
    std::copy_n(frame.layout.offset.begin(), max_planes, offsets);
    std::copy_n(frame.layout.stride.begin(), max_planes, strides);
    gst_buffer_add_video_meta_full(buffer, GST_VIDEO_FRAME_FLAG_NONE, GST_VIDEO_INFO_FORMAT(&info_),
                                   frame.layout.width, frame.layout.height,
                                   plane_count(frame.format), offsets, strides);
    REQUIRE(gst_app_src_push_buffer(GST_APP_SRC(element("in")), buffer) == GST_FLOW_OK);
  }

  Frame pull(const PixelFormat& format) {
    GstSample* sample = gst_app_sink_try_pull_sample(GST_APP_SINK(element("out")), patience);
    REQUIRE(sample != nullptr);
    std::vector<std::byte> bytes(info_.size);
    CHECK(gst_buffer_extract(gst_sample_get_buffer(sample), 0, bytes.data(), info_.size) ==
          info_.size);
    gst_sample_unref(sample);
    Frame frame(format, info_.width, info_.height);
    copy_rows(format, view_of(info_, bytes.data()), frame.view());
    return frame;
  }

  /// Waits for a warning or an error, and returns its text.
  std::string complaint(GstMessageType type) {
    GstMessage* message = gst_bus_timed_pop_filtered(GST_ELEMENT_BUS(pipeline_), patience, type);
    REQUIRE(message != nullptr);
    GError* error = nullptr;
    (type == GST_MESSAGE_ERROR ? gst_message_parse_error : gst_message_parse_warning)(
        message, &error, nullptr);
    std::string text = error->message;
    g_error_free(error);
    gst_message_unref(message);
    return text;
  }

 private:
  static constexpr GstClockTime patience = 60 * GST_SECOND;

  GstElement* element(const char* name) {
    GstElement* found = gst_bin_get_by_name(GST_BIN(pipeline_), name);
    REQUIRE(found != nullptr);
    gst_object_unref(found);  // The pipeline keeps it.
    return found;
  }

  GstElement* pipeline_ = nullptr;
  GstVideoInfo info_{};
  int hidden_columns_ = 0;
  int hidden_rows_ = 0;
};

Frame padded_noise(const char* format, int width, int height) {
  Frame frame(find_format(format).value(), width, height, 9);
  frame.fill_with_noise(width);
  return frame;
}

}  // namespace

TEST_CASE("a property that changes while playing applies from the next frame") {
  const Frame input = padded_noise("nv12", 50, 22);
  Pipeline pipeline("");
  const auto next_frame_has = [&](const Design& design) {
    pipeline.push(input, "NV12");
    return pipeline.pull(input.format).bytes == filtered({input.format, design}, input).bytes;
  };
  CHECK(next_frame_has({Cutoff::nyquist(0.5), 21}));
  pipeline.set("cutoff", "0.25");
  CHECK(next_frame_has({Cutoff::nyquist(0.25), 41}));
  pipeline.set("size", "7");
  CHECK(next_frame_has({Cutoff::nyquist(0.25), 7}));
  pipeline.set("window", "none");
  CHECK(next_frame_has({Cutoff::nyquist(0.25), 7, Shape::circular, Window::none}));

  pipeline.set("size", "8");
  CHECK(next_frame_has({Cutoff::nyquist(0.25), 7, Shape::circular, Window::none}));
  CHECK(pipeline.complaint(GST_MESSAGE_WARNING) ==
        "the kernel size must be odd; keeping the previous filter");
  pipeline.set("size", "9");
  CHECK(next_frame_has({Cutoff::nyquist(0.25), 9, Shape::circular, Window::none}));
}

TEST_CASE("the format, the size and the interlacing can change while playing") {
  const Design design{Cutoff::nyquist(0.3), 9};
  Pipeline pipeline("cutoff=0.3 size=9");
  const Frame grey = padded_noise("grey", 21, 10);
  pipeline.push(grey, "GRAY8");
  CHECK(pipeline.pull(grey.format).bytes == filtered({grey.format, design}, grey).bytes);

  const Frame input = padded_noise("i420", 70, 24);
  const Frame whole = filtered({input.format, design}, input);
  const Frame fields =
      filtered({.format = input.format, .design = design, .interlaced = true}, input);
  pipeline.push(input, "I420", GST_VIDEO_INTERLACE_MODE_INTERLEAVED);
  CHECK(pipeline.pull(input.format).bytes == fields.bytes);
  pipeline.push(input, "I420", GST_VIDEO_INTERLACE_MODE_MIXED);
  CHECK(pipeline.pull(input.format).bytes == whole.bytes);
  pipeline.push(input, "I420", GST_VIDEO_INTERLACE_MODE_MIXED, GST_VIDEO_BUFFER_FLAG_INTERLACED);
  CHECK(pipeline.pull(input.format).bytes == fields.bytes);
}

TEST_CASE("of a buffer that is larger than its caps, only the picture is filtered") {
  for (const auto& [columns, rows] : {std::pair{0, 8}, {14, 0}, {13, 7}}) {
    const Frame buffer = padded_noise("nv12", 64, 32);
    Frame picture(buffer.format, 64 - columns, 32 - rows);
    FrameView<const std::byte> visible = buffer.source();
    visible.width -= columns;
    visible.height -= rows;
    copy_rows(buffer.format, visible, picture.view());

    Pipeline pipeline("cutoff=0.3 size=9");
    pipeline.hide(columns, rows);
    pipeline.push(buffer, "NV12");
    CHECK(pipeline.pull(buffer.format).bytes ==
          filtered({buffer.format, {Cutoff::nyquist(0.3), 9}}, picture).bytes);
  }
}

TEST_CASE("only the interlace modes that can be filtered are negotiated") {
  Pipeline pipeline("");
  const std::string caps = "video/x-raw,format=I420,width=64,height=32,framerate=25/1";
  CHECK(pipeline.negotiates(caps) == std::pair{true, true});
  for (const std::string mode : {"progressive", "interleaved", "mixed", "fields", "alternate"}) {
    const bool expected = mode != "fields" && mode != "alternate";
    INFO(mode);
    const std::string field = ",interlace-mode=" + mode;
    CHECK(pipeline.negotiates(caps + field) == std::pair{expected, expected});
  }
}

TEST_CASE("bad settings stop a pipeline from starting, and name the cause") {
  Pipeline pipeline("size=4");
  pipeline.push(padded_noise("grey", 8, 8), "GRAY8");
  CHECK(pipeline.complaint(GST_MESSAGE_ERROR) == "the kernel size must be odd");
}
