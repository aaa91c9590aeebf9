#include "python/bindings/threads.hpp"

#include <omp.h>
#include <pthread.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdlib>
#include <future>
#include <thread>

#include "cases/cut/resources.hpp"

namespace chipheat::python {
namespace {

constexpr std::chrono::milliseconds between_looks(20);  // too short for a person to notice

std::atomic<int> callers_without_gil = 0;
std::atomic<bool> python_has_ended = false;

struct Interrupted : std::exception {};

/// The core's tables are about to be destroyed, and a daemon thread may still be reading them.
void wait_for_callers() {
  python_has_ended = true;
  while (callers_without_gil > 0) std::this_thread::sleep_for(between_looks);
}

/// A child of fork(), as `multiprocessing` makes one, inherits OpenMP's pool without its threads, and would
/// wait for them for ever. Given up here, the pool is started again when either process needs it.
void before_fork() { omp_pause_resource_all(omp_pause_soft); }

void in_forked_child() { callers_without_gil = 0; }

/// As many as the program takes, unless the calling thread is held to fewer, as by threadpoolctl.
int threads_for_job() {
  const int allowed = omp_get_max_threads();
  return std::getenv("OMP_NUM_THREADS") != nullptr ? allowed : std::min(allowed, usual_threads());
}

bool is_main_thread() {
  const nanobind::module_ threading = nanobind::module_::import_("threading");
  return threading.attr("current_thread")().is(threading.attr("main_thread")());
}

/// Runs Python's handlers of the signals that have come. If one raises, that error stays set.
bool signal_has_raised() {
  const nanobind::gil_scoped_acquire acquire;
  return PyErr_CheckSignals() != 0;
}

}  // namespace

void prepare_threads() {
  pthread_atfork(before_fork, nullptr, in_forked_child);
  Py_AtExit(wait_for_callers);
}

WithoutGil::WithoutGil() {
  ++callers_without_gil;
  state_ = PyEval_SaveThread();
}

WithoutGil::~WithoutGil() {
  --callers_without_gil;
  try {
    PyEval_RestoreThread(state_);
  } catch (...) {
    // An interpreter that has ended answers with pthread_exit, whose unwinding would abort the process here.
    while (true) pause();
  }
}

void run_interruptibly(const std::function<void(const OnStep&)>& job) {
  const bool hears_signals = is_main_thread();
  std::atomic<bool> interrupted = false;
  const OnStep stop_if_asked = [&](std::string_view /*step*/) {
    if (interrupted || python_has_ended) throw Interrupted();
  };
  {
    const WithoutGil released;
    std::future<void> running = std::async(std::launch::async, [&, threads = threads_for_job()] {
      omp_set_num_threads(threads);
      job(stop_if_asked);
    });
    while (running.wait_for(between_looks) != std::future_status::ready) {
      if (hears_signals && !interrupted) interrupted = signal_has_raised();
    }
    if (!interrupted) running.get();
  }
  if (interrupted) throw nanobind::python_error();
}

}  // namespace chipheat::python
