#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <new>

#include "cli/commands.hpp"
#include "io/errors.hpp"

namespace {

using namespace jinc::cli;

constexpr int exit_bad_data = 1;
constexpr int exit_bad_usage = 2;

struct Dispatch {
  void operator()(const FilterArguments& arguments) const { run_filter(arguments); }
  void operator()(const KernelArguments& arguments) const { run_kernel(arguments); }
  void operator()(const ResponseArguments& arguments) const { run_response(arguments); }
  void operator()(BackendsArguments) const { run_backends(); }
};

void prepare_process() {
  // A closed pipe or a file size limit then fails the write, which gets a message and cleans up.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  // A file that took the number of a closed standard error would get our warnings.
  for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; ++stream) {
    if (::fcntl(stream, F_GETFD) < 0)
      ::open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

int fail(const char* cause, int status) {
  std::fprintf(stderr, "jinc: %s\n", cause);
  return status;
}

}  // namespace

int main(int count, char** words) {
  prepare_process();
  try {
    if (const auto arguments = parse_arguments(count, words)) std::visit(Dispatch{}, *arguments);
    return 0;
  } catch (const jinc::io::UsageError& error) {
    return fail(error.what(), exit_bad_usage);
  } catch (const std::bad_alloc&) {
    return fail("out of memory", exit_bad_data);
  } catch (const std::exception& error) {
    return fail(error.what(), exit_bad_data);
  }
}
