#include <new>

#include "c_api/design.hpp"
#include "c_api/pipeline/handles.hpp"

using namespace jinc;
using namespace jinc::c_api;

namespace {

static_assert(JINC_FILTER_ROBIDOUX_SHARP == static_cast<int>(ResizeFilter::robidoux_sharp) &&
              JINC_FIT_COVER == static_cast<int>(Fit::cover));

Status read_resize(const jinc_resize* given, Resize& resize) {
  jinc_resize c;
  if (const Status status = read_struct(given, c); status != Status::ok) return status;
  resize.filter = static_cast<ResizeFilter>(c.filter);
  resize.fit = static_cast<Fit>(c.fit);
  if (c.blur != 0) resize.blur = c.blur;
  if (c.pixel_aspect != 0) resize.pixel_aspect = c.pixel_aspect;
  if (c.anti_ringing != nullptr) resize.anti_ringing = *c.anti_ringing;
  if (c.border != nullptr) resize.border = static_cast<Border>(*c.border);
  if (c.crop != nullptr) resize.crop = Crop{c.crop[0], c.crop[1], c.crop[2], c.crop[3]};
  if (const double* color = c.background)
    resize.background = {color[0], color[1], color[2], color[3]};
  return c.reserved == 0 ? Status::ok : Status::struct_size_unknown;
}

Status read_description(const jinc_pipeline_options* given, PipelineOptions& options) {
  jinc_pipeline_options c;
  if (const Status status = read_struct(given, c); status != Status::ok) return status;
  if (c.reserved != 0) return Status::struct_size_unknown;
  if (c.source == nullptr) return Status::null_pointer;
  options = {.source = from_c(*c.source),
             .source_size = {static_cast<int>(c.source_width), static_cast<int>(c.source_height)},
             .destination = from_c(c.destination == nullptr ? *c.source : *c.destination),
             .destination_size = {static_cast<int>(c.destination_width),
                                  static_cast<int>(c.destination_height)},
             .decimation = or_one(c.decimation),
             .centered = c.centered != 0,
             .interlaced = c.interlaced != 0,
             .border = static_cast<Border>(c.border),
             .border_value = c.border_value,
             .offset = c.offset,
             .anti_ringing = c.anti_ringing,
             .linear = c.linear != 0,
             .transfer = static_cast<Transfer>(c.transfer),
             .tolerance = c.tolerance == 0 ? 1 : c.tolerance,
             .least_memory = c.least_memory != 0,
             .backend = static_cast<Backend>(c.backend)};
  if (c.resize != nullptr) {
    const Status status = read_resize(c.resize, options.resize.emplace());
    if (status != Status::ok) return status;
  }
  if (c.taps != nullptr) return read_taps(c.taps, c.taps_width, c.taps_height, options.kernel);
  return c.design == nullptr ? Status::ok : from_c(c.design, options.design);
}

/// The tables follow the handle, from a cache line on.
std::span<std::uint32_t> take_tables(detail::Carver& carver, const PipelineMemory& needed) {
  return carver.take<std::uint32_t>(needed.table_words);
}

std::size_t memory_size_for(const PipelineMemory& needed) {
  detail::Carver carver(detail::cache_line);
  take_tables(carver, needed);
  return sizeof(jinc_pipeline) + carver.size();
}

}  // namespace

jinc_status jinc_pipeline_size(const jinc_pipeline_options* description, size_t* memory_size,
                               size_t* scratch_size) {
  if (memory_size == nullptr || scratch_size == nullptr) return JINC_NULL_POINTER;
  PipelineOptions options;
  if (const Status status = read_description(description, options); status != Status::ok)
    return to_c(status);
  const PipelineMemory needed = Pipeline::memory_for(options);
  if (needed.status != Status::ok) return to_c(needed.status);
  *memory_size = memory_size_for(needed);
  *scratch_size = needed.scratch_doubles * sizeof(double);
  return JINC_OK;
}

jinc_status jinc_pipeline_init(jinc_pipeline** pipeline, const jinc_pipeline_options* description,
                               void* memory, size_t memory_size, void* scratch,
                               size_t scratch_size) {
  if (pipeline == nullptr) return JINC_NULL_POINTER;
  PipelineOptions options;
  Status status = read_description(description, options);
  if (status == Status::ok) status = check_pointer(memory, JINC_ALIGNMENT);
  if (status == Status::ok && scratch_size > 0) status = check_pointer(scratch, JINC_ALIGNMENT);
  if (status != Status::ok) return to_c(status);
  const PipelineMemory needed = Pipeline::memory_for(options);
  if (needed.status != Status::ok) return to_c(needed.status);
  if (memory_size < memory_size_for(needed) ||
      scratch_size / sizeof(double) < needed.scratch_doubles)
    return JINC_BUFFER_TOO_SMALL;

  // Until planning has succeeded, a handle to this memory does not work.
  auto* made = new (memory) jinc_pipeline{};
  detail::Carver carver(detail::cache_line, made + 1);
  status = made->pipeline.init(options, take_tables(carver, needed),
                               {static_cast<double*>(scratch), needed.scratch_doubles});
  if (status == Status::ok) made->self = *pipeline = made;
  return to_c(status);
}

jinc_status jinc_pipeline_get_info(const jinc_pipeline* pipeline, jinc_pipeline_info* info) {
  if (const Status status = check_handle(pipeline); status != Status::ok) return to_c(status);
  const Pipeline& planned = pipeline->pipeline;
  if (planned.workspace_size() > SIZE_MAX - sizeof(PlannedStream)) return JINC_FRAME_TOO_LARGE;
  return to_c(write_struct({.struct_size = sizeof(jinc_pipeline_info),
                            .components = static_cast<std::int32_t>(planned.components().size()),
                            .destination_width = planned.options().destination_size.width,
                            .destination_height = planned.options().destination_size.height,
                            .error_bound = planned.error_bound(),
                            .workspace_size = sizeof(PlannedStream) + planned.workspace_size()},
                           info));
}

jinc_status jinc_pipeline_get_component(const jinc_pipeline* pipeline, int index, const char** name,
                                        jinc_plan* component) {
  if (const Status status = check_handle(pipeline); status != Status::ok) return to_c(status);
  return to_c(get_component(pipeline->pipeline.components(), index, name, component));
}

jinc_status jinc_pipeline_get_stripe(const jinc_pipeline* pipeline, int index, int threads,
                                     int* first_row, int* rows) {
  if (first_row == nullptr || rows == nullptr) return JINC_NULL_POINTER;
  if (const Status status = check_handle(pipeline); status != Status::ok) return to_c(status);
  const Stripe stripe = pipeline->pipeline.stripe(index, threads);
  *first_row = stripe.first_row;
  *rows = stripe.rows;
  return JINC_OK;
}
