// Which views of a temporary compile. Each refusal stands beside the same line with a named object,
// so that it cannot pass for another reason.
#include <jinc/camera_owning.hpp>
#include <jinc/owning.hpp>

namespace {

using namespace jinc;
using std::declval;

template <class T>
concept KeptInOptions = requires(T&& kernel) {
  CameraOptions{.kernel = std::forward<T>(kernel)};
};
template <class T>
concept KeptByPosition = requires(T&& kernel) {
  CameraOptions{{}, {}, std::forward<T>(kernel)};
};
template <class T>
concept Assigned = requires(CameraOptions options, T&& kernel) {
  options.kernel = std::forward<T>(kernel);
};
template <class T>
concept TapsKept = requires(T&& taps) {
  CameraOptions{.kernel = {std::forward<T>(taps), {3, 3}}};
};
template <class T>
concept Viewed = requires(T&& owner) {
  std::forward<T>(owner).view();
};

template <class Owner>
constexpr bool is_kept_only_by_name =
    KeptInOptions<Owner&>&& KeptInOptions<const Owner&> && !KeptInOptions<Owner> &&
    !KeptInOptions<const Owner> && KeptByPosition<Owner&> && !KeptByPosition<Owner> &&
    Assigned<Owner&> && !Assigned<Owner>;

static_assert(is_kept_only_by_name<OwnedKernel>);
static_assert(is_kept_only_by_name<Kernel<3>>);
static_assert(is_kept_only_by_name<decltype(declval<OwnedKernel>().view())>);
static_assert(KeptInOptions<KernelView> && Assigned<KernelView>);
static_assert(TapsKept<std::vector<double>&> && !TapsKept<std::vector<double>>);
static_assert(TapsKept<std::array<double, 9>&> && !TapsKept<std::array<double, 9>>);
static_assert(TapsKept<std::span<double>> && TapsKept<const double (&)[9]>);

template <class Owner, class View>
constexpr bool is_viewed_only_by_name =
    Viewed<Owner&> && !Viewed<Owner> && !Viewed<const Owner> &&
    std::is_convertible_v<Owner&, View> && !std::is_convertible_v<Owner, View>;

static_assert(is_viewed_only_by_name<OwnedPlan, Plan>);
static_assert(is_viewed_only_by_name<FixedPlan<float, 40>, Plan>);
static_assert(is_viewed_only_by_name<OwnedCameraPlan, CameraPlan>);

}  // namespace
