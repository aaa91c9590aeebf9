#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "cases/input/materials/folder.hpp"
#include "models/materials/material.hpp"

namespace chipheat {

/// The names of the library's entries, in alphabetical order.
[[nodiscard]] std::vector<std::string_view> material_names();

/// Whether a user's material file is there to be read.
[[nodiscard]] bool is_at_hand(std::string_view file, const MaterialFolder& folder);

/// A library entry by any of its names, or a user's material file by its path, which ends in
/// ".toml" and is taken from `folder` if it is relative. Threads may call this at once. An entry is parsed at
/// its first use and never again.
/// Throws InputError for a bad file, or for an unknown name, with the nearest one of the `kind` that is
/// wanted.
[[nodiscard]] std::shared_ptr<const Material> find_material(std::string_view name,
                                                            const MaterialFolder& folder = {},
                                                            std::optional<MaterialKind> kind = {});

}  // namespace chipheat
