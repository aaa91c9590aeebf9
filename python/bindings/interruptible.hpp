#pragma once

#include <functional>

#include "cases/workflows/on_step.hpp"

namespace chipheat::python {

/// Runs a job on all cores and without the GIL, and passes on what it throws. Python handles signals only in
/// its main thread, so the job gets a thread of its own while the caller watches for them. After Ctrl-C the
/// job's next step throws, and once it has ended KeyboardInterrupt is raised.
void run_interruptibly(const std::function<void(const OnStep&)>& job);

}  // namespace chipheat::python
