#pragma once

#include <span>
#include <string>
#include <string_view>

#include "models/process/slice.hpp"
#include "postprocess/results/run.hpp"

// The CSV files of a run, as text.
namespace chipheat {

/// The rake face from edge to seat, beside the chip's underside as far as the two touch.
[[nodiscard]] std::string rake_csv(const Profiles& profiles);

/// `distance` names the first column, without its unit.
[[nodiscard]] std::string profile_csv(const Profile& profile, std::string_view distance);

[[nodiscard]] std::string history_csv(const Run& run);

/// The loads on a milling cutter, by its angle.
[[nodiscard]] std::string turn_csv(std::span<const CutterLoad> turn);

[[nodiscard]] std::string edge_csv(std::span<const HeatedSlice> edge);

}  // namespace chipheat
