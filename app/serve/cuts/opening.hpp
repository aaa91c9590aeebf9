#pragma once

#include <deque>
#include <filesystem>
#include <memory>

#include "app/serve/cuts/menus.hpp"
#include "models/base/point.hpp"

namespace chipheat::serve {

/// In an address, it stands before the name of each file that was dropped on the page. The value is the text.
inline constexpr std::string_view file_prefix = "file.";

/// The name of the menu of openings.
inline constexpr std::string_view start_menu = "start";

/// What the page starts from: shop practice, a case of the user's, or a cut of the lecture.
struct Opening {
  Option option;              ///< How the menu of openings offers it.
  std::optional<Case> given;  ///< Empty for shop practice, where each work brings its own conditions.
  std::string remark;         ///< What a reader should know of it, such as what is assumed.
  /// Measured mean temperatures of the interface [K], over the cutting speed [m/s].
  std::vector<Point> measured;
  std::filesystem::path folder;   ///< The folder of the user's case.
  std::vector<Message> warnings;  ///< They name what of the case is left out.
  Menus menus;                    ///< They offer the case's own materials too.
  Choices choices;                ///< The choices that pick this opening.

  /// The case, if the user wrote it, and so knows its keys. Otherwise null.
  [[nodiscard]] const Case* users_case() const { return given && option.group.empty() ? &*given : nullptr; }
};

/// All the openings that a page can pick.
class Openings {
 public:
  /// `served` is the case that the user gave to the command. Throws InputError if it is no whole cut.
  explicit Openings(std::optional<Case> served);

  /// The opening of a page whose address picks none.
  [[nodiscard]] const Opening& first() const { return *offered_.front(); }

  /// Throws BadChoice if the choice is not on the menu, or if dropped files are no whole case.
  [[nodiscard]] std::shared_ptr<const Opening> pick(const Choices& choices);

  /// The menu of openings, on a page that shows the `chosen` one.
  [[nodiscard]] Menu menu(const Opening& chosen) const;

 private:
  std::vector<std::shared_ptr<const Opening>> offered_;
  std::deque<std::shared_ptr<const Opening>> dropped_;  // Those of the live and the pinned cut.
};

}  // namespace chipheat::serve
