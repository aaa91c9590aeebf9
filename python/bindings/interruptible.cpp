#include "python/bindings/interruptible.hpp"

#include <nanobind/nanobind.h>
#include <omp.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdlib>
#include <future>

#include "cases/cut/resources.hpp"

namespace chipheat::python {
namespace {

constexpr std::chrono::milliseconds between_looks(20);  // too short for a person to notice

struct Interrupted : std::exception {};

/// As many as the program takes, unless the calling thread is held to fewer, as by threadpoolctl.
int threads_for_job() {
  const int allowed = omp_get_max_threads();
  return std::getenv("OMP_NUM_THREADS") != nullptr ? allowed : std::min(allowed, usual_threads());
}

bool ends_soon(const std::future<void>& running) {
  const nanobind::gil_scoped_release release;
  return running.wait_for(between_looks) == std::future_status::ready;
}

}  // namespace

void run_interruptibly(const std::function<void(const OnStep&)>& job) {
  std::atomic<bool> interrupted = false;
  std::future<void> running = std::async(std::launch::async, [&, threads = threads_for_job()] {
    omp_set_num_threads(threads);
    job([&](std::string_view /*step*/) {
      if (interrupted) throw Interrupted();
    });
  });
  while (!ends_soon(running)) {
    if (!interrupted && PyErr_CheckSignals() != 0) interrupted = true;
  }
  if (interrupted) throw nanobind::python_error();  // whatever the signal's handler raised
  running.get();
}

}  // namespace chipheat::python
