#include "app/serve/site.hpp"

#include "app/serve/view/form.hpp"
#include "app/serve/view/lecture_views.hpp"
#include "app/serve/view/picture.hpp"
#include "app/serve/view/profile.hpp"
#include "app/serve/view/readouts.hpp"
#include "app/serve/view/words.hpp"
#include "cases/input/case_file.hpp"
#include "postprocess/files/profile_csv.hpp"
#include "postprocess/summary_output.hpp"

namespace chipheat::serve {
namespace {

/// In an address, it stands before the name of each control of the pinned cut.
constexpr std::string_view pin_prefix = "pin.";
/// If an address has this choice, the page shows the lecture's views.
constexpr std::string_view lecture_choice = "lecture";

Choices with_pin(Choices choices, const Choices& pinned) {
  for (const auto& [name, text] : pinned) choices.emplace(std::string(pin_prefix) + name, text);
  return choices;
}

Json choices_json(const Choices& choices) {
  Json json;
  for (const auto& [name, text] : choices) json.set(name, text);
  return json;
}

/// A fault of the pinned cut is blamed on its choice, or on the prefix alone if no one choice is at fault.
std::shared_ptr<const ChosenCut> solve_pinned(Cuts& cuts, const Choices& pinned, UnitSystem units) try {
  return cuts.solve(pinned, units);
} catch (const UserError& error) {
  const auto* choice = dynamic_cast<const BadChoice*>(&error);
  const bool is_one_choice = choice != nullptr && choice->control() != start_menu;
  throw BadChoice(std::string(pin_prefix) + (is_one_choice ? choice->control() : ""),
                  {"in the pinned cut, {}", error.reason()});
}

/// Beside a pinned cut, a warning that holds for one cut alone says which.
std::vector<std::string> warnings_of(Shown cuts, UnitSystem units) {
  std::vector<std::string> live = warnings_about(*cuts.front(), units);
  if (cuts.size() == 1) return live;
  std::vector<std::string> pinned = warnings_about(*cuts.back(), units);
  for (std::string& warning : live) warning.insert(0, std::erase(pinned, warning) > 0 ? "Both: " : "Now: ");
  for (const std::string& warning : pinned) live.push_back("Pinned: " + warning);
  return live;
}

Json downloads_json(bool has_field_file) {
  Json downloads = Json::list();
  for (const Route& route : routes) {
    if (!route.label.empty() && (has_field_file || route.product != Product::field_file))
      downloads.push(Json().set("file", route.file).set("label", route.label));
  }
  return downloads;
}

}  // namespace

/// The choices of an address, sorted by what they are about.
struct Site::Asked {
  UnitSystem units = UnitSystem::si;
  Choices page;  ///< Those that hold for both cuts.
  Choices live, pinned;
};

Reply Site::reply(const Question& question) {
  Asked asked{first_units_};
  for (const auto& [name, text] : question.choices) {
    if (name.starts_with(pin_prefix)) {
      asked.pinned[name.substr(pin_prefix.size())] = text;
    } else {
      (name == unit_menu().name || name == lecture_choice ? asked.page : asked.live)[name] = text;
    }
  }
  const auto fail = [&](Status status, const Message& cause, const std::string& control = {}) {
    return Reply{status, cause.text(page_wording(asked.units, cuts_.openings().first().users_case())),
                 control};
  };
  try {
    asked.units = pick_units(asked.page, unit_menu().name, first_units_);
    return {.body = question.product == Product::answer ? answer(asked) : download(question.product, asked)};
  } catch (const BadChoice& error) {
    return fail(Status::bad_request, error.reason(), error.control());
  } catch (const InputError& error) {
    return fail(Status::bad_request, error.reason());
  } catch (const NoSolution& error) {
    return fail(Status::no_answer, error.reason());
  } catch (const std::bad_alloc&) {
    return fail(Status::no_answer, "this cut needs too much memory for a live page");
  } catch (const std::exception& error) {
    return fail(Status::failed, std::string(error.what()));
  }
}

std::string Site::download(Product product, const Asked& asked) {
  const auto cut = cuts_.solve(asked.live, asked.units);
  if (product == Product::case_file)
    return case_text_as_typed(cut->given, asked.units, cut->start->opening().folder);
  if (product == Product::profiles) return profiles_csv(cut->run.profiles);
  if (product == Product::summary) return to_json(cut->run.summary).dump_stamped();
  if (write_field_ == nullptr)
    throw InputError("this page writes no file for ParaView", {}, "run the case with chipheat");
  return write_field_(cut->run.mesh, cut->run.field);
}

std::string Site::answer(const Asked& asked) {
  const UnitSystem units = asked.units;
  std::vector cuts{cuts_.solve(asked.live, units)};
  if (!asked.pinned.empty()) cuts.push_back(solve_pinned(cuts_, asked.pinned, units));
  const ChosenCut& cut = *cuts.front();
  const Choices pinned = cuts.size() > 1 ? cuts.back()->state : Choices();

  // `state` has every control's value. `made` has only what the user chose, each number with its unit.
  Choices state = with_pin(cut.state, pinned), made = asked.live;
  state.emplace(unit_menu().name, option_of(units));
  for (auto& [name, text] : made) text = cut.state.at(name);
  Choices address = with_pin(made, pinned);
  address.insert(asked.page.begin(), asked.page.end());

  const bool shows_lecture = asked.page.contains(lecture_choice);
  if (shows_lecture) curves_.follow(cut);
  const Scales scales = make_scales(cuts, units);
  const int width = cuts.size() == 1 ? 680 : 500;  // two stand side by side
  Json pictures = Json::list();
  std::string pixels;
  for (const auto& each : cuts) {
    Picture picture = draw_picture(each->run, scales, width);
    const ChosenCut& other = *(each == cuts.front() ? cuts.back() : cuts.front());
    pictures.push(picture.drawing.set("section", section_of(*each, units))
                      .set("differences", differences(*each, other, units))
                      .set("conditions", conditions_of(*each, units)));
    pixels += picture.pixels;
  }

  return Json()
             .set("state", choices_json(state))
             .set("choices", choices_json(address))
             .set("pin", choices_json(with_pin({}, cut.state)))
             .set("pinned", choices_json(with_pin({}, pinned)))
             .set("title", cut.run.title)
             .set("subject", subject_of(cut))
             .set("form", form_json(cuts_.openings(), cuts, made, units))
             .set("readouts", readouts_json(cuts, units))
             .set("colours", colours_json(scales))
             .set("pictures", std::move(pictures))
             .set("profile", profile_json(cuts, scales))
             .set("lecture", shows_lecture ? lecture_json(cut, curves_, units) : nullptr)
             .set("downloads", downloads_json(write_field_ != nullptr))
             .set("warnings", warnings_of(cuts, units))
             .dump_compact() +
         '\n' + pixels;
}

}  // namespace chipheat::serve
