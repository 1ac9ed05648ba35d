// A pipeline's stages and row code, under the names that generated headers use.
#include "c_api/linked_code.hpp"

using namespace jinc::detail;

// clang-format off
#define JINC_TEN(X, tens) X(tens##0) X(tens##1) X(tens##2) X(tens##3) X(tens##4) X(tens##5) \
  X(tens##6) X(tens##7) X(tens##8) X(tens##9)
#define JINC_PART(name) extern "C" const jinc_part jinc_part_##name

#define JINC_ROW(id) \
  JINC_PART(row_##id){id, &linked_row_routine<static_cast<RowOp>(id)>};
JINC_TEN(JINC_ROW, ) JINC_TEN(JINC_ROW, 1) JINC_TEN(JINC_ROW, 2) JINC_TEN(JINC_ROW, 3)
JINC_TEN(JINC_ROW, 4) JINC_ROW(50) JINC_ROW(51) JINC_ROW(52) JINC_ROW(53) JINC_ROW(54)
static_assert(row_op_count == 55);

#define JINC_RESAMPLER(id) \
  JINC_PART(resampler_##id){id, nullptr, nullptr, &resample::linked_routines<id>};
JINC_TEN(JINC_RESAMPLER, ) JINC_TEN(JINC_RESAMPLER, 1) JINC_TEN(JINC_RESAMPLER, 2)
JINC_RESAMPLER(30) JINC_RESAMPLER(31) JINC_RESAMPLER(32) JINC_RESAMPLER(33) JINC_RESAMPLER(34)
JINC_RESAMPLER(35)
static_assert(resample::Code::count == 36);

#define JINC_STAGE(kind) \
  JINC_PART(kind){static_cast<int>(StageKind::kind), nullptr, &kind##_code};
JINC_STAGE(delay) JINC_STAGE(convolve) JINC_STAGE(regrid) JINC_STAGE(resample) JINC_STAGE(pad)
static_assert(stage_kind_count == 5);
// clang-format on
