#pragma once

#include <filesystem>
#include <string>

#include "postprocess/files/json.hpp"
#include "postprocess/results/life_results.hpp"

namespace chipheat {

/// The summary, and under `curves` that of each speed with its wear curve and crater.
[[nodiscard]] Json to_json(const ToolLife& life);

[[nodiscard]] std::string format_life(const ToolLife& life, UnitSystem system);

/// Writes life.json, wear.csv, crater.csv and report.html.
void write_life_files(const ToolLife& life, const std::filesystem::path& folder);

}  // namespace chipheat
