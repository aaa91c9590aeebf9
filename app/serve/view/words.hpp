#pragma once

#include <string>

#include "app/serve/cuts/chosen_cut.hpp"

// How the page words things.
namespace chipheat::serve {

/// A label as part of a sentence: "feed" for "Feed (uncut thickness)".
[[nodiscard]] std::string in_sentence(std::string_view label);

/// The page names an input after its control, as in "the feed", and any other in plain words. Only a key that
/// the user's `own` case gives, and that has no control, keeps its name.
[[nodiscard]] Wording page_wording(UnitSystem units, const Case* own);

/// The cut's warnings in those words, and with the readable names of its materials.
[[nodiscard]] std::vector<std::string> warnings_about(const ChosenCut& cut, UnitSystem units);

/// What is cut with what, such as "AISI 1045 · Coated carbide P25".
[[nodiscard]] std::string subject_of(const ChosenCut& cut);

/// Which section of the cut the picture shows, with its uncut thickness and its rake.
[[nodiscard]] std::string section_of(const ChosenCut& cut, UnitSystem units);

}  // namespace chipheat::serve
