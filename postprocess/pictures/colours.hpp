#pragma once

#include <array>
#include <cstdint>

namespace chipheat {

/// 0xRRGGBB
using Colour = std::uint32_t;

inline constexpr Colour white = 0xffffff, ink = 0x1a1a1a, grey = 0x777777, pale_grey = 0xe4e4e4;

/// For series. Okabe and Ito's colours, which readers with any kind of colour vision can tell apart.
inline constexpr auto palette =
    std::to_array<Colour>({0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x555555});

/// From cold to hot, rising evenly in lightness: the map "inferno" of van der Walt and Smith (CC0).
/// `share` runs from 0 to 1.
[[nodiscard]] Colour heat_colour(double share);

/// Dark on the bright end of that map, and light elsewhere.
[[nodiscard]] constexpr Colour legible_on(double share) { return share > 0.62 ? ink : white; }

}  // namespace chipheat
