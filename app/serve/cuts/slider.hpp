#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cases/input/case.hpp"
#include "models/process/plan.hpp"

namespace chipheat::serve {

/// A control that sets one key: to a round number, or to one of the key's choices.
struct Slider {
  enum class Role {
    condition,    ///< A condition of the cut, which the first view shows.
    property,     ///< A property of the work, which is left to its material until the user sets it.
    measurement,  ///< A measured value in place of a predicted one. It has a box alone, which may be empty.
  };

  std::string_view name;  ///< in the address
  std::string_view label;
  Member member;
  /// Its travel [SI]. It moves by ratios if `from` is above zero, and otherwise by equal steps.
  double from = 0, to = 0;
  /// If this is set, the travel is in multiples of this input's value in the starting cut.
  std::optional<Member> relative_to;
  /// Whether that is a whole of which the key is a part. Then it takes "50 %" too, and its last stop is the
  /// whole.
  bool is_part = false;
  Role role = Role::condition;
  std::vector<double> own_stops;  ///< If there are any, the slider stops at these values [SI] alone.

  [[nodiscard]] const Key& key() const { return key_of(member); }
};

/// Where a slider can stand, as a user would write each value: "190 m/min".
struct Stops {
  std::vector<std::string> texts;
  std::size_t nearest = 0;  ///< the place of the one that is nearest the value asked about
};

[[nodiscard]] Stops stops_of(const Slider& slider, const Value& value, UnitSystem units);

/// What the slider's key is in a cut, or nothing if that is predicted or unknown.
[[nodiscard]] std::optional<Value> value_in(const Slider& slider, const Case& given, const Plan& plan);

}  // namespace chipheat::serve
