#pragma once

#include <functional>

#include "models/setup/resolve.hpp"

namespace chipheat {

/// If the cut is a milling tooth's thickest, works out its thinner ones with `resolve_one`, and the forces on
/// the cutter. A chip so thin that its model has no answer keeps the stresses and angles of the last that had
/// one.
void follow_tooth(ResolvedCut& cut, const std::function<ResolvedCut(const CutSetup&)>& resolve_one);

/// Of a cut whose tooth has been followed, and which must outlive the function.
[[nodiscard]] ChipInTime chip_in_time(const ResolvedCut& cut);

}  // namespace chipheat
