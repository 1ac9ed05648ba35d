/* The C functions of release 1.0.0. Never edit. After <jinc/jinc.h>, a changed one is an error. */
#pragma once

const char* jinc_status_message(jinc_status status);
int jinc_backend_is_available(jinc_backend backend);
jinc_status jinc_specification_memory_size(const jinc_specification* specification, size_t* size);
jinc_status jinc_design_for(jinc_design* design, double* attenuation,
                            const jinc_specification* specification, void* memory, size_t size);
jinc_status jinc_plan_from_table(jinc_plan* plan, const uint32_t* table, size_t words);
jinc_status jinc_design_memory_size(const jinc_design* design, size_t* size);
jinc_status jinc_taps_memory_size(int width, int height, size_t* size);
jinc_status jinc_plan_from_design(jinc_plan* plan, const jinc_design* design, jinc_sample_type type,
                                  const jinc_plan_options* options, void* memory, size_t size);
jinc_status jinc_plan_from_taps(jinc_plan* plan, const double* taps, int width, int height,
                                jinc_sample_type type, const jinc_plan_options* options,
                                void* memory, size_t size);
jinc_status jinc_plan_get_info(const jinc_plan* plan, jinc_plan_info* info);
jinc_status jinc_workspace_size(const jinc_plan* plan, int width,
                                const jinc_stream_options* options, size_t* size);
jinc_status jinc_stream_init(jinc_stream** stream, const jinc_plan* plan, int width,
                             const jinc_stream_options* options, void* workspace, size_t size);
jinc_status jinc_stream_push(jinc_stream* stream, const void* row, size_t bytes, jinc_row_sink sink,
                             void* context);
jinc_status jinc_stream_finish(jinc_stream* stream, jinc_row_sink sink, void* context);
jinc_status jinc_stream_write(jinc_stream* stream, const void* row, size_t bytes);
jinc_status jinc_stream_close(jinc_stream* stream);
int jinc_stream_ready(const jinc_stream* stream);
jinc_status jinc_stream_read(jinc_stream* stream, void* destination, size_t bytes);
jinc_status jinc_stream_reset(jinc_stream* stream);
jinc_status jinc_stream_get_backend(const jinc_stream* stream, jinc_backend* backend);
jinc_status jinc_filter_frame(const jinc_plan* plan, const jinc_const_image* source,
                              const jinc_image* destination, const jinc_stream_options* options,
                              void* workspace, size_t size);
jinc_status jinc_filter_stripe(const jinc_plan* plan, const jinc_const_image* source,
                               const jinc_image* destination, int first_row, int rows,
                               const jinc_stream_options* options, void* workspace, size_t size);
jinc_status jinc_find_format(jinc_pixel_format* format, const char* name);
jinc_status jinc_get_frame_layout(jinc_frame_layout* layout, const jinc_pixel_format* format,
                                  int width, int height, size_t stride, int padded_height);
jinc_status jinc_camera_plan_size(const jinc_camera_options* camera, size_t* memory_size,
                                  size_t* scratch_size);
jinc_status jinc_camera_plan_init(jinc_camera_plan** plan, const jinc_camera_options* camera,
                                  void* memory, size_t memory_size, void* scratch,
                                  size_t scratch_size);
jinc_status jinc_camera_plan_get_component(const jinc_camera_plan* plan, int index,
                                           const char** name, jinc_plan* component);
jinc_status jinc_camera_workspace_size(const jinc_camera_plan* plan, int width, size_t* size);
jinc_status jinc_camera_stream_init(jinc_camera_stream** stream, const jinc_camera_plan* plan,
                                    int plane, int width, void* workspace, size_t size);
jinc_status jinc_camera_stream_write(jinc_camera_stream* stream, const void* row, size_t bytes);
jinc_status jinc_camera_stream_close(jinc_camera_stream* stream);
int jinc_camera_stream_ready(const jinc_camera_stream* stream);
jinc_status jinc_camera_stream_read(jinc_camera_stream* stream, void* destination, size_t bytes);
jinc_status jinc_camera_stream_reset(jinc_camera_stream* stream);
jinc_status jinc_camera_filter_frame(const jinc_camera_plan* plan, const jinc_const_frame* source,
                                     const jinc_frame* destination, void* workspace, size_t size);
jinc_status jinc_camera_filter_stripe(const jinc_camera_plan* plan, const jinc_const_frame* source,
                                      const jinc_frame* destination, int first_row, int rows,
                                      void* workspace, size_t size);
