// Random cuts, written as tables in many people's habits, are read as they are meant or refused.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <random>

#include "cases/input/csv/case_rows.hpp"
#include "cases/input/setup.hpp"
#include "cases/validation/bench.hpp"
#include "models/process/process.hpp"

namespace chipheat {
namespace {

/// An input of a cut, and the ways in which tables write it.
struct Quantity {
  const char* key;
  double lowest, highest;  ///< in SI
  std::vector<std::string> names;
  std::vector<std::pair<std::string, double>> units;  ///< each with its size in SI
};

constexpr double mm = 1e-3, inch = 0.0254;

// clang-format off
const Quantity surface_speed{"cut.speed", 0.5, 8,
    {"Vc", "V", "Cutting speed", "speed", "Cutting speed, Vc", "Schnittgeschwindigkeit", "cut.speed", "Pace"},
    {{"m/min", 1.0 / 60}, {"m/s", 1}, {"sfm", 0.3048 / 60}, {"ft/min", 0.3048 / 60}}};
const std::vector<std::string> spindle_names{"N", "n", "Spindle speed", "Speed", "Drehzahl", "S"};
const std::vector<std::pair<std::string, double>> rpm{{"rpm", 1.0 / 60}, {"U/min", 1.0 / 60}, {"rev/min", 1.0 / 60}},
                                                  lengths{{"mm", mm}, {"in", inch}, {"µm", 1e-6}},
                                                  per_minute{{"mm/min", mm / 60}, {"ipm", inch / 60}};

/// A cut takes one quantity from each line.
const std::vector<std::vector<Quantity>> turning{
    {surface_speed, {"turning.spindle_speed", 5, 50, spindle_names, rpm}},
    {{"turning.feed", 0.08 * mm, 0.5 * mm, {"f", "Feed", "Feed rate", "fn", "s", "Vorschub", "Advance"},
      {{"mm/rev", mm}, {"mm/U", mm}, {"ipr", inch}, {"mm", mm}}},
     {"turning.feed_rate", 2 * mm, 5 * mm, {"vf", "Feed", "Feed rate", "F"}, per_minute}},
    {{"turning.depth", 0.5 * mm, 4 * mm, {"ap", "DOC", "d", "Depth of cut", "depth", "t", "a"}, lengths}},
    {{"turning.diameter", 30 * mm, 90 * mm, {"D", "Diameter", "Workpiece diameter", "Dia", "Ø"}, lengths}}};
const std::vector<std::vector<Quantity>> milling{
    {surface_speed, {"milling.spindle_speed", 50, 300, spindle_names, rpm}},
    {{"milling.feed_per_tooth", 0.02 * mm, 0.15 * mm, {"fz", "Feed per tooth", "Chip load", "Feed", "f"},
      {{"mm/tooth", mm}, {"mm/z", mm}, {"ipt", inch}, {"µm/tooth", 1e-6}}},
     {"milling.feed_per_rev", 0.1 * mm, 0.5 * mm, {"f", "Feed", "fn", "Feed rate"}, {{"mm/rev", mm}, {"ipr", inch}}},
     {"milling.feed_rate", 10 * mm, 30 * mm, {"vf", "Feed", "Table feed", "F"}, per_minute}},
    {{"milling.axial_depth", 0.5 * mm, 8 * mm, {"ap", "DOC", "Axial depth", "ADOC", "Depth of cut", "d"}, lengths}},
    {{"milling.radial_depth", 0.5 * mm, 7 * mm, {"ae", "WOC", "Radial depth", "Stepover", "Width of cut"}, lengths},
     {"milling.engagement", 0.05, 1, {"ae", "WOC", "Stepover", "Radial engagement"}, {{"%", 0.01}}}},
    {{"milling.diameter", 8 * mm, 20 * mm, {"D", "Dc", "Tool diameter", "Diameter"}, lengths}}};
// clang-format on

/// A table of random cuts, and what each row means.
struct RandomTable {
  std::string text;
  Case base;
  std::vector<Case> meant;
};

class TableWriter {
 public:
  explicit TableWriter(unsigned seed) : random_(seed) {}

