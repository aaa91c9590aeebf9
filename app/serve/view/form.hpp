#pragma once

#include "app/serve/view/scales.hpp"

namespace chipheat::serve {

/// Every control as it stands for the live cut, for page/controls.js. `made` has the choices that the user
/// has made for that cut.
[[nodiscard]] Json form_json(const Openings& openings, Shown cuts, const Choices& made, UnitSystem units);

/// "cutting speed 300 m/min, coolant flood": each control of `cut` that differs in `other`.
[[nodiscard]] std::string differences(const ChosenCut& cut, const ChosenCut& other, UnitSystem units);

/// Two lines that caption a saved picture: the work, the tool and the process, and then every condition.
[[nodiscard]] std::vector<std::string> conditions_of(const ChosenCut& cut, UnitSystem units);

}  // namespace chipheat::serve
