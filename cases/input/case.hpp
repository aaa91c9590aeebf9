#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "cases/input/keys.hpp"
#include "cases/input/materials/folder.hpp"

namespace chipheat {

/// A checked value that a user gave, and where.
struct Given {
  const Key* key = nullptr;
  Value value;
  Place place;
  std::string written;  ///< A number with its unit as it was typed, such as "60 HRC". Otherwise empty.
  int layer = 0;        ///< 0 in the case file, and one more for each set of overrides
};

/// Any decimal of this many digits survives the trip through a double and a change of unit.
inline constexpr int faithful_digits = 14;

/// Reads a value as typed after `--set KEY=` or in a CSV cell: as in a case file, but quotes are optional.
/// Material files are read now, from `folder`. Throws InputError.
[[nodiscard]] Given parse_given(const Key& key, std::string_view text, const Place& place = {},
                                const MaterialFolder& folder = {});

/// Throws InputError if the key takes no number, or not this one [SI].
[[nodiscard]] Given number_given(const Key& key, double number, const Place& place = {});

/// As a user would write it, without quotes: "200 m/min". `parse_given` reads it back.
[[nodiscard]] std::string format_value(const Key& key, const Value& value, UnitSystem system = UnitSystem::si,
                                       int digits = 6);

/// One line of `[study.vary]`: a list of values, or a span.
struct Axis {
  struct Span {
    double from = 0;  ///< [SI]
    double to = 0;    ///< [SI]
    std::optional<int> steps;
  };
  const Key* key = nullptr;
  std::vector<Given> values;  ///< empty for a span
  std::optional<Span> span;
  Place place;
};

/// What a user gave, and nothing else. A copy is cheap, and threads may read one case at once.
class Case {
 public:
  /// Adds a value from the case file. Throws InputError, naming both, if a rival is there.
  void add(Given given);

  /// Applies overrides as one set, so that their order cannot matter. They displace earlier values as
  /// rivalry.hpp says, and never each other: it throws InputError if they cannot stand together.
  void apply(std::span<const Given> overrides);

  /// A set of one.
  void set(const Given& given) { apply({&given, 1}); }
  void set(KeyRef key, std::string_view text, const Place& place = {});
  void set(KeyRef key, double number, const Place& place = {});  ///< in SI
  void erase(KeyRef key);

  /// Null unless given.
  [[nodiscard]] const Given* find(KeyRef key) const;
  [[nodiscard]] bool has(KeyRef key) const { return find(key) != nullptr; }

  /// The one that is given of the rivals for a slot, or null.
  [[nodiscard]] const Given* in_slot(Member slot) const;

  /// Whether it is given, and not as its default. Typing a default must change nothing.
  [[nodiscard]] bool departs_from_default(KeyRef key) const;

  /// The value given, or else the key's default if nothing given takes its place. Null if there is neither.
  [[nodiscard]] const Value* value(KeyRef key) const;
  [[nodiscard]] std::optional<double> number(KeyRef key) const;  ///< in SI
  [[nodiscard]] std::string_view word(KeyRef key) const;         ///< of a choice or a text

  /// Where the key was given, or else the file.
  [[nodiscard]] Place place(KeyRef key) const;

  /// Everything given, in the order of the key table.
  [[nodiscard]] std::vector<const Given*> givens() const;

  /// `[study.vary]`, in the order of the file.
  [[nodiscard]] const std::vector<Axis>& axes() const;
  void set_axes(std::vector<Axis> axes);

  std::string file;  ///< as the user named it; empty for a case built in memory

 private:
  void store(Given given);

  int layers_ = 0;
  std::vector<std::shared_ptr<const Given>> givens_;
  std::shared_ptr<const std::vector<Axis>> axes_;
};

}  // namespace chipheat
