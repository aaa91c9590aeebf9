#include "cases/input/csv/vocabulary.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <ranges>

#include "cases/input/csv/heading.hpp"
#include "cases/input/keys.hpp"
#include "models/results/result.hpp"

namespace chipheat {
namespace {

using Text = std::string_view;

/// The trade's words for a key or a result, beside its own name. Commas part them. Where two things share a
/// word, the unit decides. Letters that mean different things of one unit in different books are left out: t
/// for depth or thickness, alpha for rake or clearance, and Fx, Fy and Fz.
struct Term {
  Text meaning;  ///< A key or a result, or the keys that stand for one thing in several processes.
  Text names;
  Text loose;  ///< in any letter case, but a leading "=" asks for this one
};

// clang-format off
constexpr auto terms = std::to_array<Term>({
    {"cut.speed",
     "cutting speed, cutting velocity, surface speed, velocity, vc, schnittgeschwindigkeit, vitesse de coupe, "
     "velocidad de corte, velocidade de corte, 切削速度", "v, vs, cs"},
    {"turning.spindle_speed, milling.spindle_speed",
     "speed, cutting speed, spindle, spindle rpm, rotational speed, rotation speed, revolutions, drehzahl, "
     "转速, 主轴转速, 回転数", "n, s"},
    {"turning.feed, milling.feed_per_tooth", "feed rate, vorschub, avance, avanço, 进给量, 送り, 送り量", "f"},
    {"turning.feed", "feed per rev, feed per revolution, cutting feed", "s, fn, fr"},
    {"turning.feed_rate, milling.feed_rate", "feed, feed speed, vf, vorschubgeschwindigkeit", "f"},
    {"turning.depth, milling.axial_depth",
     "depth of cut, cutting depth, cut depth, doc, ap, schnitttiefe, profondeur de passe, profundidad de corte, "
     "profundidade de corte, 切削深度, 背吃刀量, 切込み, 切込み量", ""},
    {"turning.depth", "", "=d, axial depth of cut, radial depth of cut"},
    {"turning.diameter, milling.diameter", "dia, durchmesser", "=D, ø, Ø, ⌀"},
    {"turning.diameter", "workpiece diameter, work diameter, bar diameter, initial diameter", "dm, dw"},
    {"turning.length", "length of cut, cutting length, length of pass, pass length", ""},
    {"turning.approach_angle, milling.approach_angle", "entering angle, cutting edge angle, tool cutting edge angle",
     "κ, κr, kr, kapr"},
    {"turning.side_cutting_edge_angle", "scea", ""},
    {"milling.diameter", "cutter diameter, tool diameter", "dc"},
    {"milling.teeth", "flutes, number of teeth, number of flutes", "z, zn"},
    {"milling.feed_per_tooth", "feed, chip load, fz, zahnvorschub", ""},
    {"milling.feed_per_rev", "feed per revolution", "fn"},
    {"milling.feed_rate", "table feed, vorschub, avance, avanço", ""},
    {"milling.axial_depth", "axial depth of cut, depth, adoc, stepdown", ""},
    {"milling.radial_depth", "radial depth of cut, width of cut, stepover, woc, rdoc, ae", ""},
    {"milling.engagement", "radial depth of cut, radial depth, width of cut, stepover, woc, rdoc, ae, radial engagement, immersion, ae/d, ae/dc", ""},
    {"milling.direction", "milling type, milling mode, milling direction", ""},
    {"milling.helix", "helix angle", ""},
    {"mean_torque", "torque", ""},
    {"cut.uncut_thickness", "uncut chip thickness, undeformed chip thickness, chip thickness before cut",
     "h, h0, t0, to, t1, a1"},
    {"cut.width", "width, width of cut, cutting width, woc", "b, w"},
    {"cut.ambient", "ambient temperature, room temperature, initial temperature, preheat temperature", ""},
    {"work.material", "material, workpiece material, work piece material, werkstoff, 工件材料, 被削材",
     "work, workpiece, alloy, steel, steel grade, material grade, work material grade, material type"},
    {"work.hardness", "workpiece hardness, material hardness", ""},
    {"work.conductivity", "workpiece conductivity", ""},
    {"work.diffusivity", "thermal diffusivity", ""},
    {"work.volumetric_heat", "volumetric specific heat, volumetric heat capacity", ""},
    {"tool.material", "tool grade, insert grade, insert material, cutting tool material, cutting material",
     "tool, grade, insert, cutting tool, tool type, insert type"},
    {"tool.insert", "insert code", "insert, tool, insert type"},
    {"tool.coatings", "", "coating, tool coating"},
    {"tool.rake", "rake angle, tool rake angle, orthogonal rake angle, normal rake angle, spanwinkel", "γ, γo, γ0, γn"},
    {"tool.clearance", "clearance angle, relief angle, relief, freiwinkel", ""},
    {"tool.inclination", "inclination angle", "λ, λs"},
    {"tool.nose_radius", "corner radius, insert radius, tool tip radius, ball radius", "rε, =RE"},
    {"tool.edge_radius", "cutting edge radius, hone, hone radius", "rβ"},
    {"tool.flank_wear",
     "vb, vbb, wear, tool wear, wear land, flank wear land, flank wear width, verschleiss, verschleiß, 后刀面磨损",
     "vb max, max flank wear, maximum flank wear, vbc"},
    {"cooling.preset", "coolant, cooling condition, cooling method, cutting fluid",
     "cooling, lubrication, environment, cutting environment, condition, cutting condition, machining environment, "
     "coolant type, cutting fluid type, cooling strategy"},
    {"cooling.temperature", "coolant temperature", ""},
    {"cooling.pressure", "coolant pressure, jet pressure", ""},
    {"mechanics.cutting_force", "fc, main cutting force, main force, tangential force, schnittkraft, 主切削力", ""},
    {"mechanics.thrust_force", "thrust", ""},
    {"mechanics.specific_energy", "specific cutting energy, specific cutting force, kc", "u, ks"},
    {"mechanics.friction_coefficient", "coefficient of friction, cof", "μ, µ, mu"},
    {"mechanics.chip_thickness", "deformed chip thickness, cut chip thickness", "tc, t2, hc, hch, a2"},
    {"mechanics.chip_ratio", "chip thickness ratio, cutting ratio", "rc"},
    {"mechanics.contact_length", "tool chip contact length, chip tool contact length", "lc"},
    {"mechanics.shear_angle", "shear plane angle", ""},
    {"feed_force", "ff, axial force, vorschubkraft, 进给力", ""},
    {"thrust_force", "", "ft"},
    {"passive_force", "fp, radial force, passivkraft, 背向力", ""},
    {"tool_life", "life, lifetime, standzeit, durée de vie, 刀具寿命, 工具寿命", "=T, tl"},
    {"interface_mean",
     "interface temperature, cutting temperature, tool chip interface temperature, chip tool interface temperature, "
     "切削温度", ""},
    {"interface_peak", "peak interface temperature, maximum interface temperature, max interface temperature", ""},
    {time_in_the_cut, 
     "time, cutting time, machining time, time in cut, time of cut, elapsed time, time stamp, date time, zeit, "
     "uhrzeit, datum uhrzeit, schnittzeit, 切削时间, 切削時間", "t, tc"},
    {some_temperature, "temperature, temp, t thermocouple, tool temperature, temperatur, 温度",
     "t, θ, tmax, max temperature, max temp, maximum temperature, peak temperature"},
});

/// A unit that is a whole header, and what it then stands for.
constexpr auto bare_units = std::to_array<std::array<Text, 2>>({
    {"cut.speed", "m/min, sfm, sfpm, ft/min, fpm"}, {"turning.spindle_speed", "rpm, rev/min"},
    {"milling.spindle_speed", "rpm, rev/min"}, {"milling.feed_per_tooth", "mm/tooth, in/tooth, mm/z, ipt, fpt"},
    {"turning.feed_rate", "mm/min, in/min, ipm"}, {"milling.feed_rate", "mm/min, in/min, ipm"},
    {"turning.feed", "mm/rev, in/rev, ipr"}, {"work.hardness", "HB, HRC, HRB, HV, BHN"}});

/// Without its table, each of these is more likely something that was measured or noted than the key.
constexpr auto everyday_words = std::to_array<Text>({
    "coefficient", "cutting_power", "duration", "expansion", "fraction", "frames", "friction_force", "gross_power",
    "handling", "insert", "length", "limit", "material", "model", "operation", "power", "preset", "shear_force", "signature",
    "temperature", "thickness", "title", "tolerance", "torque", "width"});

/// Words before a name that change nothing. The letters are the factors of a designed experiment, "A: Speed".
constexpr auto lead_words = std::to_array<Text>({
    "measured", "experimental", "exp", "actual", "mean", "average", "avg", "a:", "b:", "c:", "d:"});

/// Short words after a name that are no symbol, and make it something else.
constexpr auto qualifiers = std::to_array<Text>({
    "sd", "se", "cv", "ci", "id", "no", "nr", "lo", "hi", "x", "y", "z", "fx", "fy", "fz", "fr", "fa", "kt", "kb", "ra", "rz",
    "sn", "or", "at", "in"});
// clang-format on

std::vector<Text> items_of(Text list) {
  std::vector<Text> items;
  for (const auto item : std::views::split(list, Text(", "))) items.emplace_back(item.begin(), item.end());
  return items;
}

Sense sense_of(Text meaning, Naming naming) {
  if (const Key* key = find_key(meaning)) return {meaning, naming, key->dimension, key->is_numeric()};
  if (meaning == time_in_the_cut) return {meaning, naming, Dimension::time};
  if (meaning == some_temperature) return {meaning, naming, Dimension::temperature};
  return {meaning, naming, result_named(meaning).dimension()};
}

bool is_foreign(const Sense& sense, const Process& process) {
  if (sense.naming == Naming::in_full) return false;
  if (const Key* key = find_key(sense.meaning); key != nullptr && key->process) return !key->is_of(process);
  // A cutter has results of its own in place of a lathe's forces, and its width of cut is the radial depth.
  const auto result = find_result(sense.meaning);
  if (!std::holds_alternative<Milling>(process)) return result && result->row().group == ResultGroup::milling;
  return sense.meaning == "cut.width" || sense.meaning == "turning.length" ||
         sense.meaning == "mechanics.cutting_force" || result == Result("cutting_force") ||
         result == Result("feed_force") || result == Result("passive_force");
}

struct Entry {
  Sense sense;
  Text exact;  ///< the one spelling that counts, if not any does
};

/// By the essence of the name.
std::multimap<std::string, Entry> make_dictionary() {
  std::multimap<std::string, Entry> dictionary;
  const auto add = [&](Text name, Text meaning, Naming naming) {
    dictionary.emplace(essence_of(name),
                       Entry{sense_of(meaning, naming), name[0] == '=' ? name.substr(1) : ""});
  };
  for (const Key& key : case_keys()) {
    if (key.table() == "study" || key.table().empty()) continue;
    add(key.name, key.name, Naming::in_full);
    // The keys of the holder and the probes count only in full: "material" or "below_rake" alone say too
    // little.
    const bool needs_table = key.table() == "holder" || key.table().starts_with("probe");
    if (!needs_table && std::ranges::count(everyday_words, last_part(key.name)) == 0)
      add(last_part(key.name), key.name, Naming::by_name);
  }
  for (const Result result : all_results()) {
    if (!result.is_word()) add(result.row().stem, result.row().stem, Naming::by_name);
  }
  for (const auto& [meaning, names, loose] : terms) {
    std::vector<Text> meanings = items_of(meaning);
    // A force or a chip may be given to a cut, or measured on it.
    if (meaning.starts_with("mechanics.")) meanings.push_back(last_part(meaning));
    for (const Text each : meanings) {
      for (const Text name : items_of(names)) add(name, each, Naming::by_name);
      for (const Text name : items_of(loose)) add(name, each, Naming::loosely);
    }
  }
  return dictionary;
}

std::vector<Sense> look_up(Text name, const Process& process) {
  static const auto dictionary = make_dictionary();
  std::vector<Sense> senses;
  for (auto [entry, end] = dictionary.equal_range(essence_of(name)); entry != end; ++entry) {
    if (name.find(entry->second.exact) != Text::npos && !is_foreign(entry->second.sense, process))
      senses.push_back(entry->second.sense);
  }
  return senses;
}

/// One or two letters, Greek ones too, of which the second may be a digit.
bool could_be_symbol(Text word) {
  const auto letters = std::ranges::count_if(word, [](char c) { return (c & 0xC0) != 0x80; });
  return letters <= 2 && (word[0] < '0' || word[0] > '9') && std::ranges::count(qualifiers, word) == 0;
}

/// The senses of a name that stands beside its symbol, as in "Cutting speed, Vc" and "ap - depth of cut".
std::vector<Sense> look_up_beside_symbol(Text written, const Process& process) {
  const std::vector<std::string> words = words_of(written);
  std::vector<Sense> senses;
  for (std::size_t part = 1; part < words.size(); ++part) {
    const std::string first = joined(std::span(words).first(part)),
                      second = joined(std::span(words).subspan(part));
    if (first == second) continue;  // "N (N)"
    const std::vector<Sense> of_first = look_up(first, process), of_second = look_up(second, process);
    for (Sense sense : of_first) {
      if (std::ranges::count(of_second, sense.meaning, &Sense::meaning) > 0) {
        sense.naming = Naming::by_name;
      } else if (sense.naming != Naming::loosely && sense.is_number && first.size() > 3 &&
                 could_be_symbol(second) && std::ranges::none_of(of_second, [&](const Sense& other) {
                   return other.naming == Naming::by_name && other.dimension == sense.dimension;
                 })) {
        sense.naming = Naming::loosely;
      } else {
        continue;
      }
      senses.push_back(sense);
    }
  }
  return senses;
}

std::vector<Sense> senses_of_name(Text name, const Process& process) {
  std::vector<Sense> senses = look_up(name, process);
  if (senses.empty()) senses = look_up_beside_symbol(name, process);
  const std::vector<std::string> words = words_of(name);
  if (!senses.empty() || words.size() < 2) return senses;
  const bool is_factor = name.size() > 1 && name[1] == ':';
  if (std::ranges::count(lead_words, words[0] + (is_factor ? ":" : "")) == 0) return senses;
  const std::size_t gap = name.find_first_of(" _.:-");
  if (gap != Text::npos) senses = senses_of_name(name.substr(gap + 1), process);
  for (Sense& sense : senses) sense.naming = is_factor ? sense.naming : Naming::loosely;
  return senses;
}

}  // namespace

std::vector<Sense> senses_of(Text header, const Process& process) {
  std::vector<Sense> senses;
  for (const auto& [name, unit] : headings_of(header)) {
    for (Sense& sense : senses_of_name(name, process)) {
      sense.unit = unit;
      senses.push_back(std::move(sense));
    }
    for (const auto& [meaning, units] : bare_units) {
      for (const Text bare : items_of(units)) {
        if (!unit.empty() || essence_of(name) != essence_of(bare)) continue;
        Sense sense = sense_of(meaning, Naming::loosely);
        sense.unit = bare;
        if (!is_foreign(sense, process)) senses.push_back(std::move(sense));
      }
    }
  }
  // The N of "Cutting force N" is its unit, and not its symbol.
  const bool has_known_unit =
      std::ranges::any_of(senses, [](const Sense& sense) { return !sense.unit.empty() && sense.is_sound(); });
  std::erase_if(senses, [&](const Sense& sense) { return has_known_unit && sense.unit.empty(); });
  std::ranges::stable_sort(senses, {}, [](const Sense& sense) {
    return std::pair(find_key(sense.meaning) == nullptr, sense.naming);
  });
  return senses;
}

}  // namespace chipheat
