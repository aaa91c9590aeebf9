#pragma once

#include "cases/input/csv/table.hpp"
#include "models/process/solid/probes.hpp"
#include "solver/passing_point.hpp"

namespace chipheat {

/// What a logger recorded of one thermocouple.
struct LoggedProbe {
  PlacedProbe probe;
  Trace trace;              ///< The readings against the logger's own clock, without gaps and spikes.
  double noise = 0;         ///< The standard deviation of one reading, as its neighbours show it [K].
  bool ends_early = false;  ///< Whether the log goes on long after this probe's last reading.
};

/// Reads the columns "time" and "probe_1" and so on of a logger's file. `probes` are those that the case puts
/// in the tool, and `ambient` is in K. What is left out gets a line in `warnings`. Throws InputError if a
/// column is missing, or belongs to a probe that the case lacks.
[[nodiscard]] std::vector<LoggedProbe> read_log(const CsvTable& table, std::span<const PlacedProbe> probes,
                                                double ambient, std::vector<Message>& warnings);

}  // namespace chipheat
