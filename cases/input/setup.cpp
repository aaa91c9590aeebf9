#include "cases/input/setup.hpp"

#include <algorithm>

#include "models/process/turning.hpp"

namespace chipheat {
namespace {

/// What [turning] or [milling] implies is held to the same range as if it were given.
void check_implied_cut(const Case& given, const CutSetup& setup) {
  Notes notes;
  std::ignore = on_behalf_of(given, [&] { return orthogonal_cut(setup, turning_of(setup, notes), notes); });
  for (const Filled& implied : notes.filled) {
    if (implied.basis != Basis::process) continue;
    const Key& key = key_of(implied.member);
    std::ignore = number_given(key, std::get<double>(implied.value), given.in_slot(key.slot)->place);
  }
}

struct Speller {
  std::string operator()(const std::string& text) const { return text; }
  std::string operator()(Member member) const { return std::string(key_of(member).name); }
  std::string operator()(const Amount& amount) const {
    return format_quantity(amount.value, amount.dimension, UnitSystem::si, amount.digits);
  }
  std::string operator()(const std::vector<Member>& members) const {
    std::vector<std::string_view> names;
    names.reserve(members.size());
    for (const Member member : members) names.push_back(key_of(member).name);
    return join_names(names, "and");
  }
};

}  // namespace

CutSetup cut_setup(const Case& given) {
  CutSetup setup;
  for (const Key& key : case_keys()) {
    const Value* value = key.store ? given.value(key) : nullptr;
    if (value != nullptr) key.store(setup, *value);
  }
  if (setup.tool.material && !given.has(&ToolSetup::coatings))
    setup.tool.coatings = setup.tool.material->service.coatings;
  check_implied_cut(given, setup);
  return setup;
}

std::string spell(const Message& message) {
  std::string text;
  std::string_view rest = message.text;
  for (const Message::Part& part : message.parts) {
    const std::size_t gap = rest.find("{}");
    text += rest.substr(0, gap);
    text += std::visit(Speller{}, part);
    rest.remove_prefix(gap == std::string_view::npos ? rest.size() : gap + 2);
  }
  return text += rest;
}

InputError as_input_error(const SetupError& error, const Case& given) {
  const auto& [suspects, cause, remedy] = error.report();
  const auto suspect = std::ranges::find_if(suspects, [&](Member member) { return given.has(member); });
  return InputError(spell(cause),
                    suspect != suspects.end() ? given.place(*suspect) : Place{.file = given.file},
                    spell(remedy));
}

StudySetup study_setup(const Case& given) {
  return {.latin_hypercube = given.word("study.sampling") == "latin-hypercube",
          .samples = given.number("study.samples"),
          .seed = given.number("study.seed").value_or(0)};
}

std::string case_title(const Case& given) {
  return given.has("title") ? std::string(given.word("title"))
                            : std::filesystem::path(given.file).stem().string();
}

}  // namespace chipheat
