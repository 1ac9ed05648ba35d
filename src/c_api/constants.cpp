#include "c_api/arguments.hpp"
#include "jinc/design.hpp"
#include "jinc/method.hpp"
#include "jinc/sample.hpp"
#include "jinc/stream_options.hpp"

// The C API converts constants with a cast, so both languages must number them alike.
#define JINC_SAME(c_name, name) static_assert(JINC_##c_name == static_cast<int>(jinc::name))
JINC_SAME(SAMPLE_U8, SampleType::u8);
JINC_SAME(SAMPLE_U16, SampleType::u16);
JINC_SAME(SAMPLE_F32, SampleType::f32);
JINC_SAME(SHAPE_CIRCULAR, Shape::circular);
JINC_SAME(SHAPE_SQUARE, Shape::square);
JINC_SAME(WINDOW_HANN, Window::hann);
JINC_SAME(WINDOW_HAMMING, Window::hamming);
JINC_SAME(WINDOW_BLACKMAN, Window::blackman);
JINC_SAME(WINDOW_KAISER, Window::kaiser);
JINC_SAME(WINDOW_JINC, Window::jinc);
JINC_SAME(WINDOW_NONE, Window::none);
JINC_SAME(BAND_LOW_PASS, Band::low_pass);
JINC_SAME(BAND_HIGH_PASS, Band::high_pass);
JINC_SAME(BAND_PASS, Band::band_pass);
JINC_SAME(BAND_UNSHARP, Band::unsharp);
JINC_SAME(BORDER_REFLECT101, Border::reflect101);
JINC_SAME(BORDER_REFLECT, Border::reflect);
JINC_SAME(BORDER_REPLICATE, Border::replicate);
JINC_SAME(BORDER_CONSTANT, Border::constant);
JINC_SAME(BACKEND_AUTOMATIC, Backend::automatic);
JINC_SAME(BACKEND_SCALAR, Backend::scalar);
JINC_SAME(BACKEND_AVX2, Backend::avx2);
JINC_SAME(BACKEND_AVX512, Backend::avx512);
JINC_SAME(BACKEND_NEON, Backend::neon);
JINC_SAME(BACKEND_HELIUM, Backend::helium);
JINC_SAME(BACKEND_SSE4, Backend::sse4);
JINC_SAME(BACKEND_DSP, Backend::dsp);
JINC_SAME(ALGORITHM_FOLDED, Algorithm::folded);
JINC_SAME(ALGORITHM_LOW_RANK, Algorithm::low_rank);
JINC_SAME(ALGORITHM_MULTIRATE, Algorithm::multirate);
JINC_SAME(ALGORITHM_DIRECT, Algorithm::direct);
JINC_SAME(ALGORITHM_SPECTRAL, Algorithm::spectral);
JINC_SAME(ARITHMETIC_INT16, Arithmetic::int16);
JINC_SAME(ARITHMETIC_FLOAT32, Arithmetic::float32);
JINC_SAME(ARITHMETIC_FLOAT64, Arithmetic::float64);

const char* jinc_status_message(jinc_status status) {
  return jinc::message(static_cast<jinc::Status>(status));
}

int jinc_backend_is_available(jinc_backend backend) {
  return jinc::is_available(static_cast<jinc::Backend>(backend)) ? 1 : 0;
}
