#include "app/serve/cuts/sweep.hpp"

#include <fmt/core.h>

#include "cases/cut/field.hpp"
#include "cases/cut/summarise.hpp"
#include "cases/input/case_file.hpp"
#include "cases/input/setup.hpp"

namespace chipheat::serve {

void SpeedCurves::follow(const ChosenCut& cut) {
  const Slider& slider = cut.start->sliders.front();
  const double from = std::min(slider.from, *cut.plan.pass.speed),
               to = std::max(slider.to, *cut.plan.pass.speed);
  Case given = cut.given;
  given.set(&Conditions::speed, from);
  std::string identity = fmt::format("{} up to {}", case_identity(given), to);
  if (identity == solved_for_) return;
  solved_for_ = std::move(identity);
  field.clear();
  cook.clear();
  if (given.has(&CuttingPower::value) || given.has(&GrossPower::value)) return;

  constexpr int steps = 9;
  for (int step = 0; step <= steps; ++step) {
    // The curves bend most at low speeds, so the steps are even in the root of the speed.
    const double speed = std::pow(std::lerp(std::sqrt(from), std::sqrt(to), 1.0 * step / steps), 2);
    try {
      given.set(&Conditions::speed, speed);
      const ResolvedCut steady = resolve_on_field(given);
      const Readings readings =
          on_behalf_of(given, [&] { return field_solvers().usual(*steady.section.problem); });
      field.push_back({speed, readings.interface_mean});
      if (const auto estimate = summarise(steady).get("cook")) cook.push_back({speed, *estimate});
    } catch (const UserError&) {
      continue;  // A speed without an answer leaves a gap.
    }
  }
}

}  // namespace chipheat::serve
