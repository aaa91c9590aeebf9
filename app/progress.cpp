#include "app/progress.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cmath>
#include <cstdio>

namespace chipheat {
namespace {

constexpr const char* wipe_line = "\r\033[K";

std::string format_duration(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", std::ceil(seconds));
  return seconds < 6000 ? fmt::format("{:.0f} min", seconds / 60) : fmt::format("{:.1f} h", seconds / 3600);
}

void draw(const std::string& line) { std::fputs((wipe_line + line).c_str(), stderr); }

}  // namespace

ProgressLine::ProgressLine(bool wanted) : visible_(wanted && isatty(STDERR_FILENO) != 0) {}

ProgressLine::~ProgressLine() {
  if (visible_) std::fputs(wipe_line, stderr);
}

std::optional<double> ProgressLine::due() {
  const Clock::time_point now = Clock::now();
  if (!visible_ || now - shown_ < std::chrono::milliseconds(200)) return std::nullopt;
  shown_ = now;
  return std::chrono::duration<double>(now - start_).count();
}

void ProgressLine::show(const StudyProgress& progress) {
  const auto seconds = progress.solved > 0 ? due() : std::nullopt;
  if (!seconds) return;
  const double per_cut = *seconds / static_cast<double>(progress.solved);
  const std::size_t finished = progress.resumed + progress.solved;
  draw(fmt::format("{} of {} cuts ({} %), {} remaining", finished, progress.cuts,
                   100 * finished / progress.cuts,
                   format_duration(per_cut * static_cast<double>(progress.cuts - finished))));
}

OnStep ProgressLine::steps() {
  return [this](std::string_view step) {
    if (const auto seconds = due())
      draw(fmt::format("{}; {} so far", step, format_duration(std::floor(*seconds))));
  };
}

}  // namespace chipheat
