#pragma once

#include "app/serve/cuts/chosen_cut.hpp"
#include "postprocess/files/json.hpp"

namespace chipheat::serve {

/// Every control as it stands for a cut, for page/controls.js. `state` has the choice of each menu.
[[nodiscard]] Json form_json(const Menus& menus, const Choices& state, const ChosenCut& cut, bool has_pin,
                             UnitSystem units);

/// "cutting speed 300 m/min, coolant flood": each control of `cut` that differs in `other`.
[[nodiscard]] std::string differences(const ChosenCut& cut, const ChosenCut& other, UnitSystem units);

}  // namespace chipheat::serve
