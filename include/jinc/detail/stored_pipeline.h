#ifndef JINC_DETAIL_STORED_PIPELINE_H
#define JINC_DETAIL_STORED_PIPELINE_H

/* What a generated pipeline header uses. Users store those headers, so these macros must go on
 * accepting the same arguments, and the parts must keep their names. */

#include "jinc/detail/table_code.h"
#include "jinc/pipeline.h"

#if __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "a generated jinc pipeline needs a little-endian CPU; plan with jinc_pipeline_init() instead"
#endif

/* A header holds the bytes of its rows, which are the same on every CPU. The rest is state, whose
 * size depends on the CPU and on the release: two copies of the graph, each filter's own, and the
 * stream's. src/c_api/pipeline/c_stored_pipeline.cpp asserts that these numbers are enough. */
#define JINC_STORED_BYTES_FOR(pointer_size, row_bytes, graph_words, filters) \
  (((size_t)(row_bytes) + 7) / 8 * 8 + 8 * (size_t)(graph_words) +           \
   (size_t)((pointer_size) == 4 ? 464 * (filters) + 512 : 640 * (filters) + 896))
#define JINC_STORED_WORKSPACE_SIZE(row_bytes, graph_words, filters) \
  JINC_STORED_BYTES_FOR(sizeof(void*), row_bytes, graph_words, filters)

/* The resampler reads its taps a cache line at a time. */
#define JINC_STORED_TABLE static const uint32_t __attribute__((aligned(64)))

#ifdef __cplusplus
extern "C" {
#endif

/* A row op, a kind of stage, or a resampler's row code. Only a generated header refers to one. */
typedef struct jinc_part jinc_part;

/* Each list ends with a null. A shared library has all code, and takes no lists. */
JINC_API jinc_status jinc_stored_pipeline_init(jinc_pipeline_stream** stream, const uint32_t* table,
                                               size_t words, const jinc_part* const* parts,
                                               const jinc_code* const* codes, void* workspace,
                                               size_t size);

#ifdef __cplusplus
}
#define JINC_DECLARE_PART(name) extern "C" const jinc_part jinc_part_##name;
#else
#define JINC_DECLARE_PART(name) extern const jinc_part jinc_part_##name;
#endif

#ifdef JINC_SHARED
#define JINC_LIST_PART(name)
#define JINC_LIST_CODE(name)
#else
#define JINC_LIST_PART(name) &jinc_part_##name,
#define JINC_LIST_CODE(name) &jinc_code_##name,
#endif

/* PARTS(X) calls X for each part that the pipeline uses, and CODES(X) for each of table_code.h. */
#define JINC_DEFINE_PIPELINE_INIT(name, PARTS, CODES)                                             \
  PARTS(JINC_DECLARE_PART)                                                                        \
  static inline jinc_status name##_stream_init(jinc_pipeline_stream** stream, void* workspace,    \
                                               size_t size) {                                     \
    static const jinc_part* const parts[] = {PARTS(JINC_LIST_PART) NULL};                         \
    static const jinc_code* const codes[] = {CODES(JINC_LIST_CODE) NULL};                         \
    return jinc_stored_pipeline_init(stream, name##_table, sizeof name##_table / 4, parts, codes, \
                                     workspace, size);                                            \
  }

#endif
