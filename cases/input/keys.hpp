#pragma once

#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "cases/input/value.hpp"
#include "models/base/member.hpp"
#include "models/base/units.hpp"
#include "models/setup/process.hpp"

namespace chipheat {

struct CutSetup;

enum class KeyKind {
  quantity,  ///< a number, with a unit unless its dimension is none
  integer,
  flag,
  choice,  ///< one of the key's `choices`
  text,
  material,  ///< a library name or a file
  property,  ///< a quantity, or a table of it over temperature
  coatings,
  stress_profile,  ///< pairs of a share of the contact length and a relative stress
};

/// A key of the case file. Parsing, `--set`, studies, CSV headers and the reference page all follow from it.
struct Key {
  using Store = std::function<void(CutSetup&, const Value&)>;

  std::string_view name;  ///< with its table: "cut.speed"
  KeyKind kind = KeyKind::quantity;
  Dimension dimension = Dimension::none;
  double lowest = 0;   ///< allowed, in SI
  double highest = 0;  ///< allowed, in SI
  std::string_view help;
  std::string_view preset;     ///< the default as a user would write it, if it is the same for every case
  std::string_view otherwise;  ///< why that default, or what stands in for the key if it has none
  /// The keys of which any, if given, takes the place of the default.
  std::vector<std::string_view> unless;
  std::vector<std::string_view> choices;

  Member member;          ///< by which the physics knows it
  Member slot;            ///< What the key has in common with its rivals; without rivals, its own member.
  std::string_view sets;  ///< What the rivals set, such as "the force level"; empty without rivals.
  std::optional<Process> process;  ///< The process whose input the key is, or nothing if all share it.
  Store store;                     ///< empty for a key that is no part of one cut

  /// "cooling.rake" for "cooling.rake.preset".
  [[nodiscard]] std::string_view table() const {
    const std::size_t dot = name.rfind('.');
    return name.substr(0, dot == std::string_view::npos ? 0 : dot);
  }

  /// A key may stand as a part of a Message.
  operator Name() const { return {std::string(name)}; }

  /// Whether the key is an input of this process alone.
  [[nodiscard]] bool is_of(const Process& some) const { return process && process->index() == some.index(); }

  /// Whether one number can set it.
  [[nodiscard]] bool is_numeric() const {
    return kind == KeyKind::quantity || kind == KeyKind::integer || kind == KeyKind::property;
  }
};

/// "speed" of "cut.speed".
[[nodiscard]] inline std::string_view last_part(std::string_view name) {
  return name.substr(name.rfind('.') + 1);
}

/// Every key, table by table.
[[nodiscard]] std::span<const Key> case_keys();

/// Null if no key has exactly this name, as its own or as a textbook's.
[[nodiscard]] const Key* find_key(std::string_view name);

/// The key of a name that a user typed. Throws InputError, with the likeliest key, if there is none.
[[nodiscard]] const Key& key_named(std::string_view name, const Place& place = {});

/// The key that is bound to a member.
[[nodiscard]] const Key& key_of(Member member);

/// A key by whatever is at hand. Outside cases/input/, that is its member. A name throws as `key_named` does.
class KeyRef {
 public:
  KeyRef(const Key& key) : key_(&key) {}
  KeyRef(Member member) : key_(&key_of(member)) {}
  template <class Group, class Type>
  KeyRef(Type Group::*member) : key_(&key_of(member)) {}
  KeyRef(std::string_view name) : key_(&key_named(name)) {}
  KeyRef(const char* name) : key_(&key_named(name)) {}
  KeyRef(const std::string& name) : key_(&key_named(name)) {}

  [[nodiscard]] const Key& operator*() const { return *key_; }

 private:
  const Key* key_;
};

/// The table of a study's axes, which holds other tables' keys.
inline constexpr std::string_view axes_table = "study.vary";

}  // namespace chipheat
