#pragma once

#include <nanobind/nanobind.h>

#include <functional>

#include "cases/workflows/on_step.hpp"

// How the solver's threads live with Python's: the GIL, Ctrl-C, fork() and the end of the interpreter.
namespace chipheat::python {

/// Once, as the module is loaded.
void prepare_threads();

/// Lets other threads run while it lives. Unlike nanobind's guard, it is safe in a daemon thread that is
/// still solving when the interpreter ends.
class WithoutGil {
 public:
  WithoutGil();
  WithoutGil(const WithoutGil&) = delete;
  WithoutGil& operator=(const WithoutGil&) = delete;
  ~WithoutGil();

 private:
  PyThreadState* state_;
};

/// Runs a job on all cores and without the GIL, and passes on what it throws. Python handles signals only in
/// its main thread, so the job gets a thread of its own while the caller watches for them. After Ctrl-C the
/// job's next step throws, and once it has ended KeyboardInterrupt is raised.
void run_interruptibly(const std::function<void(const OnStep&)>& job);

}  // namespace chipheat::python
