#include "filter/workload.hpp"

#include <cmath>
#include <memory>
#include <random>
#include <sstream>
#include <stdexcept>

#include "jinc/detail/run/sample_dispatch.hpp"
#include "jinc/threads.hpp"

namespace jinc::bench {
namespace {

using detail::with_sample_type;

}  // namespace

std::string Workload::kernel_name() const {
  std::ostringstream text;
  text << size << ", " << cutoff << ", " << name(window);
  return text.str();
}

std::string Workload::id() const {
  std::ostringstream text;
  text << "size:" << size << "/cutoff:" << cutoff << '/' << name(window) << "/bits:" << bits << '/'
       << width << 'x' << height << 'x' << channels;
  if (decimation > 1) text << "/decimate:" << decimation;
  if (threads > 1) text << "/threads:" << threads;
  if (anti_ringing > 0) text << "/anti-ringing";
  if (tolerance > 1) text << "/tolerance:" << tolerance;
  if (subnormal) text << "/subnormal";
  return text.str();
}

Frame::Frame(const Workload& workload)
    : workload_(workload),
      lines_(workload.samples() * sample_size(workload.type()) / sizeof(Line) + 1) {}

void Frame::fill_with_noise() {
  with_sample_type(workload_.type(), [&]<class T>(T) {
    std::minstd_rand random(1);
    const double top = workload_.bits != 32  ? workload_.max_value() + 1
                       : workload_.subnormal ? 1e-40
                                             : 1;
    for (T& sample : std::span(static_cast<T*>(data()), workload_.samples())) {
      sample = static_cast<T>(static_cast<double>(random()) * top / std::minstd_rand::modulus);
    }
  });
}

double Frame::sample(std::size_t index) const {
  return with_sample_type(
      workload_.type(), [&]<class T>(T) -> double { return static_cast<const T*>(data())[index]; });
}

bool Frame::agrees_with(const Frame& peer) const {
  const bool floats = workload_.bits == 32;
  for (std::size_t i = 0; i < workload_.samples(); ++i) {
    // OpenCV does not know that white is 4095.
    const double wanted =
        floats ? peer.sample(i) : std::min<double>(peer.sample(i), workload_.max_value());
    if (!(std::abs(sample(i) - wanted) <= (floats ? 5e-5 : 1))) return false;
  }
  return true;
}

Job jinc_job(const Workload& workload, Backend backend, const Frame& source, Frame& destination) {
  const auto plan = std::make_shared<OwnedPlan>(workload.plan());
  const StreamOptions options{
      .channels = workload.channels, .decimation = workload.decimation, .backend = backend};
  std::vector<std::byte> workspace(
      plan->view().workspace_size(workload.width, workload.channels, workload.decimation));
  return with_sample_type(workload.type(), [&]<class T>(T) -> Job {
    const std::ptrdiff_t pixel = workload.channels * static_cast<int>(sizeof(T));
    const int width = decimated_size(workload.width, workload.decimation);
    const ImageView<const T> from{static_cast<const T*>(source.data()), workload.width,
                                  workload.height, workload.width * pixel};
    const ImageView<T> to{static_cast<T*>(destination.data()), width,
                          decimated_size(workload.height, workload.decimation), width * pixel};
    return [=, threads = workload.threads]() mutable {
      const Status status = threads > 1
                                ? filter_frame_threaded<T>(*plan, from, to, options, threads)
                                : filter_frame<T>(*plan, from, to, options, workspace);
      if (status != Status::ok) throw std::runtime_error(message(status));
    };
  });
}

}  // namespace jinc::bench
