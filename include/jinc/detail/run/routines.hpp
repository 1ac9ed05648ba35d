#pragma once

#include "jinc/backend.hpp"
#include "jinc/detail/run/workspace.hpp"

// The row code comes in routines with one signature, each a symbol of its own per instruction set,
// so that an image with one compile-time plan links only those that the plan uses.
namespace jinc::detail {

struct StreamState;
using Routine = void (*)(const StreamState& state, const void* from, void* to);

enum class Step {
  none,
  load,            ///< The caller's row into the ring.
  load_strands,    ///< The same, split into phases.
  load_multirate,  ///< The same, decimated.
  prepare,         ///< Writes the count of slides, if the back end has a use for them.
  limit_ringing,
  merge_strands,
  pick_and_merge,  ///< Decimates whole rows first.
  prepare_spectral,
  load_spectral,
  spectral,
  direct_unfused,  ///< For reproducible floats, as is the next.
  low_rank_unfused,
  direct,
  low_rank,
  multirate,
  folded,  ///< Then one step for each radius, whole and as a disc.
};

inline constexpr int steps_per_arithmetic = 32;
static_assert(static_cast<int>(Step::folded) + 2 * max_folded_radius <= steps_per_arithmetic);
inline constexpr int routine_count = 9 * steps_per_arithmetic;

/// What a routine does, to and from the number that names it.
struct RoutineKind {
  Step step = Step::none;
  SampleType type{};
  Arithmetic arithmetic{};  ///< int16 for the steps that do no arithmetic.
  int radius = 1;
  bool disc = false;

  static constexpr RoutineKind of(int id) {
    const int step = id % steps_per_arithmetic;
    const int variant =
        step > static_cast<int>(Step::folded) ? step - static_cast<int>(Step::folded) : 0;
    return {
        static_cast<Step>(step - variant), static_cast<SampleType>(id / steps_per_arithmetic / 3),
        static_cast<Arithmetic>(id / steps_per_arithmetic % 3), variant / 2 + 1, variant % 2 == 1};
  }

  constexpr int id() const {
    return (3 * static_cast<int>(type) + static_cast<int>(arithmetic)) * steps_per_arithmetic +
           static_cast<int>(step) + 2 * (radius - 1) + (disc ? 1 : 0);
  }

  constexpr bool exists() const {
    switch (step) {
      case Step::none: return false;
      case Step::prepare: return id() == static_cast<int>(Step::prepare);
      case Step::direct: return is_supported(type, Algorithm::direct, arithmetic);
      case Step::low_rank: return is_supported(type, Algorithm::low_rank, arithmetic);
      case Step::direct_unfused:
      case Step::low_rank_unfused:
        return type == SampleType::f32 && arithmetic == Arithmetic::float32;
      case Step::prepare_spectral:
        return type == SampleType::u16 && arithmetic != Arithmetic::int16;
      case Step::load_spectral:
      case Step::spectral: return is_supported(type, Algorithm::spectral, arithmetic);
      case Step::load_multirate:
      case Step::multirate: return is_supported(type, Algorithm::multirate, arithmetic);
      case Step::folded:
        return is_supported(type, Algorithm::folded, arithmetic) &&
               in_range(radius, disc ? min_disc_radius : 1, max_folded_radius);
      default: return arithmetic == Arithmetic::int16;
    }
  }
};

/// 0 stands for no routine.
struct RoutineIds {
  int prepare = 0;
  int load = 0;
  int filter = 0;
  int limit_ringing = 0;
  int merge = 0;
};

struct Routines {
  Backend backend = Backend::automatic;
  Routine prepare = nullptr;
  Routine load = nullptr;
  Routine filter = nullptr;
  Routine limit_ringing = nullptr;
  Routine merge = nullptr;
};

/// With Backend::automatic, routines that suit any back end.
constexpr RoutineIds routine_ids(const TableHeader& header, int channels, int decimation,
                                 Backend backend = Backend::automatic) {
  const bool in_strands = decimation > 1 || (channels > 1 && wants_strands(backend, header));
  const auto moving = [&](Step step) { return RoutineKind{step, header.sample_type}.id(); };
  const auto computing = [&](Step step, int radius = 1, bool disc = false) {
    return RoutineKind{step, header.sample_type, header.arithmetic, radius, disc}.id();
  };
  const int prepare = header.arithmetic == Arithmetic::int16 ? RoutineKind{Step::prepare}.id() : 0;
  if (header.algorithm == Algorithm::multirate) {
    return {prepare, computing(Step::load_multirate), computing(Step::multirate)};
  }
  const int limit_ringing = header.anti_ringing != 0 ? moving(Step::limit_ringing) : 0;
  if (header.algorithm == Algorithm::spectral) {
    // Transforming the kernel does not depend on the samples, so one routine serves every type.
    return {RoutineKind{Step::prepare_spectral, SampleType::u16, header.arithmetic}.id(),
            computing(Step::load_spectral), computing(Step::spectral), limit_ringing,
            decimation > 1 || channels > 1 ? moving(Step::pick_and_merge) : 0};
  }
  const bool unfused = header.has(Variant::reproducible) && header.sample_type == SampleType::f32 &&
                       header.arithmetic == Arithmetic::float32;
  const Step sums = header.algorithm == Algorithm::direct
                        ? (unfused ? Step::direct_unfused : Step::direct)
                        : (unfused ? Step::low_rank_unfused : Step::low_rank);
  return {prepare, moving(in_strands ? Step::load_strands : Step::load),
          header.algorithm == Algorithm::folded
              ? computing(Step::folded, header.x.last, header.has(Variant::disc))
              : computing(sums),
          limit_ringing, in_strands && channels > 1 ? moving(Step::merge_strands) : 0};
}

/// The routine on best_backend(), naming only the back ends that this could be.
template <int Id>
Routine linked_routine();

template <RoutineIds Ids>
Routines linked_routines() {
  return {best_backend(),
          linked_routine<Ids.prepare>(),
          linked_routine<Ids.load>(),
          linked_routine<Ids.filter>(),
          linked_routine<Ids.limit_ringing>(),
          linked_routine<Ids.merge>()};
}

}  // namespace jinc::detail
