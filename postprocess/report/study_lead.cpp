#include "postprocess/report/study_lead.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "models/base/plain_text.hpp"
#include "postprocess/results/by_process.hpp"
#include "postprocess/results/likely.hpp"

namespace chipheat {
namespace {

Summary summary_of(const StudyRow& row) {
  Summary summary;
  for (const Result result : all_results()) summary.set(result, result.unit().to_si(row[result]));
  return summary;
}

/// Returns the shown cut with the largest `sign` times `result`, or null if no cut has that result.
const StudyRow* cut_with_most(const ShownCuts& cuts, Result result, double sign) {
  const StudyRow* best = nullptr;
  for (const StudyRow& row : cuts.rows) {
    if (!std::isnan(row[result]) && (best == nullptr || sign * row[result] > sign * (*best)[result]))
      best = &row;
  }
  return best;
}

/// The cut that a report leads with, and the words for what it is best in.
struct BestCut {
  const StudyRow* row = nullptr;
  std::string merit;
};

BestCut best_cut(const ShownCuts& cuts, const Findings& findings) {
  const std::string bounds = in_plain_words(format_bounds(findings.bounds));
  if (findings.most_productive)
    return {&*findings.most_productive, "The most productive cut that keeps " + bounds};
  const std::string unkept = findings.bounds.empty() ? "" : "No cut keeps " + bounds + ". ";
  if (const StudyRow* row = cut_with_most(cuts, "tool_life", 1))
    return {row, unkept + "The cut with the longest tool life"};
  return {cut_with_most(cuts, "interface_peak", -1), unkept + "The coolest cut"};
}

/// "25 cuts were solved. Over them, the interface peak runs from 620 to 1100 °C."
std::string extent_of(const StudyHead& head, const ShownCuts& cuts) {
  std::string text = cuts.failed > 0 ? fmt::format("{} of {} cuts failed.", cuts.failed, head.size())
                                     : fmt::format("All {} cuts were solved.", head.size());
  if (cuts.rows.size() < head.size())
    text += fmt::format(" The report shows {} of them, evenly spread.", cuts.rows.size());
  for (const Result result : std::to_array<Result>({"interface_peak", "tool_life"})) {
    const StudyRow *least = cut_with_most(cuts, result, -1), *most = cut_with_most(cuts, result, 1);
    if (least == most) continue;
    const auto shown = [&](const StudyRow* row) {
      return with_degree_sign(format_roughly(result, result.unit().to_si((*row)[result])));
    };
    text += fmt::format(" {}: {} to {}.", result.row().label, shown(least), shown(most));
  }
  return text;
}

}  // namespace

std::vector<Input> fixed_inputs(const StudyHead& head) {
  std::vector<Input> inputs;
  // The program wrote this text, with a line for each table and each key, and with the study's tables last.
  std::istringstream lines(head.case_text);
  std::string table;
  for (std::string line; getline(lines, line) && !line.starts_with("[study");) {
    if (line.starts_with('[')) table = line.substr(1, line.size() - 2);
    const std::size_t equals = line.find(" = ");
    if (equals == npos || table.empty()) continue;
    Input input{table + "." + line.substr(0, equals), replaced(line.substr(equals + 3), "\"", "")};
    if (std::ranges::count(head.columns, input.key, &StudyColumn::key) == 0)
      inputs.push_back(std::move(input));
  }
  return inputs;
}

Report study_lead(const StudyHead& head, const ShownCuts& cuts, const Findings& findings) {
  Report report{.title = head.title,
                .subject = "Parameter study",
                .warnings = head.warnings,
                .cut = describe_cut(fixed_inputs(head))};
  if (head.shard.count > 1)
    report.subject += fmt::format(", shard {} of {}", head.shard.index, head.shard.count);
  if (const auto [row, merit] = best_cut(cuts, findings); row != nullptr) {
    const std::string varied = with_degree_sign(describe_cells(head, *row, cuts.varied));
    report.verdict =
        fmt::format("{} is cut {}{}{}.", merit, row->cut + 1, varied.empty() ? "" : ": ", varied);
    report.headlines = headlines(
        summary_of(*row), {"removal_rate", "tool_life", "interface_peak", headline_force(head.process)});
  }
  report.answer.push_back(extent_of(head, cuts));
  return report;
}

}  // namespace chipheat
