// The element between caps that differ, beside the library and videoconvertscale's two halves.
#include <doctest/doctest.h>
#include <gst/app/gstappsink.h>
#include <gst/video/video.h>

#include <string>
#include <vector>

#include "jinc/pipeline_owning.hpp"

namespace {

using jinc::FrameSize;

struct Picture {
  GstVideoInfo info{};
  std::vector<std::byte> bytes;

  template <class Byte>
  jinc::FrameView<Byte> view() {
    jinc::FrameView<Byte> frame{info.width, info.height};
    for (guint plane = 0; plane < GST_VIDEO_INFO_N_PLANES(&info); ++plane) {
      frame.data[plane] = bytes.data() + info.offset[plane];
      frame.stride[plane] = info.stride[plane];
    }
    return frame;
  }
  int sample(int x, int y, int component) const {
    return static_cast<int>(bytes[GST_VIDEO_INFO_COMP_OFFSET(&info, component) +
                                  y * GST_VIDEO_INFO_COMP_STRIDE(&info, component) +
                                  x * GST_VIDEO_INFO_COMP_PSTRIDE(&info, component)]);
  }
};

/// The first frame of colour bars with these caps, after the rest of a launch line.
Picture first_frame(const std::string& caps, const std::string& rest) {
  gst_init(nullptr, nullptr);
  const std::string line = "videotestsrc num-buffers=1 pattern=smpte75 ! video/x-raw," + caps +
                           rest + " ! appsink name=out sync=false";
  INFO(line);
  GstElement* pipeline = gst_parse_launch(line.c_str(), nullptr);
  REQUIRE(pipeline != nullptr);
  GstElement* sink = gst_bin_get_by_name(GST_BIN(pipeline), "out");
  gst_element_set_state(pipeline, GST_STATE_PLAYING);
  GstSample* sample = gst_app_sink_try_pull_sample(GST_APP_SINK(sink), 20 * GST_SECOND);
  REQUIRE(sample != nullptr);
  Picture picture;
  REQUIRE(gst_video_info_from_caps(&picture.info, gst_sample_get_caps(sample)));
  picture.bytes.resize(picture.info.size);
  gst_buffer_extract(gst_sample_get_buffer(sample), 0, picture.bytes.data(), picture.bytes.size());
  gst_sample_unref(sample);
  gst_element_set_state(pipeline, GST_STATE_NULL);
  gst_object_unref(sink);
  gst_object_unref(pipeline);
  return picture;
}

}  // namespace

TEST_CASE("what the caps leave open is settled as videoscale settles it") {
  for (const auto& [from, to] :
       {std::pair{"width=160,height=120", "width=80"},
        {"width=160,height=120", "height=300"},
        {"width=160,height=120", "width=64,height=64"},
        {"width=160,height=120", "width=[1,100]"},
        {"width=160,height=120", "framerate=30/1"},
        {"width=90,height=72,pixel-aspect-ratio=16/15", "pixel-aspect-ratio=1/1"},
        {"width=90,height=72,pixel-aspect-ratio=16/15", "width=48,pixel-aspect-ratio=1/1"}}) {
    const std::string caps = std::string("format=I420,") + from;
    const std::string wanted = to;
    INFO(caps, " to ", wanted);
    const auto settled = [&](const std::string& element) {
      return first_frame(caps, (" ! " + element).append(" ! video/x-raw,").append(wanted)).info;
    };
    const GstVideoInfo ours = settled("jinc"), theirs = settled("videoscale");
    CHECK(GST_VIDEO_INFO_FORMAT(&ours) == GST_VIDEO_FORMAT_I420);
    // With one side given and any pixels allowed, videoscale keeps the other side and bends the
    // pixels. Ours stay square. The picture's shape is alike.
    const std::string given = to;
    const bool has_a_choice = given.find(',') == given.npos || given.ends_with(']');
    const FrameSize size{ours.width, ours.height};
    if (has_a_choice && given.find("pixel") == given.npos) {
      CHECK(ours.par_n == ours.par_d);
    } else {
      CHECK(size == FrameSize{theirs.width, theirs.height});
    }
    CHECK(ours.width * ours.par_n * theirs.height * theirs.par_d ==
          theirs.width * theirs.par_n * ours.height * ours.par_d);
  }
}

