#include "cases/workflows/infer/faults.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <span>
#include <utility>

namespace chipheat {
namespace {

using Faulty = std::vector<bool>;  // One for each reading.

double median(std::vector<double> values) {
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::ranges::nth_element(values, middle);
  return *middle;
}

/// Returns the least change [K] that counts as a jump.
double least_jump(double noise) { return 8 * noise + 20; }

/// A code stands alone, well below the room's temperature or well above every other reading.
Faulty find_codes(const Trace& trace, double ambient) {
  const double noise = noise_of(trace);
  std::set<double> values(trace.temperature.begin(), trace.temperature.end());
  while (values.size() > 1 && *values.begin() < ambient - 10 &&
         *std::next(values.begin()) - *values.begin() > 2 * noise + 5)
    values.erase(values.begin());
  while (values.size() > 2) {
    const double highest = *values.rbegin(), next = *std::next(values.rbegin());
    if (highest - next < least_jump(noise) + 0.25 * (next - *values.begin())) break;
    values.erase(highest);
  }
  Faulty faulty;
  for (const double reading : trace.temperature) faulty.push_back(!values.contains(reading));
  return faulty;
}

/// In a noisy trace, a hot reading never repeats for long. A trace that is too coarsely rounded to show its
/// noise tells nothing.
Faulty find_stuck_runs(const Trace& trace, double ambient) {
  const std::vector<double>& readings = trace.temperature;
  std::vector<std::pair<std::size_t, std::size_t>> runs;  // The first reading of each, and its length.
  for (std::size_t k = 0; k < readings.size(); ++k) {
    if (k == 0 || readings[k] != readings[k - 1]) runs.emplace_back(k, 0);
    ++runs.back().second;
  }
  const auto share_repeated = [&](std::size_t from, std::size_t to) {
    const auto part = std::span(runs).subspan(from, std::min(to, runs.size()) - from);
    const auto repeated = std::ranges::count_if(part, [](const auto& run) { return run.second > 1; });
    return static_cast<double>(repeated) / std::max(static_cast<double>(part.size()), 1.0);
  };
  Faulty faulty(readings.size());
  for (std::size_t n = 0; n < runs.size(); ++n) {
    constexpr std::size_t nearby = 10;
    const auto [first, length] = runs[n];
    const double chance_of_repeat =
        std::max({share_repeated(n - std::min(n, nearby), n), share_repeated(n + 1, n + 1 + nearby), 0.05});
    const double expected_runs = static_cast<double>(runs.size()) * std::pow(chance_of_repeat, length - 1);
    if (chance_of_repeat < 0.3 && expected_runs < 1e-3 && readings[first] > ambient + 30)
      std::fill_n(faulty.begin() + static_cast<std::ptrdiff_t>(first), length, true);
  }
  return faulty;
}

/// A spike stands far off its neighbours, as when a chip hits a wire. So does a last line that was cut short.
Faulty find_spikes(const Trace& trace, double /*ambient*/) {
  constexpr std::ptrdiff_t reach = 3,
                           least_readings = 100;  // In a coarser log, a true peak looks like a spike.
  const double jump = least_jump(noise_of(trace));
  const auto count = std::ssize(trace.temperature);
  Faulty faulty;
  for (std::ptrdiff_t k = 0; k < count; ++k) {
    const std::ptrdiff_t side = std::min({reach, k, count - 1 - k});
    const auto here = trace.temperature.begin() + k;
    faulty.push_back(count >= least_readings &&
                     std::abs(*here - median({here - side, here + side + 1})) > jump);
  }
  const auto last = trace.temperature.rbegin();
  faulty.back() = std::abs(last[0] - last[1]) > jump + 3 * std::abs(last[1] - last[2]);
  return faulty;
}

}  // namespace

double noise_of(const Trace& trace) {
  constexpr double finest_logger = 0.1, sigma_over_median = 1.4826;
  const auto& [time, temperature] = trace;
  std::vector<double> offsets;
  for (std::size_t k = 1; k + 1 < time.size(); ++k) {
    const double span = time[k + 1] - time[k - 1], share = span > 0 ? (time[k] - time[k - 1]) / span : 0.5;
    offsets.push_back(std::abs(temperature[k] - std::lerp(temperature[k - 1], temperature[k + 1], share)) /
                      std::hypot(1, share, 1 - share));
  }
  return std::max(sigma_over_median * median(std::move(offsets)), finest_logger);
}

int remove_faults(Trace& trace, double ambient) {
  const std::size_t before = trace.time.size();
  for (const auto find : {find_codes, find_stuck_runs, find_spikes}) {
    if (trace.time.size() < 3) break;
    const Faulty faulty = find(trace, ambient);
    const Trace whole = std::exchange(trace, {});
    for (std::size_t k = 0; k < faulty.size(); ++k) {
      if (faulty[k]) continue;
      trace.time.push_back(whole.time[k]);
      trace.temperature.push_back(whole.temperature[k]);
    }
  }
  return static_cast<int>(before - trace.time.size());
}

}  // namespace chipheat
