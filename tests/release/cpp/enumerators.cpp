// Every released enumerator keeps its name and its number, in C and in C++.
#include <jinc/jinc.h>

#include <initializer_list>
#include <jinc/jinc.hpp>

namespace {

template <class Enum>
constexpr bool count_from_zero(std::initializer_list<Enum> values) {
  int expected = 0;
  for (const Enum value : values) {
    if (static_cast<int>(value) != expected++) return false;
  }
  return true;
}

// clang-format off
static_assert(count_from_zero<int>({
    JINC_OK, JINC_SIZE_MUST_BE_ODD, JINC_SIZE_OUT_OF_RANGE, JINC_CUTOFF_OUT_OF_RANGE,
    JINC_BETA_OUT_OF_RANGE, JINC_BAND_EDGES_OUT_OF_ORDER, JINC_AMOUNT_OUT_OF_RANGE,
    JINC_SAMPLING_OUT_OF_RANGE, JINC_SUM_TOO_NEAR_ZERO, JINC_TAP_NOT_FINITE,
    JINC_GAIN_TOO_LARGE, JINC_MAX_VALUE_OUT_OF_RANGE, JINC_OFFSET_OUT_OF_RANGE,
    JINC_ANTI_RINGING_OUT_OF_RANGE, JINC_UNKNOWN_ENUMERATOR, JINC_NULL_POINTER,
    JINC_BUFFER_TOO_SMALL, JINC_WORKSPACE_TOO_SMALL, JINC_MISALIGNED, JINC_TABLE_DAMAGED,
    JINC_TABLE_VERSION_UNKNOWN, JINC_SAMPLE_TYPE_MISMATCH, JINC_WIDTH_OUT_OF_RANGE,
    JINC_HEIGHT_OUT_OF_RANGE, JINC_CHANNELS_OUT_OF_RANGE, JINC_DECIMATION_OUT_OF_RANGE,
    JINC_BORDER_VALUE_OUT_OF_RANGE, JINC_BACKEND_UNAVAILABLE, JINC_STRIDE_TOO_SMALL,
    JINC_ROW_LENGTH_MISMATCH, JINC_FRAME_SIZE_MISMATCH, JINC_STRIPE_OUT_OF_RANGE,
    JINC_STRIPE_IN_PLACE, JINC_NOT_INITIALIZED, JINC_OUTPUT_PENDING, JINC_NO_OUTPUT_READY,
    JINC_STRUCT_SIZE_UNKNOWN, JINC_GEOMETRY_UNFIT_FOR_FORMAT, JINC_SPECIFICATION_OUT_OF_RANGE,
    JINC_SPECIFICATION_UNREACHABLE, JINC_FORMAT_UNKNOWN, JINC_PADDED_HEIGHT_TOO_SMALL,
    JINC_FRAME_TOO_LARGE, JINC_PLANE_OUT_OF_RANGE, JINC_BAYER_INTERLACED,
    JINC_CENTERING_NEEDS_DESIGN, JINC_ANTI_RINGING_UNSUITED}));
static_assert(count_from_zero<int>({
    JINC_SAMPLE_U8, JINC_SAMPLE_U16, JINC_SAMPLE_F32}));
static_assert(count_from_zero<int>({
    JINC_SHAPE_CIRCULAR, JINC_SHAPE_SQUARE}));
static_assert(count_from_zero<int>({
    JINC_WINDOW_HANN, JINC_WINDOW_HAMMING, JINC_WINDOW_BLACKMAN, JINC_WINDOW_KAISER,
    JINC_WINDOW_JINC, JINC_WINDOW_NONE}));
static_assert(count_from_zero<int>({
    JINC_BAND_LOW_PASS, JINC_BAND_HIGH_PASS, JINC_BAND_PASS, JINC_BAND_UNSHARP}));
static_assert(count_from_zero<int>({
    JINC_BORDER_REFLECT101, JINC_BORDER_REFLECT, JINC_BORDER_REPLICATE, JINC_BORDER_CONSTANT}));
static_assert(count_from_zero<int>({
    JINC_BACKEND_AUTOMATIC, JINC_BACKEND_SCALAR, JINC_BACKEND_AVX2, JINC_BACKEND_AVX512,
    JINC_BACKEND_NEON, JINC_BACKEND_HELIUM}));
static_assert(count_from_zero<int>({
    JINC_ALGORITHM_FOLDED, JINC_ALGORITHM_LOW_RANK, JINC_ALGORITHM_MULTIRATE,
    JINC_ALGORITHM_DIRECT}));
static_assert(count_from_zero<int>({
    JINC_ARITHMETIC_INT16, JINC_ARITHMETIC_FLOAT32, JINC_ARITHMETIC_FLOAT64}));
static_assert(count_from_zero<int>({
    JINC_LAYOUT_GREY, JINC_LAYOUT_RGB, JINC_LAYOUT_BAYER, JINC_LAYOUT_PLANAR,
    JINC_LAYOUT_PLANAR_ALPHA, JINC_LAYOUT_SEMI_PLANAR, JINC_LAYOUT_YUYV, JINC_LAYOUT_UYVY}));
static_assert(count_from_zero<int>({
    JINC_PACKING_PLAIN, JINC_PACKING_HIGH_ALIGNED, JINC_PACKING_BIG_ENDIAN, JINC_PACKING_MIPI}));
static_assert(count_from_zero<int>({
    JINC_SITING_CENTERED, JINC_SITING_LEFT, JINC_SITING_TOP_LEFT}));

using namespace jinc;
static_assert(count_from_zero({
    Status::ok, Status::size_must_be_odd, Status::size_out_of_range,
    Status::cutoff_out_of_range, Status::beta_out_of_range, Status::band_edges_out_of_order,
    Status::amount_out_of_range, Status::sampling_out_of_range, Status::sum_too_near_zero,
    Status::tap_not_finite, Status::gain_too_large, Status::max_value_out_of_range,
    Status::offset_out_of_range, Status::anti_ringing_out_of_range,
    Status::unknown_enumerator, Status::null_pointer, Status::buffer_too_small,
    Status::workspace_too_small, Status::misaligned, Status::table_damaged,
    Status::table_version_unknown, Status::sample_type_mismatch, Status::width_out_of_range,
    Status::height_out_of_range, Status::channels_out_of_range,
    Status::decimation_out_of_range, Status::border_value_out_of_range,
    Status::backend_unavailable, Status::stride_too_small, Status::row_length_mismatch,
    Status::frame_size_mismatch, Status::stripe_out_of_range, Status::stripe_in_place,
    Status::not_initialized, Status::output_pending, Status::no_output_ready,
    Status::struct_size_unknown, Status::geometry_unfit_for_format,
    Status::specification_out_of_range, Status::specification_unreachable,
    Status::format_unknown, Status::padded_height_too_small, Status::frame_too_large,
    Status::plane_out_of_range, Status::bayer_interlaced, Status::centering_needs_design,
    Status::anti_ringing_unsuited}));
static_assert(count_from_zero({
    Backend::automatic, Backend::scalar, Backend::avx2, Backend::avx512, Backend::neon,
    Backend::helium}));
static_assert(count_from_zero({
    Shape::circular, Shape::square}));
static_assert(count_from_zero({
    Window::hann, Window::hamming, Window::blackman, Window::kaiser, Window::jinc,
    Window::none}));
static_assert(count_from_zero({
    Band::low_pass, Band::high_pass, Band::band_pass, Band::unsharp}));
static_assert(count_from_zero({
    Algorithm::folded, Algorithm::low_rank, Algorithm::multirate, Algorithm::direct}));
static_assert(count_from_zero({
    Arithmetic::int16, Arithmetic::float32, Arithmetic::float64}));
static_assert(count_from_zero({
    PixelLayout::grey, PixelLayout::rgb, PixelLayout::bayer, PixelLayout::planar,
    PixelLayout::planar_alpha, PixelLayout::semi_planar, PixelLayout::yuyv, PixelLayout::uyvy}));
static_assert(count_from_zero({
    Packing::plain, Packing::high_aligned, Packing::big_endian, Packing::mipi}));
static_assert(count_from_zero({
    Siting::centered, Siting::left, Siting::top_left}));
static_assert(count_from_zero({
    SampleType::u8, SampleType::u16, SampleType::f32}));
static_assert(count_from_zero({
    Border::reflect101, Border::reflect, Border::replicate, Border::constant}));
// clang-format on

}  // namespace
