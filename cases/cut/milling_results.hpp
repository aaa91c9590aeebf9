#pragma once

#include <span>

#include "models/heat/readings.hpp"
#include "models/setup/resolve.hpp"
#include "postprocess/results/summary.hpp"

namespace chipheat {

/// Adds those of the cutter to the results of a tooth's thickest chip, and makes power and removal rate the
/// means of a turn.
void add_cutter_results(Summary& summary, const ResolvedCut& cut);

void add_hottest_moment(Summary& summary, const Cutter& cutter, std::span<const Phase> phases);

}  // namespace chipheat
