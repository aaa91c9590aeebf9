#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "cases/input/case.hpp"

namespace chipheat {

/// Reads a case file of up to 1 MiB, in any common encoding. Throws InputError.
[[nodiscard]] Case read_case(const std::filesystem::path& file);

/// Reads a case from UTF-8 text. `file` names it in errors, and material files are sought beside it, or else
/// only among those `in_hand`.
[[nodiscard]] Case parse_case(std::string_view text, const std::string& file = {},
                              const MaterialFiles* in_hand = nullptr);

/// Applies settings such as "cut.speed=150 m/min". They are one set of overrides. Throws InputError.
void apply_settings(Case& given, std::span<const std::string> settings);

/// A case file that reads back as the same case from any folder, `[study.vary]` included.
[[nodiscard]] std::string case_text(const Case& given);

/// A case file for its author to keep: each quantity is as it was typed, or else in `units`, and the paths of
/// material files start from `folder`.
[[nodiscard]] std::string case_text_as_typed(const Case& given, UnitSystem units,
                                             const std::filesystem::path& folder);

/// The user's material files that the case names, as they were when it read them.
[[nodiscard]] MaterialFiles material_files_of(const Case& given);

/// Text that differs whenever the results could: like `case_text`, but without the title, and with what the
/// material files say in place of where they are.
[[nodiscard]] std::string case_identity(const Case& given);

/// As it stands after the = in a file.
[[nodiscard]] std::string toml_value(const Key& key, const Value& value);

}  // namespace chipheat
