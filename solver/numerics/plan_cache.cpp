#include "solver/numerics/plan_cache.hpp"

#include <algorithm>
#include <list>

#include "solver/large_array.hpp"
#include "solver/parallel.hpp"

namespace chipheat {
namespace {

// A cut's mechanics and its field take up to half a dozen.
constexpr std::size_t most_plans = 8;
constexpr int most_kept_nodes = 15'000;

struct KeptPlan {
  std::vector<int> pattern;
  std::shared_ptr<const FrontPlan> plan;
};

}  // namespace

std::shared_ptr<const FrontPlan> front_plan_for(const HeatEquation& equation,
                                                const std::vector<int>& pattern) {
  const auto make = [&] {
    return std::make_shared<const FrontPlan>(equation.dissection(), equation.jacobian());
  };
  if (equation.domain().node_count() > most_kept_nodes) {
    auto plan = make();
    if (worth_threads(equation.domain().node_count()))
      release_freed_memory();  // before the factors take theirs
    return plan;
  }

  thread_local std::list<KeptPlan> kept;  // the latest first
  if (const auto found = std::ranges::find(kept, pattern, &KeptPlan::pattern); found != kept.end()) {
    kept.splice(kept.begin(), kept, found);
  } else {
    auto plan = make();
    kept.push_front({pattern, std::move(plan)});
    if (kept.size() > most_plans) kept.pop_back();
  }
  return kept.front().plan;
}

}  // namespace chipheat
