#include "app/serve/view/words.hpp"

#include <fmt/core.h>

#include <cctype>

#include "models/base/plain_text.hpp"
#include "postprocess/pictures/field_map.hpp"
#include "postprocess/results/likely.hpp"

namespace chipheat::serve {

std::string in_sentence(std::string_view label) {
  std::string words(label.substr(0, label.find(" (")));
  words.front() = static_cast<char>(std::tolower(words.front()));
  return words;
}

Wording page_wording(UnitSystem units, const Case* own) {
  Wording wording{.units = units, .uses_degree_sign = true};
  wording.names = {{"chipheat limit", "moving the slider"},
                   {std::string(key_of(&Milling::diameter).name), "the cutter's diameter"},
                   {std::string(key_of(&Conditions::uncut_thickness).name), "the feed"},
                   {std::string(key_of(&WearSetup::limit).name), "the limit of wear"}};
  for (const PageProcess& process : processes()) {
    for (const Slider& slider : sliders_of(process))
      wording.names.emplace(slider.key().name, "the " + in_sentence(slider.label));
  }
  for (const Key& key : case_keys()) {
    if (own == nullptr || !own->has(key))
      wording.names.emplace(key.name, "the " + replaced(std::string(last_part(key.name)), "_", " "));
  }
  return wording;
}

std::vector<std::string> warnings_about(const ChosenCut& cut, UnitSystem units) {
  std::vector<std::string> warnings =
      texts_of(cut.run.summary.warnings, page_wording(units, cut.start->opening().users_case()));
  for (const Member member : std::to_array<Member>({&WorkSetup::material, &ToolSetup::material})) {
    // A name of one word, such as "brass", reads well as it is.
    const NamedMaterial* named = material_in(cut.given, member);
    if (named == nullptr || named->material->name.find('-') == npos) continue;
    for (std::string& warning : warnings)
      warning = replaced(warning, named->material->name, readable_name(*named->material));
  }
  return warnings;
}

std::string subject_of(const ChosenCut& cut) {
  std::string subject = cut.run.summary.subject;
  // The work's name opens the summary's subject, and the tool's comes after it.
  if (const NamedMaterial* tool = material_in(cut.given, &ToolSetup::material)) {
    const std::string& name = tool->material->name;
    subject.replace(subject.rfind(name), name.size(), readable_name(*tool->material));
  }
  if (const NamedMaterial* work = material_in(cut.given, &WorkSetup::material))
    subject.replace(0, work->material->name.size(), readable_name(*work->material));
  return replaced(subject, " with ", " · ");
}

std::string section_of(const ChosenCut& cut, UnitSystem units) {
  const Summary& summary = cut.run.summary;
  return with_degree_sign(
      fmt::format("{}: uncut {}, effective rake {}", cut.start->process->section,
                  format_roughly("uncut_thickness", free_surface_corner(summary).y, units),
                  format_roughly("rake_angle", summary.at("rake_angle"), units)));
}

}  // namespace chipheat::serve
