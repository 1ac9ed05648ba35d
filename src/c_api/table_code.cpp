// The convolver's row code, under the names that generated headers use.
#include "jinc/detail/table_code.h"

#include <bit>
#include <tuple>
#include <utility>

#include "c_api/linked_code.hpp"
#include "c_api/stream.hpp"

using namespace jinc;
using namespace jinc::detail;

namespace {

static_assert(max_folded_radius == 7 && min_disc_radius == 3, "table_code.h lists each radius");

/// RoutineIds and Routines have their members in the same order.
constexpr std::size_t steps = sizeof(RoutineIds) / sizeof(int);
using IdList = std::array<int, steps>;
constexpr std::make_index_sequence<steps> each_step;

constexpr IdList ids_for(const TableHeader& header, int channels = 1, int decimation = 1) {
  return std::bit_cast<IdList>(routine_ids(header, channels, decimation));
}

/// What a plan needs for any number of channels.
constexpr IdList ids_of_plan(const TableHeader& header) { return ids_for(header, max_channels); }

template <IdList Ids>
Routine find_among(int id) {
  return [id]<std::size_t... I>(std::index_sequence<I...>) {
    Routine found = nullptr;
    ((found = id == Ids[I] ? linked_routine<Ids[I]>() : found), ...);
    return found;
  }
  (each_step);
}

/// What decimation or anti-ringing needs beyond a plain filter's routines.
constexpr IdList added_by(SampleType type, int decimation, int anti_ringing) {
  TableHeader header{.sample_type = type, .algorithm = Algorithm::direct};
  const IdList plain = ids_for(header);
  header.anti_ringing = anti_ringing;
  IdList ids = ids_for(header, max_channels, decimation);
  for (std::size_t i = 0; i < steps; ++i) ids[i] = ids[i] == plain[i] ? 0 : ids[i];
  return ids;
}

}  // namespace

// Out of line, so that its copy of the header is off the stack before the stream starts.
[[gnu::noinline]] Status c_api::gather_routines(const std::uint32_t* table,
                                                const StreamOptions& options,
                                                const jinc_code* const* codes, Routines& routines) {
  const Backend backend = best_backend();
  if (options.backend != Backend::automatic && options.backend != backend) {
    return Status::backend_unavailable;
  }
  const IdList ids = ids_for(read_header(table), options.channels, options.decimation);
  std::array<Routine, steps> found{};
  for (std::size_t i = 0; i < steps; ++i) {
    for (const jinc_code* const* code = codes; *code != nullptr && found[i] == nullptr; ++code)
      found[i] = (*code)->find(ids[i]);
    if (ids[i] != 0 && found[i] == nullptr) return Status::table_damaged;
  }
  routines = std::apply([backend](auto... each) { return Routines{backend, each...}; }, found);
  return Status::ok;
}

#define JINC_DEFINE_CODE(t, a, name, family, radius, is_disc) \
  const jinc_code jinc_code_##t##_##a##_##name{               \
      find_among<ids_of_plan({.sample_type = SampleType::t,   \
                              .algorithm = Algorithm::family, \
                              .arithmetic = Arithmetic::a,    \
                              .x = {-(radius), (radius), 1},  \
                              .variant = (is_disc)*Variant::disc})>};
#define JINC_DEFINE_CODES(t)                                                               \
  const jinc_code jinc_code_##t##_decimation{find_among<added_by(SampleType::t, 2, 0)>};   \
  const jinc_code jinc_code_##t##_anti_ringing{find_among<added_by(SampleType::t, 1, 1)>}; \
  JINC_CODES_OF_TYPE(JINC_DEFINE_CODE, t)
JINC_DEFINE_CODES(u8)
JINC_DEFINE_CODES(u16)
JINC_DEFINE_CODES(f32)

#define JINC_DEFINE_UNFUSED(family)                              \
  const jinc_code jinc_code_f32_float32_##family##_unfused{      \
      find_among<ids_of_plan({.sample_type = SampleType::f32,    \
                              .algorithm = Algorithm::family,    \
                              .arithmetic = Arithmetic::float32, \
                              .variant = Variant::reproducible})>};
JINC_DEFINE_UNFUSED(direct)
JINC_DEFINE_UNFUSED(low_rank)

jinc_status jinc_stream_init_with(jinc_stream** stream, const jinc_plan* plan, int width,
                                  const jinc_stream_options* options, void* workspace, size_t size,
                                  const jinc_code* filter, const jinc_code* decimation,
                                  const jinc_code* anti_ringing) {
  const auto start_state = [&](StreamState& state, const c_api::Job& job) {
    Routines routines;
    const jinc_code* const codes[] = {filter, decimation != nullptr ? decimation : filter,
                                      anti_ringing, nullptr};
    const Status status = c_api::gather_routines(plan->table, job.options, codes, routines);
    return status != Status::ok
               ? status
               : start_stream(state, plan->table, width, job.options, routines, job.rows);
  };
  return c_api::init_stream(stream, plan, width, options, workspace, size,
                            [&](auto& typed, const c_api::Job& job) {
                              return start_state(StreamAccess::state(typed), job);
                            });
}