TEST_CASE("of several formats it takes the one that loses least") {
  const auto chosen = [](const std::string& from, const std::string& choices) {
    const Picture picture = first_frame("width=16,height=16,format=" + from,
                                        " ! jinc ! video/x-raw,format={" + choices + "}");
    return std::string(GST_VIDEO_INFO_NAME(&picture.info));
  };
  CHECK(chosen("YUY2", "GRAY8,I420,Y42B,RGB") == "Y42B");
  CHECK(chosen("RGBA", "RGB,BGRA") == "BGRA");
  CHECK(chosen("NV12", "I420,NV12") == "NV12");
}

TEST_CASE("a resize gives the library's pixels, on any number of threads") {
  const std::string caps = "format=NV12,width=160,height=120,colorimetry=bt709,chroma-site=mpeg2";
  Picture source = first_frame(caps, "");
  jinc::PipelineOptions options{.source = jinc::frame_format("nv12").value(),
                                .source_size = {160, 120},
                                .destination = jinc::frame_format("bgra"),
                                .destination_size = {52, 52},
                                .resize = jinc::Resize{jinc::ResizeFilter::lanczos2, 1.1, 0.5}};
  options.source.matrix = jinc::ColorMatrix::bt709;
  options.source.pixels.siting = jinc::Siting::left;
  for (const auto& [fit, properties] : {std::pair{jinc::Fit::contain, "n-threads=3"},
                                        {jinc::Fit::cover, "fit=cover n-threads=0"},
                                        {jinc::Fit::stretch, "fit=stretch"}}) {
    const Picture got = first_frame(
        caps, std::string(" ! jinc filter=lanczos2 blur=1.1 anti-ringing=0.5 ") + properties +
                  " ! video/x-raw,format=BGRA,width=52,height=52,pixel-aspect-ratio=1/1");
    options.resize->fit = fit;
    const jinc::OwnedPipeline pipeline(options);
    Picture wanted{got.info, std::vector<std::byte>(got.bytes.size())};
    std::vector<std::byte> workspace(pipeline.view().workspace_size());
    REQUIRE(pipeline.view().run(source.view<const std::byte>(), wanted.view<std::byte>(),
                                workspace) == jinc::Status::ok);
    CHECK(got.bytes == wanted.bytes);
  }
}

TEST_CASE("bars are as wide as videoscale's when the pixels change shape") {
  const auto bar = [](const std::string& element) {
    const Picture picture =
        first_frame("format=RGB,width=90,height=72,pixel-aspect-ratio=16/15",
                    " ! " + element + " ! video/x-raw,width=128,height=72,pixel-aspect-ratio=1/1");
    int x = 0;
    while (picture.sample(x, 10, 1) == 0) ++x;
    return x;
  };
  CHECK(bar("jinc") == bar("videoscale"));
}

TEST_CASE("every format has the test card's colours, on the way in and on the way out") {
  gst_init(nullptr, nullptr);
  GstElement* element = gst_element_factory_make("jinc", nullptr);
  GstCaps* caps = gst_pad_get_pad_template_caps(GST_PAD(element->sinkpads->data));
  const GValue* formats = gst_structure_get_value(gst_caps_get_structure(caps, 0), "format");
  REQUIRE(gst_value_list_get_size(formats) > 30);
  for (guint i = 0; i < gst_value_list_get_size(formats); ++i) {
    const std::string format = g_value_get_string(gst_value_list_get_value(formats, i));
    INFO(format);
    const std::string size = "width=224,height=8,format=";
    const std::string as_rgb = " ! videoconvert dither=none ! video/x-raw,format=RGB";
    const Picture wanted = format.starts_with("GRAY") ? first_frame(size + format, as_rgb)
                                                      : first_frame(size + "RGB", "");
    const Picture read =
        first_frame(size + format, " ! jinc low-pass=false ! video/x-raw,format=RGB");
    const Picture written = first_frame(
        size + "RGB", (" ! jinc ! video/x-raw,width=112,format=" + format).append(as_rgb));
    // RGB16 has 5 bits, and videoconvert's own way from YUV is up to 5 levels off.
    const bool is_coarse = format == "RGB16" || format == "BGR16";
    for (int at = 0; at < 7 * 3; ++at) {
      const int x = 16 + at / 3 * 32;
      CHECK(std::abs(read.sample(x, 4, at % 3) - wanted.sample(x, 4, at % 3)) <=
            (is_coarse ? 8 : 3));
      if (!format.starts_with("GRAY"))
        CHECK(std::abs(written.sample(x / 2, 2, at % 3) - wanted.sample(x, 4, at % 3)) <=
              (is_coarse ? 8 : 6));
    }
  }
  gst_caps_unref(caps);
  gst_object_unref(gst_object_ref_sink(element));
}
