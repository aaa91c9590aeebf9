#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "app/serve/cuts/processes.hpp"
#include "app/serve/message.hpp"

// The controls that offer a list. A request can only pick from a list, so no text of its own names a
// material, and none can name a file on the disk.
namespace chipheat::serve {

/// Input that cannot be used, with the name of the control that gave it.
class BadChoice : public InputError {
 public:
  BadChoice(std::string_view name, const Message& cause)
      : InputError(cause), control_(std::make_shared<const std::string>(name)) {}

  [[nodiscard]] const std::string& control() const { return *control_; }

 private:
  std::shared_ptr<const std::string> control_;  // Shared, because copying an exception must not throw.
};

/// Choices that have no control. They keep the sliders that the user has not set from moving when a menu
/// changes. The first two hold what the starting values were chosen for: the units in which those are round,
/// and the hardness that the speed suits. The others hold the speed and the rake of the tool that was chosen
/// before.
inline constexpr std::string_view start_units = "start-units", start_hardness = "start-hardness",
                                  start_speed = "start-speed", start_rake = "start-rake";

struct Option {
  std::string value;  ///< in the address
  std::string label;
  std::string_view group;
};

struct Menu {
  std::string_view name;  ///< in the address
  std::string_view label;
  std::vector<Option> options;
  std::vector<std::string_view> resets;  ///< the controls that go back to their start with a new choice here

  /// The choice that is made here, or else `otherwise`. Throws BadChoice if it is no option.
  [[nodiscard]] std::string pick(const Choices& choices, std::string_view otherwise) const;
};

struct Menus {
  Menu work, tool, process;
};

/// The menu of units, which both cuts of a page share.
[[nodiscard]] const Menu& unit_menu();

/// The units that the choice `name` picks from that menu, or else `otherwise`. Throws BadChoice.
[[nodiscard]] UnitSystem pick_units(const Choices& choices, std::string_view name, UnitSystem otherwise);

/// The value of that menu's option for a system of units.
[[nodiscard]] std::string_view option_of(UnitSystem units);

/// The library, with the materials of the user's `own` case if they are not in it.
[[nodiscard]] Menus make_menus(const std::optional<Case>& own);

/// The name by which the page shows a material, such as "AISI 1045".
[[nodiscard]] std::string readable_name(const Material& material);

/// The option that stands for a case's work or tool.
[[nodiscard]] std::string option_of(const Case& given, Member material);

}  // namespace chipheat::serve
