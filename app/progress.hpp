#pragma once

#include <chrono>
#include <optional>

#include "cases/workflows/on_step.hpp"
#include "cases/workflows/study/run_study.hpp"

namespace chipheat {

/// One line on standard error that says how far a command is. It shows only on a
/// terminal, and is wiped at the end of the scope.
class ProgressLine {
 public:
  explicit ProgressLine(bool wanted);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  /// With the time that the study will yet take. Cheap enough to call after every cut.
  void show(const StudyProgress& progress);

  /// Shows each step with the time so far, for a search cannot tell how many it will need.
  [[nodiscard]] OnStep steps();

 private:
  using Clock = std::chrono::steady_clock;

  /// The seconds since the start, if the line is to be drawn again now.
  std::optional<double> due();

  bool visible_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point shown_;
};

}  // namespace chipheat
