#include "app/serve/cuts/opening.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/serve/cuts/lecture.hpp"
#include "cases/cut/simulate.hpp"
#include "cases/input/case_file.hpp"
#include "cases/input/decode.hpp"
#include "cases/input/document.hpp"
#include "cases/input/setup.hpp"
#include "cases/workflows/study/hash.hpp"

namespace chipheat::serve {
namespace {

constexpr std::string_view served_prefix = "case-", dropped_value = "dropped";

/// Takes out of a case what is no live cut, or has no bound on its cost. Returns a warning for each.
std::vector<Message> make_live(Case& given) {
  std::vector<Message> warnings;
  const auto leave_out = [&](Member member, std::string_view instead, bool is_given = false) {
    if (erase_table(given, member) || is_given)
      warnings.push_back(fmt::format("[{}] is left out: the page {}", key_of(member).table(), instead));
  };
  leave_out(&TimeSetup::duration, "shows no heat-up, and no pauses but those of milling");
  leave_out(&Refinement::value, "solves on the default grid");
  leave_out(&StudySetup::seed, "shows one cut", !given.axes().empty());
  given.set_axes({});
  return warnings;
}

/// Throws InputError if the opening has a case that is no whole cut.
std::shared_ptr<const Opening> completed(Opening opening) {
  if (auto& given = opening.given) {
    opening.warnings = make_live(*given);
    opening.folder = std::filesystem::path(given->file).parent_path();
    std::ignore = resolve(*given);
  }
  opening.menus = make_menus(opening.given);
  opening.choices.emplace(start_menu, opening.option.value);
  return std::make_shared<const Opening>(std::move(opening));
}

/// The menu's value for a served case. It changes with the case, so that an address from before an edit is
/// noticed.
std::string value_for(const Case& served) {
  return fmt::format("{}{:06x}", served_prefix, hash_bytes(case_identity(served)) & 0xffffffU);
}

/// Reads the one case among dropped files. The others must be material files, which all state their kind.
Case case_among(const Choices& dropped) {
  MaterialFiles materials;
  std::vector<std::pair<std::string, std::string>> cases;
  for (const auto& [choice, bytes] : dropped) {
    const std::string name = choice.substr(file_prefix.size()), text = decode_text(bytes, name).utf8;
    if (parse_document(text, name).child("kind") != nullptr) {
      materials.emplace(name, text);
    } else {
      cases.emplace_back(name, text);
    }
  }
  if (cases.size() != 1) {
    throw InputError(
        cases.empty() ? Message("none of these files is a case") : Message("these files hold several cases"),
        {}, "open one case, together with any material files that it names");
  }
  return parse_case(cases[0].second, cases[0].first, &materials);
}

}  // namespace

Openings::Openings(std::optional<Case> served) {
  if (served) offered_.push_back(completed({{value_for(*served), case_title(*served)}, served}));
  offered_.push_back(completed({{"shop", "Shop practice"}}));
  for (Opening& opening : lecture_openings()) offered_.push_back(completed(std::move(opening)));
}

std::shared_ptr<const Opening> Openings::pick(const Choices& choices) {
  if (const auto chosen = choices.find(start_menu);
      chosen == choices.end() || chosen->second != dropped_value) {
    if (chosen != choices.end() && chosen->second.starts_with(served_prefix) &&
        chosen->second != first().option.value)
      throw BadChoice(start_menu,
                      "the case has changed since it was opened; reload the page to see it as it is now");
    const std::string value = menu(first()).pick(choices, first().option.value);
    return *std::ranges::find(offered_, value, [](const auto& opening) { return opening->option.value; });
  }
  Choices files = choices;
  std::erase_if(files, [](const auto& choice) { return !choice.first.starts_with(file_prefix); });
  for (const auto& known : dropped_) {
    if (known->choices.size() == files.size() + 1 && std::ranges::includes(known->choices, files))
      return known;
  }
  try {
    Case given = case_among(files);
    dropped_.push_front(
        completed({.option = {std::string(dropped_value), given.file}, .given = given, .choices = files}));
  } catch (const InputError& error) {
    // The user wrote the file, so the message keeps its keys and its line.
    throw BadChoice(start_menu, std::string(error.what()));
  }
  dropped_.resize(std::min<std::size_t>(dropped_.size(), 2));
  return dropped_.front();
}

Menu Openings::menu(const Opening& chosen) const {
  Menu starts{start_menu, "Start from"};
  if (chosen.option.value == dropped_value) starts.options.push_back(chosen.option);
  for (const auto& opening : offered_) starts.options.push_back(opening->option);
  return starts;
}

}  // namespace chipheat::serve
