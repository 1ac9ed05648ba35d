// jinc._core. It takes buffers and not NumPy's own types, so one build suits every NumPy release.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "jinc/threads.hpp"
#include "planned.hpp"

namespace py = pybind11;

namespace jinc::python {
namespace {

using choice::require;

/// Whether the axes from `first` on are one run of bytes.
bool is_dense(const py::buffer_info& buffer, py::ssize_t first) {
  py::ssize_t bytes = buffer.itemsize;
  for (py::ssize_t axis = buffer.ndim - 1; axis >= first; bytes *= buffer.shape[axis--]) {
    if (buffer.shape[axis] != 1 && buffer.strides[axis] != bytes) return false;
  }
  return true;
}

template <class Byte>
std::span<Byte> bytes_of(const py::buffer_info& buffer) {
  if (!is_dense(buffer, 0)) throw io::UsageError("the bytes of a row or frame must be contiguous");
  return {static_cast<Byte*>(buffer.ptr), static_cast<std::size_t>(buffer.size * buffer.itemsize)};
}

/// A buffer of one axis is a frame's bytes, and any other has a row at each index of its first.
template <class Byte>
FrameView<Byte> frame_of(const py::buffer_info& buffer, const detail::FrameShape& shape,
                         const FrameLayout& layout) {
  if (buffer.ndim <= 1) {
    const std::span<Byte> bytes = bytes_of<Byte>(buffer);
    if (layout.size == 0 || bytes.size() != layout.size) require(Status::frame_size_mismatch);
    return layout.view(bytes.data());
  }
  const auto row_bytes = static_cast<py::ssize_t>(shape.row_bytes[0]);
  if (shape.planes != 1 || buffer.shape[0] != shape.size.height || !is_dense(buffer, 1) ||
      buffer.size * buffer.itemsize != row_bytes * shape.size.height) {
    require(Status::frame_size_mismatch);
  }
  return {shape.size.width,
          shape.size.height,
          {static_cast<Byte*>(buffer.ptr)},
          {buffer.shape[0] == 1 ? row_bytes : buffer.strides[0]}};
}

void run(const Planned& planned, const py::buffer& source, const py::buffer& destination) {
  const py::buffer_info from = source.request();
  const py::buffer_info to = destination.request(true);
  const py::gil_scoped_release unlocked;
  StripeScheduler& scheduler = detail::scheduler_of_this_thread();
  scheduler.set_threads(planned.threads);
  require(scheduler.run(
      planned.pipeline,
      frame_of<const std::byte>(from, planned.shape().source, planned.source_layout),
      frame_of<std::byte>(to, planned.shape().destination, planned.destination_layout())));
}

/// Its calls are short, and keep the GIL, so that two threads cannot be in one stream at once.
class RowStream {
 public:
  explicit RowStream(const Planned& planned)
      : workspace_(planned.pipeline.view().workspace_size()) {
    require(stream_.init(planned.pipeline, workspace_));
  }

  void write(const std::vector<py::buffer>& rows) {
    with_rows<const std::byte>(rows, [this](const auto& spans) { return stream_.write(spans); });
  }
  bool ready() const { return stream_.ready(); }
  void read(const std::vector<py::buffer>& rows) {
    with_rows<std::byte>(rows, [this](const auto& spans) { return stream_.read(spans); });
  }

 private:
  template <class Byte, class Call>
  static void with_rows(const std::vector<py::buffer>& rows, const Call& call) {
    if (rows.size() > max_planes) require(Status::plane_out_of_range);
    std::array<py::buffer_info, max_planes> held;
    std::array<std::span<Byte>, max_planes> spans;
    for (std::size_t plane = 0; plane < rows.size(); ++plane) {
      held[plane] = rows[plane].request(!std::is_const_v<Byte>);
      spans[plane] = bytes_of<Byte>(held[plane]);
    }
    require(call(spans));
  }

