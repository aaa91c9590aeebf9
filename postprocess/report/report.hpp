#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "models/results/summary.hpp"
#include "postprocess/files/json.hpp"
#include "postprocess/pictures/plot.hpp"

// A report is one HTML file that works offline. Every string in it is shown as text, never as markup.
namespace chipheat {

/// A click on a heading sorts by that column, as numbers where the cells begin with one.
struct ReportTable {
  std::string title;
  std::vector<std::string> headings;
  std::vector<std::vector<std::string>> rows;
  std::vector<std::size_t> flagged;  ///< rows to stand out, such as failed comparisons
};

/// Shown in the order of its members.
struct ReportSection {
  std::string heading;
  std::vector<std::string> paragraphs;
  std::vector<Json> figures;  ///< those that are no plain plot; figures.js draws each by its `kind`
  std::vector<Plot> plots;
  std::vector<ReportTable> tables;
};

struct Headline {
  std::string label;
  std::string value;
  std::string remark;  ///< "likely 820 to 1130"
};

struct Report {
  std::string title;
  std::string subject;  ///< "Parameter study"
  std::vector<Headline> headlines;
  std::vector<Message> warnings;
  std::vector<ReportSection> sections;
  std::string cut;                  ///< What was cut, in one line under the title.
  std::string verdict;              ///< Which cut the headlines are of, if the report has several.
  std::vector<std::string> answer;  ///< What a reader needs in order to understand the headlines.
  /// The sentence that explains a likely range. It is shown under the headlines if any of them has one.
  std::string_view meaning_of_likely =
      "“Likely” is the range in which nine of ten measurements of such a cut should fall, judged by the "
      "model's errors on published cuts.";
};

/// Whole or not at all.
void write_report(const std::filesystem::path& path, const Report& report);

struct Bar {
  std::string name;
  double value = 0;
  std::size_t colour = 0;  ///< a place in the palette
};

[[nodiscard]] Json bar_figure(const std::string& title, const std::string& axis,
                              const std::vector<Bar>& bars);

/// To the six digits that a report needs, which keeps it small.
[[nodiscard]] double rounded(double value);

/// "Interface peak [°C]"
[[nodiscard]] std::string axis_label(Result result);

/// Of those of `results` that the summary has.
[[nodiscard]] std::vector<Headline> headlines(const Summary& summary, const std::vector<Result>& results);

/// "tool life ≥ 15 min" for "tool_life >= 15 min"
[[nodiscard]] std::string in_plain_words(const std::string& bounds);

/// The inputs that the user gave, in words: "Work: aisi-1045 · Cut: speed 190 m/min, width 2 mm".
[[nodiscard]] std::string describe_cut(std::vector<Input> inputs);

/// A table for each group of results, and one of the inputs with their origins.
[[nodiscard]] std::vector<ReportSection> summary_sections(const Summary& summary);

}  // namespace chipheat
