#include "postprocess/report/report.hpp"

#include <algorithm>
#include <charconv>

#include "models/base/plain_text.hpp"
#include "postprocess/assets.hpp"
#include "postprocess/files/whole_file.hpp"
#include "postprocess/results/likely.hpp"
#include "postprocess/transformed.hpp"
#include "postprocess/version.hpp"

namespace chipheat {
namespace {

/// Whether a line runs so close to one before it in the plot that, if both were solid, one would be hidden.
bool retraces_another(const Plot& plot, std::size_t index) {
  const std::vector<Point>& points = plot.series[index].points;
  if (points.empty() || plot.series[index].stroke != Stroke::line) return false;
  const double unseen = 0.01 * std::abs(std::ranges::max(points, {}, &Point::y).y);
  return std::ranges::any_of(std::span(plot.series).first(index), [&](const Series& other) {
    return other.stroke == Stroke::line && std::ranges::equal(points, other.points, [&](Point a, Point b) {
             return a.x == b.x && std::abs(a.y - b.y) <= unseen;
           });
  });
}

Json series_json(const Series& series, Colour colour, bool is_retraced) {
  Json points = Json::list();
  for (std::size_t n = 0; n < series.points.size(); ++n) {
    const auto [x, y] = series.points[n];
    if (!std::isfinite(x + y)) continue;
    Json point = std::vector{rounded(x), rounded(y)};
    if (n < series.labels.size()) point.push(series.labels[n]);
    points.push(std::move(point));
  }
  return Json()
      .set("name", series.name)
      .set("colour", colour)
      .set("line", series.stroke != Stroke::markers)
      .set("dashed", series.stroke == Stroke::dashed || is_retraced)
      .set("markers", series.stroke == Stroke::markers || series.stroke == Stroke::line_and_markers)
      .set("points", std::move(points));
}

Json plot_figure(const Plot& plot) {
  const auto axis = [](const PlotAxis& of) {
    return Json().set("label", of.label).set("log", of.logarithmic);
  };
  Json series = Json::list();
  for (std::size_t n = 0; n < plot.series.size(); ++n)
    series.push(series_json(plot.series[n], series_colour(plot, n), retraces_another(plot, n)));
  return Json()
      .set("kind", "plot")
      .set("title", plot.title)
      .set("x", axis(plot.x))
      .set("y", axis(plot.y))
      .set("parity", plot.parity)
      .set("series", std::move(series));
}

Json table_json(const ReportTable& table) {
  return Json()
      .set("title", table.title)
      .set("headings", table.headings)
      .set("rows", table.rows)
      .set("flagged", table.flagged);
}

Json section_json(const ReportSection& section) {
  Json figures = section.figures;
  for (const Plot& plot : section.plots) figures.push(plot_figure(plot));
  return Json()
      .set("heading", section.heading)
      .set("paragraphs", section.paragraphs)
      .set("figures", std::move(figures))
      .set("tables", transformed(section.tables, table_json));
}

}  // namespace

double rounded(double value) {
  const std::string digits = format_number(value, 6);
  std::from_chars(digits.data(), digits.data() + digits.size(), value);
  return value;
}

Json bar_figure(const std::string& title, const std::string& axis, const std::vector<Bar>& bars) {
  const auto bar_json = [](const Bar& bar) {
    return Json().set("name", bar.name).set("value", bar.value).set("colour", palette.at(bar.colour));
  };
  return Json()
      .set("kind", "bars")
      .set("title", title)
      .set("axis", axis)
      .set("bars", transformed(bars, bar_json));
}

void write_report(const std::filesystem::path& path, const Report& report) {
  const auto headline_json = [](const Headline& line) {
    return Json(std::vector{line.label, line.value, line.remark});
  };
  std::vector<std::string> answer = report.answer;
  if (std::ranges::any_of(report.headlines,
                          [](const Headline& line) { return line.remark.starts_with("likely"); })) {
    answer.emplace_back(report.meaning_of_likely);
  }
  const std::string json = Json()
                               .set("title", report.title)
                               .set("subject", report.subject)
                               .set("version", version())
                               .set("commit", commit())
                               .set("headlines", transformed(report.headlines, headline_json))
                               .set("cut", report.cut)
                               .set("verdict", report.verdict)
                               .set("answer", answer)
                               .set("warnings", texts_of(report.warnings))
                               .set("sections", transformed(report.sections, section_json))
                               .dump_compact();
  // Without a "<", no text can end the element that holds the data.
  const std::string data = replaced(json, "<", "\\u003c");
  write_file(path, filled_asset("report.html", {{"/* style */", asset("report.css")},
                                                {"/* data */", data},
                                                {"/* library */", asset("chart.min.js")},
                                                {"/* figures */", asset("figures.js")},
                                                {"/* page */", asset("report.js")}}));
}

std::string axis_label(Result result) {
  const std::string label(result.row().label);
  return result.symbol().empty() ? label
                                 : label + " [" + with_degree_sign(std::string(result.symbol())) + "]";
}

std::vector<Headline> headlines(const Summary& summary, const std::vector<Result>& results) {
  std::vector<Headline> lines;
  for (const Result result : results) {
    if (!summary.has(result)) continue;
    const std::string likely = format_likely(summary, result);
    const double value = summary.at(result);
    lines.push_back({std::string(result.row().label),
                     with_degree_sign(likely.empty() ? result.format(value) : format_roughly(result, value)),
                     likely});
  }
  return lines;
}

std::string in_plain_words(const std::string& bounds) {
  return with_degree_sign(replaced(replaced(replaced(bounds, "_", " "), ">=", "≥"), "<=", "≤"));
}

std::string describe_cut(std::vector<Input> inputs) {
  constexpr std::size_t most_listed = 16;
  const auto table_of = [](const Input& input) { return input.key.substr(0, input.key.rfind('.')); };
  std::erase_if(inputs, [](const Input& input) { return input.origin != Origin::given; });
  std::ranges::stable_partition(
      inputs, [&](const Input& input) { return table_of(input) == "work" || table_of(input) == "tool"; });
  std::string text, last_table;
  for (const Input& input : std::span(inputs).first(std::min(inputs.size(), most_listed))) {
    const std::string table = table_of(input), name = input.key.substr(input.key.rfind('.') + 1);
    std::string heading = replaced(table, ".", " ") + ": ";
    heading.front() = static_cast<char>(std::toupper(heading.front()));
    text += table == last_table ? ", " : (text.empty() ? "" : " · ") + heading;
    if (name != "material" && name != "preset") text.append(replaced(name, "_", " ")).append(" ");
    text += with_degree_sign(input.value.ends_with(".toml")
                                 ? std::filesystem::path(input.value).filename().string()
                                 : input.value);
    last_table = table;
  }
  return inputs.size() > most_listed
             ? text + " · and " + std::to_string(inputs.size() - most_listed) + " more inputs"
             : text;
}

std::vector<ReportSection> summary_sections(const Summary& summary) {
  std::vector<ReportSection> sections{{.heading = "Results"}};
  std::vector<ReportTable>& tables = sections.front().tables;
  for (const Result result : summary.results()) {
    const std::string group(heading(result.row().group));
    if (tables.empty() || tables.back().title != group) tables.push_back({group});
    tables.back().rows.push_back(
        {std::string(result.row().label), with_degree_sign(result.format(summary.at(result)))});
  }
  if (summary.inputs.empty()) return sections;

  ReportTable inputs{.headings = {"Key", "Value", "Origin", "Model or reason"}};
  for (const Input& input : summary.inputs) {
    inputs.rows.push_back({input.key, input.value, std::string(to_string(input.origin)), input.source});
  }
  sections.insert(sections.begin(), {.heading = "Inputs", .tables = {inputs}});
  return sections;
}

}  // namespace chipheat
