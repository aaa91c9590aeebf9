#pragma once

#include <string>
#include <string_view>

#include "models/base/cut.hpp"
#include "models/base/units.hpp"

namespace chipheat {

/// The unit in which every file holds a quantity of a field or a profile.
struct FileUnit : Unit {
  std::string_view symbol;
  std::string_view ending;

  /// "temperature_degC" from "temperature".
  [[nodiscard]] std::string name(std::string_view stem) const { return std::string(stem).append(ending); }
};

inline constexpr FileUnit file_length{{1e-3}, "mm", "_mm"};
inline constexpr FileUnit file_angle{{degree}, "deg", "_deg"};
inline constexpr FileUnit file_time{{1}, "s", "_s"};
inline constexpr FileUnit file_force{{1}, "N", "_N"};
inline constexpr FileUnit file_torque{{1}, "N m", "_N_m"};
inline constexpr FileUnit file_speed{{1.0 / 60}, "m/min", "_m_min"};
inline constexpr FileUnit file_temperature{{1, zero_celsius}, "degC", "_degC"};
inline constexpr FileUnit file_heat_source{{1e9}, "W/mm3", "_W_mm3"};
inline constexpr FileUnit file_heat_flux{{1e6}, "W/mm2", "_W_mm2"};

}  // namespace chipheat
