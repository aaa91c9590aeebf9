// A hint that names a key mends the fault when it is followed.
#include <gmock/gmock.h>

#include <set>

#include "cases/cut/simulate.hpp"
#include "cases/input/csv/case_rows.hpp"
#include "cases/validation/bench.hpp"

namespace chipheat {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::ThrowsMessage;

std::vector<Case> sound_cuts() {
  const Case steel =
      with({}, {"work.material=aisi-1045", "tool.material=carbide-p20", "cut.speed=150 m/min"});
  return {with(steel, {"cut.uncut_thickness=0.2 mm", "cut.width=2 mm"}),
          with(steel, {"turning.feed=0.2 mm", "turning.depth=2 mm", "tool.insert=CNMG 120408"}),
          with(steel, {"turning.operation=facing", "turning.feed=0.2 mm", "turning.depth=2 mm",
                       "turning.diameter=50 mm"}),
          with(steel, {"turning.operation=parting", "turning.feed=0.1 mm", "tool.width=3 mm",
                       "turning.diameter=50 mm"}),
          with(steel, {"milling.diameter=12 mm", "milling.teeth=4", "milling.feed_per_tooth=0.05 mm",
                       "milling.radial_depth=3 mm", "milling.axial_depth=2 mm"})};
}

/// Returns values that a user might give a key: its choices, or numbers from all over its range.
std::vector<Given> values_for(const Key& key) {
  std::vector<Given> values;
  for (const std::string_view choice : key.choices) values.push_back(parse_given(key, choice));
  if (key.name == "work.material") values.push_back(parse_given(key, "aisi-1045"));
  if (key.name == "tool.material") values.push_back(parse_given(key, "carbide-p20"));
  if (!key.is_numeric()) return values;
  const double lowest = key.lowest > 0 ? key.lowest : 1e-4 * key.highest;
  for (const double share : {0.5, 0.7, 0.35, 0.6, 0.85, 0.2}) {
    const double number = lowest * std::pow(key.highest / lowest, share);
    values.push_back(number_given(key, key.kind == KeyKind::integer ? std::round(number) : number));
  }
  return values;
}

std::vector<const Key*> keys_in(std::string_view text) {
  std::vector<const Key*> keys;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view word = text.substr(at, text.find_first_of(" ,;:?()\"", at) - at);
    if (const Key* key = find_key(word); key != nullptr && word != "title") keys.push_back(key);
    at += word.size();
  }
  return keys;
}

/// Returns why a change of a case is refused, or nothing if the changed case is a sound cut.
std::string refusal(Case& given, const std::function<void(Case&)>& change) try {
  change(given);
  std::ignore = resolve(given);
  return "";
} catch (const UserError& error) {
  return error.reason().text();
}

/// Returns the part of a refusal that says what to do, or nothing.
std::string hint_in(const std::string& refused) {
  return refused.substr(std::min(refused.find("; "), refused.size()));
}

/// Whether giving a key that the refusal's hint names, in place of one that it blames or beside it, makes the
/// cut sound, or at least leads on to another fault, which is not that key's.
bool hint_works(const Case& faulty, const std::string& refused) {
  std::vector<Case> starts{faulty};
  for (const Key* blamed : keys_in(refused.substr(0, refused.find("; ")))) {
    if (faulty.has(*blamed)) starts.emplace_back(faulty).erase(*blamed);
  }
  for (const Key* hinted : keys_in(hint_in(refused))) {
    for (const Given& value : values_for(*hinted)) {
      for (Case given : starts) {
        const std::string next = refusal(given, [&](Case& cut) { cut.set(value); });
        if (next != refused && !next.starts_with(hinted->name)) return true;
      }
    }
  }
  return false;
}

TEST(Hints, EachThatNamesAKeyWorksWhenItIsFollowed) {
  std::set<std::string> followed;
  const auto check = [&](Case given, const std::function<void(Case&)>& change) {
    const std::string refused = refusal(given, change);
    if (keys_in(hint_in(refused)).empty()) return;
    followed.insert(hint_in(refused));
    EXPECT_TRUE(hint_works(given, refused)) << refused;
  };
  for (const Case& sound : sound_cuts()) {
    for (const Key& key : case_keys()) {
      if (sound.has(key)) check(sound, [&](Case& cut) { cut.erase(key); });
      for (const Given& value : values_for(key)) check(sound, [&](Case& cut) { cut.set(value); });
    }
  }
  RecordProperty("hints", static_cast<int>(followed.size()));
  EXPECT_GT(followed.size(), 20);
}

TEST(Hints, AValueOfANeighbouringKeyIsSentToAKeyThatTakesIt) {
  int sent = 0;
  for (const Key& key : case_keys()) {
    for (const char* text : {"500 rpm", "100 mm/min", "0.2 mm", "0.2 mm/rev", "50 %", "30 deg"}) {
      const auto fault_under = [&](const Key* tried) {
        try {
          std::ignore = parse_given(*tried, text);
          return std::string();
        } catch (const InputError& error) {
          return error.reason().text();
        }
      };
      const std::vector<const Key*> hinted = keys_in(hint_in(fault_under(&key)));
      if (!key.is_numeric() || hinted.empty()) continue;
      ++sent;
      EXPECT_TRUE(std::ranges::any_of(hinted, [&](const Key* other) { return fault_under(other).empty(); }))
          << fault_under(&key);
    }
  }
  EXPECT_GT(sent, 10);
}

TEST(Hints, AFaultInATableNamesItsColumn) {
  const auto solve_row = [](const std::string& text) {
    const Case base = sound_cuts()[1];
    const CsvTable table(text, "cuts.csv");
    std::ignore = resolve(with_row(base, table, table.row(0), read_case_columns(table, Prefer::keys, base)));
  };
  EXPECT_THAT([&] { solve_row("Spindle speed (rpm)\n710\n"); },
              ThrowsMessage<InputError>(AllOf(HasSubstr("cuts.csv:2"), HasSubstr("Spindle speed (rpm)"),
                                              HasSubstr("add turning.diameter"))));
  EXPECT_THAT([&] { solve_row("γ (deg)\n170\n"); }, ThrowsMessage<InputError>(HasSubstr("γ (deg)")));
  EXPECT_THAT([&] { solve_row("N (rpm),D (mm)\n14.000,10\n"); },
              ThrowsMessage<InputError>(HasSubstr("decimals or thousands")));
  EXPECT_THAT([&] { solve_row("Speed (m/min),Uncut chip thickness (µm)\n100,1.200\n"); },
              ThrowsMessage<InputError>(HasSubstr("decimals or thousands")));
}

}  // namespace
}  // namespace chipheat
