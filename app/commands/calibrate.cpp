#include "cases/workflows/search/calibrate.hpp"

#include <fmt/core.h>

#include <cmath>
#include <map>

#include "app/commands.hpp"
#include "app/output.hpp"
#include "app/progress.hpp"
#include "app/terminal.hpp"
#include "cases/input/case_file.hpp"
#include "cases/input/csv/case_rows.hpp"
#include "cases/input/materials/material_text.hpp"
#include "cases/input/workbook/read_table.hpp"
#include "cases/workflows/search/predictor.hpp"
#include "postprocess/files/csv_writer.hpp"
#include "postprocess/files/json.hpp"
#include "postprocess/files/whole_file.hpp"
#include "postprocess/text_table.hpp"
#include "postprocess/transformed.hpp"
#include "postprocess/version.hpp"

namespace chipheat {
namespace {

/// The root mean square of predicted less measured [SI], by the result's index.
std::map<std::size_t, double> misses(const Calibration& calibration) {
  std::map<std::size_t, double> sums, counts;
  for (const MeasuredCell& cell : calibration.measurements) {
    sums[cell.result.index()] += std::pow(cell.predicted - cell.measured, 2);
    ++counts[cell.result.index()];
  }
  for (auto& [index, sum] : sums) sum = std::sqrt(sum / counts[index]);
  return sums;
}

TextTable key_table(const Calibration& calibration, UnitSystem system) {
  TextTable table{{"key", "value", "standard error", "first guess"}};
  for (const auto& [key, start, value, error] : calibration.keys) {
    table.push_back(
        {std::string(key->name), format_value(*key, value, system, 4),
         error ? fmt::format("{} {}", format_number(difference_in(*error, key->dimension, system), 2),
                             usual_unit(key->dimension, system))
               : "none",
         format_value(*key, start, system, 4)});
  }
  return table;
}

std::string format_calibration(const Calibration& calibration, UnitSystem system) {
  TextTable left;
  for (const auto& [index, miss] : misses(calibration)) {
    const Result result(index);
    left.push_back(
        {std::string(result.row().stem),
         fmt::format("{} {}", format_number(miss / result.unit(system).factor, 3), result.symbol(system))});
  }
  return fmt::format(
      "Fitted to {} measurements, with {} degrees of freedom\n{}\nWhat is left, as a root mean square\n{}",
      calibration.measurements.size(), calibration.degrees_of_freedom,
      format_aligned(key_table(calibration, system)), format_aligned(left));
}

Json to_json(const Calibration& calibration) {
  Json keys, left, confounded = Json::list();
  for (const auto& [key, start, value, error] : calibration.keys) {
    keys.set(key->name,
             Json()
                 .set("value", in_usual_unit(value, key->dimension))
                 .set("standard_error",
                      error ? Json(difference_in(*error, key->dimension, UnitSystem::si)) : nullptr)
                 .set("first_guess", in_usual_unit(start, key->dimension))
                 .set("unit", usual_unit(key->dimension)));
  }
  for (const auto& [index, miss] : misses(calibration))
    left.set(Result(index).name(), miss / Result(index).unit().factor);
  for (const auto& set : calibration.confounded) confounded.push(transformed(set, &Key::name));
  return Json()
      .set("fitted", keys)
      .set("measurements", calibration.measurements.size())
      .set("degrees_of_freedom", calibration.degrees_of_freedom)
      .set("rms_residual", left)
      .set("indistinguishable", confounded)
      .set("warnings", texts_of(calibration.warnings));
}

/// One row for each measurement, after the table's other columns.
std::string residuals_csv(const Calibration& calibration, const CsvTable& table,
                          const std::vector<CaseColumn>& columns) {
  std::vector<std::size_t> others;
  for (const CaseColumn& column : columns) {
    if (!column.result) others.push_back(column.column.index);
  }
  CsvWriter csv;
  for (const std::size_t column : others) csv.text(table.header().cells[column]);
  csv.text("result").text("measured").text("predicted").text("residual").end_row();
  for (const MeasuredCell& cell : calibration.measurements) {
    const CsvRow row = table.row(cell.row);
    for (const std::size_t column : others) csv.text(passed_cell(table, row, column));
    const double measured = cell.result.unit().from_si(cell.measured);
    const double predicted = cell.result.unit().from_si(cell.predicted);
    csv.text(cell.result.name()).number(measured).number(predicted).number(predicted - measured).end_row();
  }
  return csv.take();
}

/// The case, under a comment that marks what was fitted and to what.
std::string calibrated_text(const Calibration& calibration, const CsvTable& table) {
  std::string text = fmt::format("# Fitted to {} measurements in {}:\n", calibration.measurements.size(),
                                 in_quotes(std::filesystem::path(table.file()).filename().string()));
  const TextTable keys = key_table(calibration, UnitSystem::si);
  for (const auto& row : std::span(keys).subspan(1))
    text += fmt::format("#   {}, standard error {}\n", row[0], row[2]);
  return fmt::format("{}# Written by {}\n\n{}", text, program_stamp(), case_text(calibration.calibrated));
}

}  // namespace

ExitCode calibrate_command(const Arguments& arguments) {
  const Case given = load_case(arguments);
  const auto keys =
      transformed(arguments.fit, [](const std::string& name) { return &continuous_key(name, "--fit"); });
  const CsvTable table = read_table(arguments.table, most_calibration_rows);
  const std::vector<CaseColumn> columns = read_case_columns(table, Prefer::results, given);
  const Remarks remarks = describe_columns(table, columns, Prefer::results, given);
  for (const std::string& note : remarks.notes) print_note(arguments, note);
  print_warnings(arguments, remarks.warnings);

  const std::filesystem::path folder = output_folder(arguments);
  std::vector<std::string_view> files{"calibrated.toml", "calibration.json", "residuals.csv"};
  expect_room(folder, {files.begin(), files.end()});
  expect_no_input(given, folder, {"calibrated.toml", "material.toml"});

  Calibration calibration = calibrate(given, table, columns, keys, ProgressLine(!arguments.quiet).steps());
  calibration.warnings.insert(calibration.warnings.begin(), remarks.warnings.begin(), remarks.warnings.end());
  const std::string json = to_json(calibration).dump_stamped();
  write_output(arguments, folder, Job::calibrate, [&](const std::filesystem::path& drafts) {
    write_file(drafts / "calibrated.toml", calibrated_text(calibration, table));
    write_file(drafts / "calibration.json", json);
    write_file(drafts / "residuals.csv", residuals_csv(calibration, table, columns));
    if (!calibration.material) return;
    write_file(drafts / files.emplace_back("material.toml"),
               fmt::format("# Written by {}\n{}", program_stamp(), material_text(*calibration.material)));
  });
  print_text(
      arguments,
      fmt::format("{}\nWrote {} in {}{}", format_calibration(calibration, arguments.units),
                  join_names(files, "and"), folder.string(),
                  calibration.material
                      ? "\nName material.toml as the work's material in any other case: strength, friction "
                        "and chip are in it. The life's factor belongs to the tool too, and is not."
                      : ""));
  print_json(arguments, json);
  print_warnings(arguments, std::span(calibration.warnings).subspan(remarks.warnings.size()));
  return done;
}

}  // namespace chipheat
