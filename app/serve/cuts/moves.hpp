#pragma once

#include "app/serve/cuts/start.hpp"

namespace chipheat::serve {

/// How the sliders and boxes of a page change its starting cut.
struct Moves {
  Choices texts;                ///< The text of each slider that sets a key, with its unit.
  Case base;                    ///< The starting cut, without what the moves take out of it.
  std::vector<Given> values;    ///< What the moves set.
  std::vector<Message> doubts;  ///< Warnings of what the moves drop from the case, or make less true.
  /// The sliders that do not stand where they started.
  std::vector<std::string_view> moved;
};

/// Reads the choices of the start's sliders. A number without a unit is taken in `units`. Throws BadChoice.
[[nodiscard]] Moves read_moves(const Start& start, const Choices& choices, UnitSystem units);

/// Throws BadChoice for the first move that the starting cut cannot take, such as a cut wider than its
/// cutter.
void blame_move(const Start& start, const Moves& moves);

/// The keys of a case that refine its coolant, such as a jet on the flank. Another coolant drops them.
[[nodiscard]] std::vector<Name> coolant_details(const Case& given);

}  // namespace chipheat::serve
