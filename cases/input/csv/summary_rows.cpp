#include "cases/input/csv/summary_rows.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "cases/input/csv/heading.hpp"
#include "cases/input/csv/records.hpp"
#include "models/base/plain_text.hpp"

namespace chipheat {
namespace {

using Text = std::string_view;

// clang-format off
constexpr auto sure_words = std::to_array<Text>({
    "total", "totals", "subtotal", "sum", "average", "averages", "avg", "ave", "av", "±", "uncertainty", "mean", "means", "median", "std",
    "stdev", "stddev", "stdv", "stdeva", "deviation", "dev", "variance", "stderr", "mittelwert", "mittel",
    "durchschnitt", "summe", "gesamt", "standardabweichung", "moyenne", "somme", "écart", "promedio", "média",
    "suma", "平均", "平均值", "平均値", "合计", "合計", "总计", "标准差", "標準偏差", "среднее", "Среднее", "Итого"});
constexpr auto doubtful_words = std::to_array<Text>({
    "min", "max", "minimum", "maximum", "range", "count", "sd", "se", "sem", "cv", "cov", "rsd", "var", "sigma",
    "error", "spread", "ci", "delta", "rank", "media", "n", "σ", "Σ", "x̄", "Ø"});
constexpr auto idle_words = std::to_array<Text>({
    "overall", "grand", "geometric", "standard", "st", "sample", "arithmetic", "value", "values", "of", "all", "the", "runs",
    "tests", "trials", "rows", "above", "type", "s", "p", "d"});
// clang-format on

enum class Label { none, mentions, doubtful, sure };

Label label_in(const std::string& cell) {
  constexpr std::size_t longest = 60;
  if (cell.size() > longest || is_bare_number(cell)) return Label::none;
  const std::string plain = plain_text(cell);
  const std::string outside_brackets = plain.substr(0, plain.find('('));
  if (essence_of(outside_brackets) == "sd") return Label::doubtful;
  Label label = Label::none;
  bool has_other_words = false;
  for (const std::string& word : words_of(outside_brackets)) {
    if (std::ranges::count(sure_words, word) > 0) {
      label = Label::sure;
    } else if (std::ranges::count(doubtful_words, word) > 0) {
      label = std::max(label, Label::doubtful);
    } else if (std::ranges::count(idle_words, word) == 0 && !starts_with_number(word)) {
      has_other_words = true;
    }
  }
  return has_other_words ? std::min(label, Label::mentions) : label;
}

/// Good enough to check a mean by, whichever the decimal mark.
std::optional<double> rough_number(std::string cell) {
  std::ranges::replace(cell, ',', '.');
  std::string_view text = cell;
  return take_number(text);
}

}  // namespace

/// Whether each number of the row is the mean of its column, or each the sum, the least or the most.
bool SummaryRows::sums_up(std::span<const std::string> cells, std::size_t label,
                          std::span<const Tally> tallies) {
  const std::string word = essence_of(cells[label]);
  const auto says = [&](Text part) { return word.find(part) != Text::npos; };
  bool any_varies = false;
  for (std::size_t i = 0; i < std::min(cells.size(), tallies.size()); ++i) {
    const auto number = rough_number(cells[i]);
    const auto& [count, sum, least, most] = tallies[i];
    if (i == label || !number) continue;
    const double expected = says("min")                    ? least
                            : says("max")                  ? most
                            : says("total") || says("sum") ? sum
                                                           : sum / count;
    constexpr double rounding = 0.01;
    if (count < 2 || std::abs(*number - expected) > rounding * std::abs(expected)) return false;
    any_varies |= least < most;
  }
  return any_varies;
}

void SummaryRows::count_in(std::span<const std::string> cells) {
  if (after_summary_) group_.clear();
  for (std::vector<Tally>* tallies : {&all_, &group_})
    tallies->resize(std::max(tallies->size(), cells.size()));
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const auto number = rough_number(cells[i]);
    if (!number) continue;
    for (Tally* tally : {&all_[i], &group_[i]}) {
      tally->least = tally->count > 0 ? std::min(tally->least, *number) : *number;
      tally->most = tally->count > 0 ? std::max(tally->most, *number) : *number;
      tally->sum += *number;
      ++tally->count;
    }
  }
}

std::optional<std::string> SummaryRows::label_of(std::span<const std::string> cells) {
  bool is_first = true;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (cells[i].empty()) continue;
    const Label label = label_in(cells[i]);
    const bool among_numbers = i < all_.size() && all_[i].count > 1 && !starts_with_number(cells[i]);
    const bool by_word =
        (label == Label::sure && is_first) ||
        (label >= Label::doubtful && (among_numbers || (after_summary_ && i == label_column_)));
    if (by_word || (label != Label::none && (sums_up(cells, i, all_) || sums_up(cells, i, group_)))) {
      after_summary_ = true;
      label_column_ = i;
      return cells[i];
    }
    is_first = false;
  }
  // Under numbered runs, a row of means may have no label at all.
  if (cells[0].empty() && !all_.empty() && all_[0].count == rows_ && sums_up(cells, 0, all_)) return "";
  ++rows_;
  count_in(cells);
  after_summary_ = false;
  return std::nullopt;
}

}  // namespace chipheat
