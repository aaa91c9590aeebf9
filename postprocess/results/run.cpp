#include "postprocess/results/run.hpp"

namespace chipheat {

void keep_fields(Run& run, Solution&& solution) {
  run.profiles = std::move(solution.profiles);
  run.mesh = std::move(solution.mesh);
  run.field = std::move(solution.field);
}

void keep_fields(Run& run, Transient&& transient) {
  keep_fields(run, std::move(transient.solution));
  run.history = std::move(transient.history);
  run.frames = std::move(transient.frames);
}

}  // namespace chipheat
