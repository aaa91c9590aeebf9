#pragma once

#include <array>
#include <string>
#include <string_view>

#include "cases/input/keys.hpp"
#include "cases/input/materials/folder.hpp"
#include "models/materials/material.hpp"

namespace chipheat {

/// The newest format of material file that this program reads.
inline constexpr int material_format = 3;

/// A handbook's values, which a file with the constants of `cutting` may not have too.
inline constexpr std::array<std::string_view, 4> rivals_of_cutting{
    "shear_strength", "chip_ratio", "friction_coefficient", "friction_exponent"};

/// Reads a material from UTF-8 text. `file` names it in errors, and its stem names the material. The files of
/// its coatings are taken from `in_hand`, if that is set. Throws InputError.
[[nodiscard]] Material parse_material(std::string_view text, const std::string& file,
                                      const MaterialFiles* in_hand = nullptr);

/// The key of a `Provenance`.
[[nodiscard]] const Key& material_key(std::string_view name);

/// "work", "tool" or "coating"
[[nodiscard]] std::string_view to_string(MaterialKind kind);

}  // namespace chipheat
