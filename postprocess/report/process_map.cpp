#include "postprocess/report/process_map.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "postprocess/pictures/ticks.hpp"
#include "postprocess/report/map_figure.hpp"

namespace chipheat {
namespace {

using Rows = std::vector<const StudyRow*>;

/// Returns the distinct values of a column, in rising order.
std::vector<double> grid_lines(const Rows& rows, std::size_t column) {
  std::set<double> lines;
  for (const auto* row : rows) lines.insert(row->number(column));
  return {lines.begin(), lines.end()};
}

/// Returns the lines of the `bounds`, of equal removal rate and of equal life, between the cuts of a grid.
std::vector<MapLine> map_lines(const Rows& rows, std::size_t x, std::size_t y,
                               std::span<const Bound> bounds) {
  const std::vector<double> across = grid_lines(rows, x), up = grid_lines(rows, y);
  const auto place_in = [](const std::vector<double>& lines, double value) {
    return std::ranges::lower_bound(lines, value) - lines.begin();
  };
  std::vector<MapLine> lines;
  const auto line_at = [&](Result result, double level) {
    const bool spans_decades = result == Result("tool_life") || result == Result("removal_rate");
    std::vector<double> margins(across.size() * up.size(), NAN);
    for (const auto* row : rows)
      margins[place_in(up, row->number(y)) * across.size() + place_in(across, row->number(x))] =
          spans_decades ? std::log((*row)[result] / level) : (*row)[result] - level;
    return zero_line(across, up, margins);
  };
  const auto add = [&](Result result, double level, bool is_dashed) {
    const double value = result.unit().to_si(level);
    if (std::ranges::none_of(
            bounds, [&](const Bound& bound) { return bound.result == result && bound.value == value; }))
      lines.push_back({result.format(value), is_dashed, line_at(result, level)});
  };
  double most = 0;
  for (const auto* row : rows) most = std::max(most, (*row)["removal_rate"]);
  for (const double rate : round_values(0, most, 5)) add("removal_rate", rate, true);
  for (const double life : {1, 5, 15, 60, 240}) add("tool_life", life, false);
  for (const Bound& bound : bounds)
    lines.push_back({in_plain_words(format_bound(bound)), false,
                     line_at(bound.result, bound.result.unit().from_si(bound.value)), true});
  return lines;
}

bool breaks_any(const StudyRow& row, std::span<const Bound> bounds) {
  return std::ranges::any_of(bounds, [&](const Bound& bound) {
    return !bound.is_kept_by(bound.result.unit().to_si(row[bound.result]));
  });
}

std::string legend(const Findings& findings, bool is_grid) {
  std::string text =
      is_grid ? "Blue lines join cuts of equal tool life, and dashed ones those of equal removal rate. " : "";
  if (findings.bounds.empty()) return text;
  return text +
         (findings.most_productive ? "The ring marks the most productive cut that keeps " : "No cut keeps ") +
         in_plain_words(format_bounds(findings.bounds)) +
         (is_grid ? ". The bounds are red, and pale cuts break one." : ".");
}

}  // namespace

std::optional<ReportSection> process_map(const StudyHead& head, const ShownCuts& cuts,
                                         const Findings& findings, std::size_t x, std::size_t y) {
  const bool is_grid = head.sampling == Sampling::grid;
  std::vector<std::size_t> held = is_grid ? cuts.varied : std::vector<std::size_t>{};
  std::erase_if(held, [&](std::size_t column) { return column == x || column == y; });
  std::optional<StudyRow> best = findings.most_productive;
  // A large study is thinned out, and may have lost the layer of its best cut.
  const auto is_beside_best = [&](const StudyRow& row) {
    return describe_cells(head, row, held) == describe_cells(head, *best, held);
  };
  if (best && std::ranges::none_of(cuts.rows, is_beside_best)) best.reset();
  Rows rows;
  for (const StudyRow& row : cuts.rows) {
    if (!std::isfinite(row.number(x) + row.number(y) + row["interface_peak"]) ||
        (best && !is_beside_best(row)))
      continue;
    if (rows.empty() || describe_cells(head, row, held) == describe_cells(head, *rows.front(), held)) {
      rows.push_back(&row);
    }
  }
  if (rows.empty()) return std::nullopt;

  CutMap map{"interface_peak", column_label(head.columns[x]), column_label(head.columns[y]), is_grid};
  for (const auto* row : rows) {
    const double life = (*row)["tool_life"];
    map.cuts.push_back({{row->number(x), row->number(y)},
                        (*row)["interface_peak"],
                        std::isnan(life) ? "" : format_number(life, 2) + " min",
                        breaks_any(*row, findings.bounds)});
  }
  if (is_grid) map.lines = map_lines(rows, x, y, findings.bounds);
  if (best) map.best = {best->number(x), best->number(y)};

  ReportSection section{"Process map", {legend(findings, is_grid)}};
  if (!held.empty()) section.paragraphs.push_back("With " + describe_cells(head, *rows.front(), held) + ".");
  section.figures.push_back(map_figure(map));
  return section;
}

}  // namespace chipheat
