#pragma once

#include <optional>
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

/// The rake face, the flank and the layer below the machined surface in one table, which names each row's
/// profile.
[[nodiscard]] std::string profiles_csv(const Profiles& profiles);

[[nodiscard]] std::string history_csv(const Run& run);

/// The traces of the probes, in a column each, with a row for each time of any trace. A trace is interpolated
/// linearly within its own span of time, and blank outside it. Returns nothing if no probe has a trace.
[[nodiscard]] std::optional<std::string> probes_csv(std::span<const ProbeRecord> probes);

/// The loads on a milling cutter, by its angle.
[[nodiscard]] std::string turn_csv(std::span<const CutterLoad> turn);

[[nodiscard]] std::string edge_csv(std::span<const HeatedSlice> edge);

}  // namespace chipheat