  std::vector<std::byte> workspace_;
  PipelineStream stream_;
};

/// For each plane, the bytes of a row and the picture's rows for each of its own.
std::vector<std::pair<std::size_t, int>> planes_of(const detail::FrameShape& shape) {
  std::vector<std::pair<std::size_t, int>> planes;
  planes.reserve(max_planes);
  for (int plane = 0; plane < shape.planes; ++plane)
    planes.emplace_back(shape.row_bytes[plane], shape.row_step[plane]);
  return planes;
}

/// The samples in a pixel and the bytes in a sample, unless the format has planes or packing.
std::optional<std::pair<int, int>> as_array(const FrameFormat& format) {
  if (detail::is_yuv(format) || detail::is_rgb565(format) ||
      format.pixels.packing != Packing::plain)
    return std::nullopt;
  return {
      {detail::pixel_samples(format), static_cast<int>(sample_size(detail::sample_type(format)))}};
}

/// White and the bytes in a sample, if those could hold more.
std::optional<std::pair<int, int>> limit_of(const FrameFormat& format) {
  if (format.encoding != Encoding::integer || format.pixels.packing != Packing::plain)
    return std::nullopt;
  const int white = detail::largest_value(format);
  const int bytes = format.pixels.bits > 8 ? 2 : 1;
  if (white == (1 << 8 * bytes) - 1) return std::nullopt;
  return {{white, bytes}};
}

std::vector<std::string> texts_of(const std::vector<choice::Warning>& warnings) {
  std::vector<std::string> texts;
  texts.reserve(warnings.size());
  for (const auto& [flag, text] : warnings)
    texts.push_back(in_keywords(flag + ": ").append(in_keywords(text)));
  return texts;
}

Planned make_plan(const Keywords& keywords,
                  const std::optional<std::tuple<int, int, bool, bool>>& array,
                  const std::optional<std::tuple<std::vector<double>, int, int>>& taps) {
  std::optional<ArrayFormat> format;
  if (array) format = std::apply([](auto... fields) { return ArrayFormat{fields...}; }, *array);
  std::optional<OwnedKernel> kernel;
  if (taps) kernel.emplace(std::get<0>(*taps), Extent{std::get<2>(*taps), std::get<1>(*taps)});
  const py::gil_scoped_release unlocked;
  return plan(keywords, format, kernel);
}

auto kernel_of(const Keywords& keywords) {
  const py::gil_scoped_release unlocked;
  const choice::KernelChoice kernel = design_kernel(keywords);
  return std::tuple(kernel.taps, kernel.extent.height, texts_of(kernel.warnings));
}

std::vector<std::string> backends() {
  std::vector<std::string> names;
  for (const Backend backend : all_backends) {
    if (is_available(backend)) names.emplace_back(name(backend));
  }
  return names;
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes the signature.
void translate(std::exception_ptr thrown) {
  try {
    if (thrown) std::rethrow_exception(thrown);
  } catch (const io::UsageError& error) {
    PyErr_SetString(PyExc_ValueError, in_keywords(error.what()).c_str());
  } catch (const KeywordError& error) {
    PyErr_SetString(PyExc_TypeError, error.what());
  }
}

void define(py::module_& module) {
  py::register_local_exception_translator(translate);
  module.attr("version") = JINC_VERSION_TEXT;
  module.def("backends", backends).def("kernel", kernel_of);
  py::class_<Planned>(module, "Planned")
      .def(py::init(&make_plan))
      .def("run", run)
      .def("warnings", [](const Planned& self) { return texts_of(self.warnings); })
      .def("error_bound", [](const Planned& self) { return self.pipeline.view().error_bound(); })
      .def("workspace_size",
           [](const Planned& self) { return self.pipeline.view().workspace_size(); })
      .def("source_limit", [](const Planned& self) { return limit_of(self.options().source); })
      .def("source_bytes", [](const Planned& self) { return self.source_layout.size; })
      .def("source_planes", [](const Planned& self) { return planes_of(self.shape().source); })
      .def("result_bytes", [](const Planned& self) { return self.destination_layout().size; })
      .def("result_planes", [](const Planned& self) { return planes_of(self.shape().destination); })
      .def("result_pixel", [](const Planned& self) { return as_array(self.destination()); })
      .def("result_size", [](const Planned& self) {
        const FrameSize size = self.options().destination_size;
        return std::pair(size.height, size.width);
      });
  py::class_<RowStream>(module, "RowStream")
      .def(py::init<const Planned&>(), py::keep_alive<1, 2>())
      .def("write", &RowStream::write)
      .def("ready", &RowStream::ready)
      .def("read", &RowStream::read);
}

}  // namespace
}  // namespace jinc::python

PYBIND11_MODULE(_core, module) { jinc::python::define(module); }
