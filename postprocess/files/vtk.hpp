#pragma once

#include <filesystem>
#include <span>
#include <string>

#include "solver/solution.hpp"

namespace chipheat {

/// A field for ParaView, in mm. Several threads may call it at once.
[[nodiscard]] std::string vtu_text(const Mesh& mesh, const Field& field);

/// Writes that, whole or not at all.
void write_vtu(const std::filesystem::path& path, const Mesh& mesh, const Field& field);

struct SeriesEntry {
  double time = 0;   ///< [s], or the number of a cut
  std::string file;  ///< relative to the .pvd file, and free of XML markup
};

/// Writes the list of fields that ParaView steps through.
void write_pvd(const std::filesystem::path& path, std::span<const SeriesEntry> series);

}  // namespace chipheat