  RandomTable write() {
    const bool is_milling = one_in(2);
    RandomTable table{.base = is_milling ? with({}, {"milling.teeth=3"}) : Case()};
    table.meant.assign(1 + random_() % 4, table.base);
    std::vector<Cells> columns;
    for (const auto& ways : is_milling ? milling : turning)
      columns.push_back(column_of(any(ways), table.meant));
    for (const char* other : {"Run", "Ra (µm)", "Fz (N)", "S/N (dB)", "AE (V)"}) {
      if (!one_in(4)) continue;
      Cells& cells = columns.emplace_back(Cells{other, ""});
      for (std::size_t row = 1; row <= table.meant.size(); ++row) cells.push_back(std::to_string(row));
    }
    std::ranges::shuffle(columns, random_);
    if (one_in(5)) table.text = "Trials of March\n";
    for (std::size_t line = 0; line < columns.front().size(); ++line) {
      Cells cells;
      for (const Cells& column : columns)
        cells.push_back(column[line].find(delimiter_) != std::string::npos ? '"' + column[line] + '"'
                                                                           : column[line]);
      table.text += fmt::format("{}\n", fmt::join(cells, delimiter_));
    }
    return table;
  }

 private:
  using Cells = std::vector<std::string>;

  bool one_in(unsigned count) { return random_() % count == 0; }

  template <class Item>
  Item any(const std::vector<Item>& items) {
    return items[random_() % items.size()];
  }

  /// Returns the header, the cell of the row of units, and the values.
  Cells column_of(const Quantity& quantity, std::vector<Case>& meant) {
    const auto [unit, size] = any(quantity.units);
    const bool is_forgotten = one_in(25), is_in_cells = !is_forgotten && one_in(6);
    Cells cells{any(quantity.names), ""};
    if (!is_forgotten && !is_in_cells) {
      if (has_row_of_units_) cells[1] = unit;
      if (!has_row_of_units_)
        cells[0] += fmt::format(fmt::runtime(any(Cells{" ({})", " [{}]", "({})", " in {}", ", {}"})), unit);
    }
    for (Case& cut : meant) {
      const double share = static_cast<double>(random_() % 1000) / 1000;
      const double number =
          std::stod(fmt::format("{:.2g}", std::lerp(quantity.lowest, quantity.highest, share) / size));
      cut.set(quantity.key, number * size);
      cells.push_back(text_of(number) + (is_in_cells ? " " + unit : ""));
    }
    return cells;
  }

  std::string text_of(double number) const {
    std::string text = fmt::format("{}", number);
    if (has_decimal_commas_) std::ranges::replace(text, '.', ',');
    if (groups_thousands_ && number >= 1000) text.insert(text.size() - 3, has_decimal_commas_ ? "." : ",");
    return text;
  }

  std::mt19937 random_;
  std::string delimiter_ = any(Cells{",", ";", "\t"});
  bool has_decimal_commas_ = one_in(3), groups_thousands_ = one_in(3), has_row_of_units_ = one_in(5);
};

/// Returns what tells one cut from another, or nothing if the case is refused or is no whole cut.
std::optional<std::vector<double>> motion_of(const std::function<Case()>& read) try {
  const Plan planned = plan(cut_setup(read()));
  const Pass& pass = planned.pass;
  if (!planned.chip.section.whole() || !pass.spindle_speed) return std::nullopt;
  return std::vector{*pass.speed, *pass.feed, *pass.depth, *pass.spindle_speed,
                     pass.cycle ? pass.cycle->engaged : 0};
} catch (const InputError&) {
  return std::nullopt;
}

TEST(RandomTables, EachRowIsReadAsItIsMeantOrRefused) {
  // CHIPHEAT_TABLES asks for a longer search.
  const char* asked = std::getenv("CHIPHEAT_TABLES");
  const unsigned count = asked != nullptr ? std::stoul(asked) : 1000;
  int rows = 0, read = 0;
  for (unsigned seed = 0; seed < count; ++seed) {
    const RandomTable written = TableWriter(seed).write();
    for (std::size_t row = 0; row < written.meant.size(); ++row) {
      const auto meant = motion_of([&] { return written.meant[row]; });
      if (!meant) continue;
      ++rows;
      const auto found = motion_of([&] {
        const CsvTable table(written.text, "cuts.csv");
        EXPECT_EQ(table.size(), written.meant.size()) << written.text;
        return with_row(written.base, table, table.row(std::min(row, table.size() - 1)),
                        read_case_columns(table, Prefer::keys, written.base));
      });
      if (!found) continue;
      ++read;
      EXPECT_THAT(*found, testing::Pointwise(testing::DoubleNear(1e-9), *meant))
          << "row " << row + 1 << " of\n"
          << written.text;
    }
  }
  RecordProperty("rows", rows);
  RecordProperty("read", read);
  EXPECT_GT(read, rows / 2);  // The others have a forgotten unit, an unknown name or a doubtful mark.
}

}  // namespace
}  // namespace chipheat
