#include <fmt/core.h>

#include <algorithm>

#include "app/commands.hpp"
#include "app/output.hpp"
#include "app/terminal.hpp"
#include "cases/cut/summarise.hpp"
#include "cases/input/setup.hpp"
#include "cases/input/workbook/read_table.hpp"
#include "cases/workflows/homework/steps.hpp"
#include "cases/workflows/homework/variants.hpp"
#include "cases/workflows/search/predictor.hpp"
#include "postprocess/files/whole_file.hpp"
#include "postprocess/pictures/merchant_drawing.hpp"
#include "postprocess/study/study.hpp"
#include "postprocess/summary_output.hpp"
#include "postprocess/text_table.hpp"
#include "postprocess/transformed.hpp"

namespace chipheat {
namespace {

Json mechanics_json(const Summary& summary, const std::optional<Question>& question,
                    std::optional<double> found) {
  Json json = to_json(summary).set("not_determined", texts_of(summary.not_determined));
  if (!found) return json;
  const Key& key = *question->key;
  return json.set("key", key.name)
      .set("value", in_usual_unit(*found, key.dimension))
      .set("unit", usual_unit(key.dimension));
}

std::string format_symbols(std::string_view heading, const std::vector<Symbol>& symbols) {
  TextTable table;
  for (const Symbol& symbol : symbols)
    table.push_back({fmt::format("{} = {}", symbol.name, symbol.text), symbol.meaning});
  return symbols.empty() ? "" : fmt::format("{}\n{}\n", heading, format_aligned(table));
}

std::string format_working(const Working& working) {
  std::string text =
      format_symbols("Given", working.given) +
      format_symbols("From the tool's code, a default, the material or a model", working.assumed);
  for (const auto& [meaning, symbol, formula, numbers, value] : working.steps) {
    text += fmt::format("{}\n  {} = {}\n", meaning, symbol, formula);
    if (numbers != value) text += fmt::format("  {:{}} = {}\n", "", symbol.size(), numbers);
    text += fmt::format("  {:{}} = {}\n", "", symbol.size(), value);
  }
  return text;
}

Json step_json(const Step& step) {
  return Json()
      .set("meaning", step.meaning)
      .set("symbol", step.symbol)
      .set("formula", step.formula)
      .set("numbers", step.numbers)
      .set("value", step.value);
}

/// Writes mechanics.json and merchant.svg, and returns a line that says so.
std::string write_drawing(const Arguments& arguments, const Summary& summary, const std::string& json) {
  if (arguments.out.ends_with(".svg"))
    throw InputError("this must be a folder, in which the drawing is merchant.svg", {"--out"},
                     "leave off the .svg");
  const std::optional<std::string> drawing = merchant_drawing(summary, arguments.units);
  if (!drawing) {
    throw InputError("a drawing needs the rake and the shear angle", {arguments.file},
                     with_keys({"give {} and {}", &ToolSetup::rake, &ChipRatio::value}));
  }
  write_output(arguments, arguments.out, Job::mechanics, [&](const std::filesystem::path& drafts) {
    write_file(drafts / "mechanics.json", json);
    write_file(drafts / "merchant.svg", *drawing);
  });
  return fmt::format(
      "\nWrote merchant.svg{} and mechanics.json in {}",
      summary.has("normal_force") ? "" : ", which has no circle since the forces are not determined,",
      arguments.out);
}

ExitCode work_problem(const Arguments& arguments, const Case& given,
                      const std::optional<Question>& question) {
  const UnitSystem units = arguments.json ? UnitSystem::si : arguments.units;
  const auto [value, problem, summary] =
      question ? find_key_value(given, *question, units) : Found{0, given, analyse_mechanics(given, units)};
  Json json = mechanics_json(summary, question, question ? std::optional(value) : std::nullopt);
  std::string text = case_title(given) + "\n\n";
  if (question) {
    text += fmt::format("{} = {} gives {} = {}\n\n", question->key->name,
                        format_value(*question->key, value, units, 5), question->result.row().stem,
                        question->result.format(question->value, units));
  }
  if (arguments.steps) {
    const Working working = work_out(problem, summary, arguments.units);
    json.set("steps", transformed(working.steps, step_json));
    text += format_working(working);
  } else {
    text += format_inputs(summary) + '\n' + format_results(summary, units);
  }
  if (!summary.not_determined.empty()) text += "\nNot determined\n";
  for (const std::string& gap : texts_of(summary.not_determined)) text += fmt::format("  {}\n", gap);
  if (!arguments.out.empty()) text += write_drawing(arguments, summary, json.dump_stamped());
  print_text(arguments, text);
  print_json(arguments, json.dump_stamped());
  print_warnings(arguments, summary.warnings);
  return done;
}

/// Returns the first rows of the table, each with the answers that a problem most often asks for.
std::string format_variants(const CsvTable& table, std::span<const Variant> variants,
                            const std::optional<Question>& question, UnitSystem units) {
  constexpr std::size_t most_rows = 40, most_results = 5;
  std::vector<Result> shown{"shear_angle",   "shear_strain", "friction_coefficient", "shear_stress",
                            "cutting_power", "cook",         "taylor_life",          "machining_time",
                            "roughness_ra",  "cost_per_part"};
  std::erase_if(shown, [present = results_among(variants)](Result result) {
    return std::ranges::count(present, result) == 0;
  });
  shown.erase(shown.begin() + std::min<std::ptrdiff_t>(std::ssize(shown), most_results), shown.end());
  TextTable text{table.header().cells};
  if (question) text.front().emplace_back(question->key->name);
  for (const Result result : shown) text.front().emplace_back(result.row().stem);
  for (const auto& [cells, failure, found, summary] : variants.first(std::min(variants.size(), most_rows))) {
    std::vector<std::string>& row = text.emplace_back(cells);
    if (!failure.empty()) {
      row.emplace_back("no answer");
      continue;
    }
    if (found) row.push_back(format_value(*question->key, *found, units, 5));
    for (const Result result : shown)
      row.push_back(summary.has(result) ? result.format(summary.at(result), units) : "");
  }
  return format_aligned(text);
}

ExitCode work_table(const Arguments& arguments, const Case& given, const std::optional<Question>& question) {
  const CsvTable table = read_table(arguments.table, most_cuts);
  std::vector<CaseColumn> columns = read_case_columns(table, Prefer::keys, given);
  // Of the columns that name results, only that of the known result is read.
  for (CaseColumn& column : columns) {
    if (!question || !gives_known_result(column, *question)) column.result.reset();
  }
  Remarks remarks = describe_columns(table, columns, Prefer::results, given);
  for (const std::string& note : remarks.notes) print_note(arguments, note);
  const std::vector<Variant> variants = work_variants(given, table, columns, question);
  const std::filesystem::path folder = output_folder(arguments);
  if (std::error_code missing;
      std::filesystem::equivalent(arguments.table, folder / "mechanics.csv", missing))
    throw InputError("this is an input, and would be replaced", {arguments.table}, "give another --out");
  write_output(arguments, folder, Job::mechanics, [&](const std::filesystem::path& drafts) {
    write_file(drafts / "mechanics.csv", variants_csv(table, variants, question));
  });

  Json rows = Json::list();
  std::size_t failed = 0;
  const auto warn = [&, most = remarks.warnings.size() + 10](int line, const Message& text) {
    if (remarks.warnings.size() < most) remarks.warnings.push_back({"{}:{}: {}", table.file(), line, text});
  };
  for (std::size_t index = 0; index < variants.size(); ++index) {
    const auto& [cells, failure, found, summary] = variants[index];
    const int line = table.row(index).line;
    rows.push(mechanics_json(summary, question, found)
                  .set("line", line)
                  .set("status", failure.empty() ? "ok" : failure.text()));
    for (const Message& warning : summary.warnings) warn(line, warning);
    if (failure.empty()) continue;
    ++failed;
    warn(line, failure);
  }
  print_text(arguments,
             fmt::format("{}\n\n{}\nWrote every result of {} variants to mechanics.csv in {}",
                         case_title(given), format_variants(table, variants, question, arguments.units),
                         variants.size(), folder.string()));
  print_json(arguments, Json().set("failed", failed).set("rows", std::move(rows)).dump_stamped());
  print_warnings(arguments, remarks.warnings);
  return failed == 0 ? done : no_solution;
}

}  // namespace

ExitCode mechanics_command(const Arguments& arguments) {
  const Case given = load_case(arguments);
  std::optional<Question> question;
  if (!arguments.find.empty() || !arguments.given.empty())
    question = read_question(arguments.find, arguments.given);
  return arguments.table.empty() ? work_problem(arguments, given, question)
                                 : work_table(arguments, given, question);
}

}  // namespace chipheat
