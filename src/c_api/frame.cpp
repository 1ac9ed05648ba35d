#include "jinc/frame.hpp"

#include "c_api/job.hpp"

using namespace jinc;
using namespace jinc::c_api;

namespace {

template <class T, class Image>
ImageView<T> image_of(const Image& image) {
  return {static_cast<T*>(image.data), image.width, image.height, image.stride};
}

}  // namespace

jinc_status jinc_filter_stripe(const jinc_plan* plan, const jinc_const_image* source,
                               const jinc_image* destination, int first_row, int rows,
                               const jinc_stream_options* options, void* workspace, size_t size) {
  if (source == nullptr || destination == nullptr) return JINC_NULL_POINTER;
  Job job;
  Status status = job.describe(plan, source->width, options);
  if (status == Status::ok) status = job.place(workspace, size);
  if (status != Status::ok) return to_c(status);
  return to_c(with_sample_type(job.plan.sample_type(), [&]<class T>(T) {
    return filter_stripe<T>(job.plan, image_of<const T>(*source), image_of<T>(*destination),
                            {first_row, rows}, job.options, job.rows);
  }));
}

jinc_status jinc_filter_frame(const jinc_plan* plan, const jinc_const_image* source,
                              const jinc_image* destination, const jinc_stream_options* options,
                              void* workspace, size_t size) {
  if (destination == nullptr) return JINC_NULL_POINTER;
  return jinc_filter_stripe(plan, source, destination, 0, destination->height, options, workspace,
                            size);
}
