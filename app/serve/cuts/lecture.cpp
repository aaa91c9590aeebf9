#include "app/serve/cuts/lecture.hpp"

#include <fmt/core.h>

#include "cases/input/case_file.hpp"
#include "cases/input/csv/case_rows.hpp"
#include "cases/input/csv/columns.hpp"
#include "models/base/embedded_file.hpp"
#include "models/base/plain_text.hpp"

namespace chipheat {

/// The cases of app/serve/cuts/examples/, and Trigger's table.
std::span<const EmbeddedFile> lecture_files();

namespace serve {
namespace {

/// The comment at the top of the example's file is its remark.
Opening example_in(const EmbeddedFile& file) {
  const Case given = parse_case(file.contents);
  const std::string comment(file.contents.substr(2, file.contents.find("\ntitle") - 2));
  return {{std::string(file.name.substr(0, file.name.find('.'))), std::string(given.word("title")),
           "The lecture"},
          given,
          replaced(comment, "\n# ", " ")};
}

/// Adds an opening for each hardness and width in Trigger's table, whose last column is the measured
/// temperature. Each starts at the middle one of its speeds.
void add_triggers_series(const EmbeddedFile& file, std::vector<Opening>& openings) {
  const CsvTable table(std::string(file.contents), std::string(file.name));
  const std::vector<CaseColumn> columns = read_case_columns(table, Prefer::keys);
  const Column temperature{columns.size() - 1, Dimension::temperature, "degC"};
  std::vector<Opening> series;
  for (std::size_t index = 0; index < table.size(); ++index) {
    const CsvRow row = table.row(index);
    const Case cut = with_row({}, table, row, columns);
    const std::string label =
        fmt::format("Trigger's steel of {}, {} wide",
                    format_quantity(*cut.number(&WorkSetup::hardness), Dimension::hardness),
                    format_quantity(*cut.number(&Conditions::width), Dimension::length));
    if (series.empty() || series.back().option.label != label) {
      series.push_back(
          {{fmt::format("trigger-{}", series.size() + 1), label, "Trigger's measurements"},
           cut,
           "Trigger measured these cuts in 1949, with tool and work as a thermocouple. The speed slider "
           "stops at each. AISI 4140 stands for his steels, and the model was fitted with these cuts."});
    }
    series.back().measured.push_back(
        {*cut.number(&Conditions::speed), *quantity_at(table, row, temperature)});
  }
  for (Opening& opening : series) {
    opening.given->set("title", opening.option.label);
    opening.given->set(&Conditions::speed, opening.measured[opening.measured.size() / 2].x);
    openings.push_back(std::move(opening));
  }
}

}  // namespace

std::vector<Opening> lecture_openings() {
  std::vector<Opening> openings;
  for (const EmbeddedFile& file : lecture_files()) {
    if (file.name.ends_with(".toml")) {
      openings.push_back(example_in(file));
    } else {
      add_triggers_series(file, openings);
    }
  }
  return openings;
}

}  // namespace serve
}  // namespace chipheat
