#include "cases/workflows/infer/passes.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace chipheat {
namespace {

/// Returns the means of groups of successive readings. The groups are large enough to bring the noise down to
/// half a percent of the trace's range, if that leaves fifty of them.
Trace smoothed(const LoggedProbe& logged, double& noise) {
  const auto& [time, temperature] = logged.trace;
  const auto [coldest, hottest] = std::ranges::minmax(temperature);
  const double wanted = std::pow(logged.noise / (0.005 * (hottest - coldest + logged.noise)), 2);
  const auto size =
      static_cast<std::ptrdiff_t>(std::max(std::min(wanted, static_cast<double>(time.size()) / 50), 1.0));
  noise = logged.noise / std::sqrt(size);
  Trace means;
  for (std::ptrdiff_t first = 0; first + size <= std::ssize(time); first += size) {
    const auto mean = [&](const std::vector<double>& values) {
      return std::reduce(values.begin() + first, values.begin() + first + size) / static_cast<double>(size);
    };
    means.time.push_back(mean(time));
    means.temperature.push_back(mean(temperature));
  }
  return means;
}

/// Returns the time [s] between the readings `first` and `last` at which the trace changes fastest in the
/// direction `sign`. Each slope is taken over a change of at least `least_change` [K], to outweigh the noise.
double steepest(const Trace& trace, std::size_t first, std::size_t last, double sign, double least_change) {
  double best = 0, when = trace.time[first];
  for (std::size_t from = first; from < last; ++from) {
    const auto change = [&](std::size_t to) {
      return sign * (trace.temperature[to] - trace.temperature[from]);
    };
    std::size_t to = from + 1;
    while (to < last && change(to) < least_change) ++to;
    const double span = trace.time[to] - trace.time[from];
    if (change(to) >= least_change && span > 0 && change(to) / span > best) {
      best = change(to) / span;
      when = trace.time[from] + span / 2;
    }
  }
  return when;
}

}  // namespace

std::optional<double> reading_at_rest(const LoggedProbe& logged) {
  constexpr std::ptrdiff_t least_readings_at_rest = 5;
  const std::vector<double>& readings = logged.trace.temperature;
  const double threshold =
      readings.front() + std::max(5 * logged.noise, 0.02 * (std::ranges::max(readings) - readings.front()));
  // The readings just before the threshold have already begun to rise, so only the first half counts.
  const std::ptrdiff_t count =
      (std::ranges::find_if(readings, [&](double reading) { return reading > threshold; }) -
       readings.begin()) /
      2;
  if (count < least_readings_at_rest) return std::nullopt;
  return std::reduce(readings.begin(), readings.begin() + count) / static_cast<double>(count);
}

std::vector<LoggedPass> find_passes(const LoggedProbe& logged, double rest, double lag) {
  double noise = 0;
  Trace trace = smoothed(logged, noise);
  const double range = std::ranges::max(trace.temperature) - rest;
  if (range < 8 * noise) return {};
  // A log that begins after the cut did gets a cold reading in front.
  if (trace.temperature.front() > rest + 0.1 * range) {
    const double gap = trace.time[1] - trace.time[0];
    trace.time.insert(trace.time.begin(), trace.time.front() - std::max(gap, 2 * lag));
    trace.temperature.insert(trace.temperature.begin(), rest);
  }

  // A turn of the trace counts once the reading has moved this far from it [K].
  const double turn = 0.3 * range, least_change = std::min(std::max(10 * noise, 0.05 * range), turn / 3);
  const std::vector<double>& readings = trace.temperature;
  std::vector<LoggedPass> passes;
  bool is_cutting = false;
  std::size_t extreme = 0;  // The coldest reading of this pause, or the hottest of this pass.
  for (std::size_t k = 1; k < readings.size(); ++k) {
    const double sign = is_cutting ? -1 : 1, moved = sign * (readings[k] - readings[extreme]);
    const bool is_last = k + 1 == readings.size();
    if (moved < 0) extreme = k;
    if (moved < (is_last && is_cutting ? turn / 2 : turn)) continue;
    const double when = steepest(trace, extreme, k, sign, least_change) - lag;
    if (is_cutting) {
      passes.back().end = std::max(when, passes.back().start + lag);
      passes.back().has_ended = true;
    } else {
      passes.push_back(
          {passes.empty() ? when : std::max(when, passes.back().end + lag), logged.trace.time.back(), false});
    }
    is_cutting = !is_cutting;
    extreme = k;
  }
  return passes;
}

}  // namespace chipheat
