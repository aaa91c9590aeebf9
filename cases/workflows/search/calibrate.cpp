#include "cases/workflows/search/calibrate.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>
#include <numeric>
#include <utility>

#include "cases/cut/simulate.hpp"
#include "cases/input/csv/case_rows.hpp"
#include "cases/input/materials/material_text.hpp"
#include "cases/input/rivalry.hpp"
#include "cases/input/setup.hpp"
#include "cases/input/varied.hpp"
#include "cases/workflows/parallel.hpp"
#include "cases/workflows/search/doubts.hpp"
#include "cases/workflows/search/factors.hpp"
#include "cases/workflows/search/predictor.hpp"
#include "cases/workflows/search/thrifty_model.hpp"
#include "cases/workflows/search/unknown.hpp"
#include "models/base/fits.hpp"
#include "models/wear/likely_life.hpp"

namespace chipheat {
namespace {

/// A row of the table that has a measurement.
struct MeasuredCut {
  std::size_t row;
  Place place;
  Case given;
  Predictor predict;
  Summary predicted;
};

bool counts_by_ratio(Result result) { return result == Result("tool_life"); }

bool is_always_positive(Result result) {
  const auto sizes = std::to_array<Result>({"tool_life", "cutting_force", "resultant_force", "peak_force",
                                            "chip_thickness", "chip_ratio", "contact_length"});
  const auto dimensions = {Dimension::temperature, Dimension::power, Dimension::torque};
  return std::ranges::count(sizes, result) + std::ranges::count(dimensions, result.dimension()) > 0;
}

/// The table as a model of the unknowns.
class Trials {
 public:
  Trials(const Case& given, const CsvTable& table, const std::vector<CaseColumn>& columns,
         const OnStep& on_step)
      : on_step_(on_step) {
    for (std::size_t index = 0; index < table.size(); ++index) read_row(given, table, columns, index);
    if (measurements.empty()) {
      throw InputError(
          "the table has no measured result; its header has " + list_headers(table),
          table.place(table.header()),
          find_column(table, some_temperature)
              ? fmt::format("a plain temperature names no result: {}", advice_on_temperature)
              : R"(name a column after a result, as in "cutting_force [N]" or "tool_life [min]")");
    }
    weigh_by_size(given.number(&Conditions::ambient).value_or(0));
  }

  /// Solves every cut and fills in the measurements' predictions. With `fixed_grids`, each cut keeps the
  /// refinement that it had last, for a grid that follows the tolerance would make the results jump.
  void predict(const std::vector<double>& moves, bool fixed_grids) {
    const auto moves_fields = [](const Unknown& unknown) {
      const Member member = unknown.key().member;
      return member != Member(&WearSetup::usui_a) && member != Member(&WearSetup::usui_b) &&
             member != Member(&WearSetup::life_factor);
    };
    fixed_grids = fixed_grids && std::ranges::any_of(unknowns, moves_fields);
    ++passes_;
    for_each_in_parallel(cuts.size(), [&](std::size_t i) {
      announce(i);
      MeasuredCut& cut = cuts[i];
      Case given = moved(cut.given, moves);
      if (const auto refine = cut.predicted.get("refine"); refine && fixed_grids)
        given.set(&Refinement::value, *refine);
      try {
        cut.predicted = cut.predict(given);
      } catch (const InputError& error) {
        throw InputError(error.reason(), cut.place);
      } catch (const NoSolution& error) {
        throw NoSolution({"{}:{}: {}", cut.place.file, cut.place.line, error.reason()});
      }
    });
    auto cut = cuts.begin();
    for (MeasuredCell& measurement : measurements) {
      if (cut->row != measurement.row) ++cut;
      measurement.predicted = cut->predicted.at(measurement.result);
    }
  }

  /// Solves every cut, and returns by how much each measurement is missed, and then how far each unknown with
  /// a prior has moved.
  [[nodiscard]] std::vector<double> misses(const std::vector<double>& moves, bool fixed_grids) {
    predict(moves, fixed_grids);
    std::vector<double> misses;
    for (const auto& [row, column, result, measured, predicted] : measurements)
      misses.push_back(counts_by_ratio(result) ? std::log(predicted / measured) : predicted - measured);
    for (const std::size_t j : with_prior) misses.push_back(moves[j]);
    return misses;
  }

  /// Returns the `misses`, or their slopes, each scaled by its weight in the fit.
  [[nodiscard]] std::vector<double> weighed(std::vector<double> misses) const {
    for (std::size_t i = 0; i < misses.size(); ++i)
      misses[i] *= i < measurements.size() ? 1 / scales_.at(measurements[i].column) : prior_weight_;
    return misses;
  }

  /// A key with a prior may move by `prior_width` where that does away with the misses of a fit. Those come
  /// from the model's form and do not average out, so more rows give it no more freedom.
  void weigh_priors_by_misses(const LeastSquaresFit& fit) {
    const std::span misses = std::span(fit.residuals).first(measurements.size());
    prior_weight_ =
        std::sqrt(std::inner_product(misses.begin(), misses.end(), misses.begin(), 0.0)) / prior_width;
  }

  /// Scales each column by its scatter about a fit, so that a precise one counts for more. The most scattered
  /// keeps its scale. It takes a few degrees of freedom in every column to tell.
  void weigh_by_scatter(const LeastSquaresFit& fit) {
    constexpr double least_freedom = 3;
    constexpr double least_scatter = 1e-3;  // the solver's own
    std::map<std::size_t, double> scatter, freedom;
    for (std::size_t i = 0; i < measurements.size(); ++i) {
      scatter[measurements[i].column] += fit.residuals[i] * fit.residuals[i];
      freedom[measurements[i].column] += 1 - fit.leverage[i];
    }
    double largest = 0;
    for (auto& [column, value] : scatter) {
      if (freedom[column] < least_freedom) return;
      value = std::max(std::sqrt(value / freedom[column]), least_scatter);
      largest = std::max(largest, value);
    }
    for (const auto& [column, value] : scatter) scales_[column] *= value / largest;
  }

  [[nodiscard]] Case moved(Case given, const std::vector<double>& moves) const {
    std::vector<Given> values;
    for (std::size_t j = 0; j < unknowns.size(); ++j)
      values.push_back(number_given(unknowns[j].key(), unknowns[j].value(moves[j]), {"--fit"}));
    given.apply(values);
    return given;
  }

  std::vector<MeasuredCut> cuts;
  std::vector<MeasuredCell> measurements;  ///< row by row
  std::vector<int> unmeasured_lines;
  std::vector<Unknown> unknowns;
  std::vector<std::size_t> with_prior;  ///< of the unknowns

 private:
  static constexpr double prior_width = 0.15;
  double prior_weight_ = 0.01;
  const OnStep& on_step_;
  std::mutex step_mutex_;
  int passes_ = 0;

  void announce(std::size_t cut) {
    const std::scoped_lock lock(step_mutex_);
    on_step_(fmt::format("pass {} over the table, cut {} of {}", passes_, cut + 1, cuts.size()));
  }

  void read_row(const Case& given, const CsvTable& table, const std::vector<CaseColumn>& columns,
                std::size_t index) {
    const CsvRow row = table.row(index);
    std::vector<Result> wanted;
    for (const CaseColumn& column : columns) {
      const std::optional<Result>& result = column.result;
      const auto measured = result ? quantity_at(table, row, column.column) : std::nullopt;
      if (!measured) continue;
      if (*measured <= 0 && is_always_positive(*result)) {
        throw InputError(fmt::format("{} cannot be {}", result->row().stem, result->format(*measured)),
                         table.place(row),
                         "give its size without a sign, and leave the cell of a lost reading empty");
      }
      wanted.push_back(*result);
      measurements.push_back({index, column.column.index, *result, *measured});
    }
    if (wanted.empty()) return unmeasured_lines.push_back(row.line);
    cuts.push_back(
        {index, table.place(row), with_row(given, table, row, columns), Predictor(std::move(wanted))});
  }

  /// A temperature's size is its rise. Forces share the largest one's, since the others can be near zero.
  void weigh_by_size(double ambient) {
    std::map<std::size_t, double> count;
    for (const MeasuredCell& measurement : measurements) {
      const double zero = measurement.result.dimension() == Dimension::temperature ? ambient : 0;
      scales_[measurement.column] +=
          counts_by_ratio(measurement.result) ? 1 : std::abs(measurement.measured - zero);
      ++count[measurement.column];
    }
    for (auto& [column, scale] : scales_) scale = scale > 0 ? scale / count[column] : 1;
    std::vector<MeasuredCell> forces = measurements;
    std::erase_if(forces,
                  [](const MeasuredCell& cell) { return cell.result.dimension() != Dimension::force; });
    double largest = 0;
    for (const MeasuredCell& cell : forces) largest = std::max(largest, scales_[cell.column]);
    for (const MeasuredCell& cell : forces) scales_[cell.column] = largest;
  }

  std::map<std::size_t, double> scales_;  ///< by column
};

/// Fits the unknowns of `trials` twice. The second fit has the grids and the weights that suit the first
/// one's answer.
LeastSquaresFit fit_unknowns(Trials& trials) {
  LeastSquares costly{[&](const std::vector<double>& moves) -> std::optional<std::vector<double>> {
    try {
      return trials.misses(moves, true);
    } catch (const UserError&) {
      return std::nullopt;
    }
  }};
  for (const Unknown& unknown : trials.unknowns) {
    costly.lowest.push_back(unknown.lowest_move());
    costly.highest.push_back(unknown.highest_move());
  }
  ThriftyModel model(costly);
  const auto weighed = [&](const std::optional<std::vector<double>>& misses) {
    return misses ? std::optional(trials.weighed(*misses)) : std::nullopt;
  };
  const auto weighed_slopes = [&](const std::vector<double>& moves) {
    Slopes slopes = model.slopes(moves);
    for (std::vector<double>& of_unknown : slopes) of_unknown = trials.weighed(std::move(of_unknown));
    return slopes;
  };
  const auto fit_from = [&](const std::vector<double>& start) {
    model.remember(start, trials.misses(start, false));
    LeastSquaresFit fit = fit_least_squares({[&](const auto& moves) { return weighed(model.values(moves)); },
                                             start, costly.lowest, costly.highest, weighed_slopes});
    // Keys that act nearly alike can be told apart only by exact values and fresh, central differences.
    constexpr double clearly_independent = 0.05;
    if (fit.converged && fit.independence >= clearly_independent) return fit;
    return fit_least_squares({[&](const auto& moves) { return weighed(costly.residuals(moves)); },
                              fit.unknowns, costly.lowest, costly.highest});
  };

  const LeastSquaresFit first = fit_from(std::vector<double>(trials.unknowns.size()));
  trials.weigh_priors_by_misses(first);
  trials.weigh_by_scatter(first);
  return fit_from(first.unknowns);
}

std::vector<Message> guard(const Case& given, const CsvTable& table, const std::vector<CaseColumn>& columns,
                           const std::vector<const Key*>& keys, const std::vector<MeasuredCut>& cuts) {
  const std::vector<Varied> varied = varied_by(table, columns);
  for (const Varied& column : varied) {
    for (const Key* key : keys) {
      if (key->slot != column.key->slot) continue;
      throw InputError(
          fmt::format("{} cannot be fitted while the table gives {}", key->name, column.key->name),
          column.place, "rename the column after the result, if it was measured");
    }
  }
  for (const MeasuredCut& cut : cuts) {
    for (const Given* lost : displaced_by(cut.given, keys, feeds_radially(cut.given))) {
      if (std::ranges::count(varied, lost->key, &Varied::key) == 0 || lost->place.file != table.file())
        continue;
      throw InputError(fmt::format("the fitted keys would take the place of the table's {}", lost->key->name),
                       cut.place, "of chip, force direction and shear theory, keep two");
    }
  }
  return guard_physics(given, varied);
}

/// Records in a calibrated case where its lives were measured, from which their likely range follows. Lives
/// of several pairs of work and tool are recorded for the most tested pair alone, or the first of those.
void record_tests(Case& calibrated, const Trials& trials) {
  struct Tests {
    std::string pair;
    std::vector<double> speeds, thicknesses;  // as logarithms
  };
  std::vector<Tests> by_pair;
  for (const MeasuredCell& cell : trials.measurements) {
    if (cell.result != Result("tool_life")) continue;
    const MeasuredCut& cut = *std::ranges::find(trials.cuts, cell.row, &MeasuredCut::row);
    const Section section = resolve(cut.given).section;
    const std::string pair = pair_name(section.setup);
    auto tests = std::ranges::find(by_pair, pair, &Tests::pair);
    if (tests == by_pair.end()) tests = by_pair.insert(tests, {pair});
    tests->speeds.push_back(std::log(*section.cut.speed));
    tests->thicknesses.push_back(std::log(*section.cut.uncut_thickness));
  }
  if (by_pair.empty()) return;
  const Tests& most =
      *std::ranges::max_element(by_pair, {}, [](const Tests& tests) { return tests.speeds.size(); });
  calibrated.set(&WearSetup::tests, static_cast<double>(most.speeds.size()));
  calibrated.set(&WearSetup::tested_speed, std::exp(mean(most.speeds)));
  calibrated.set(&WearSetup::tested_thickness, std::exp(mean(most.thicknesses)));
  calibrated.set(&WearSetup::tested_pair, most.pair);
}

/// Empty unless all cuts are of one material under the default law.
std::optional<Material> calibrated_material(const Trials& trials, const std::vector<double>& moves,
                                            const CsvTable& table, std::vector<Message>& warnings) {
  const Case first = trials.moved(trials.cuts.front().given, moves);
  const auto name_of = [](const Case& cut) {
    const auto material = cut_setup(cut).work.material;
    return material ? material->name : "";
  };
  if (std::ranges::any_of(trials.cuts,
                          [&](const MeasuredCut& cut) { return name_of(cut.given) != name_of(first); })) {
    warnings.push_back(
        "the cuts are of several materials, which share the factors, so no material file is written");
    return std::nullopt;
  }
  const Section cut = resolve_on_field(first).section;
  if (!cut.prediction.constants || !cut.setup.work.material || cut.prediction.constants->shear_strength == 0)
    return std::nullopt;
  return with_constants(first, *cut.prediction.constants,
                        fmt::format("fitted to {} measurements in {}", trials.measurements.size(),
                                    std::filesystem::path(table.file()).filename().string()));
}

}  // namespace

void expect_few_rows(const CsvTable& table) {
  if (table.size() <= most_calibration_rows) return;
  throw InputError(fmt::format("the table has {} rows, and the limit for a calibration is {}", table.size(),
                               most_calibration_rows),
                   {table.file()});
}

Calibration calibrate(const Case& given, const CsvTable& table, const std::vector<CaseColumn>& columns,
                      std::vector<const Key*> keys, const OnStep& on_step) {
  expect_few_rows(table);
  Trials trials(given, table, columns, on_step);
  if (keys.empty()) {
    for (const auto& [key, has_prior] : usual_keys_to_fit(trials.cuts.front().given, columns)) {
      if (has_prior) trials.with_prior.push_back(keys.size());
      keys.push_back(key);
    }
  }
  for (const Key* key : keys) trials.unknowns.emplace_back(*key, trials.cuts.front().given);
  Calibration calibration;
  calibration.warnings =
      guard(trials.moved(given, std::vector<double>(keys.size())), table, columns, keys, trials.cuts);
  if (const std::vector<int>& lines = trials.unmeasured_lines; !lines.empty()) {
    calibration.warnings.push_back(fmt::format("{} of the table {} left out, for want of a measured result",
                                               name_lines(lines), lines.size() > 1 ? "are" : "is"));
  }

  const LeastSquaresFit fit = fit_unknowns(trials);
  if (!fit.converged)
    throw NoSolution("the fit did not settle; give better first guesses, or fit fewer keys");
  trials.predict(fit.unknowns, false);

  calibration.calibrated = trials.moved(given, fit.unknowns);
  record_tests(calibration.calibrated, trials);
  calibration.measurements = trials.measurements;
  // A prior is no measurement.
  const std::size_t free_keys = std::min(keys.size() - trials.with_prior.size(), trials.measurements.size());
  calibration.degrees_of_freedom =
      trials.with_prior.empty() ? fit.degrees_of_freedom : trials.measurements.size() - free_keys;
  for (std::size_t j = 0; j < keys.size(); ++j) {
    const Unknown& unknown = trials.unknowns[j];
    FittedKey& fitted =
        calibration.keys.emplace_back(FittedKey{keys[j], unknown.value(0), unknown.value(fit.unknowns[j])});
    if (const auto error = fit.standard_errors[j])
      fitted.standard_error = *error * unknown.slope(fit.unknowns[j]);
  }
  warn_of_open_keys(calibration, fit, trials.with_prior);
  warn_of_unreal_values(calibration, trials.moved(trials.cuts.front().given, fit.unknowns));
  if (std::ranges::any_of(keys, [](const Key* key) { return is_factor(*key); }))
    calibration.material = calibrated_material(trials, fit.unknowns, table, calibration.warnings);
  const auto warned = std::ranges::find_if(
      trials.cuts, [](const MeasuredCut& cut) { return !cut.predicted.warnings.empty(); });
  if (warned != trials.cuts.end()) {
    calibration.warnings.push_back(
        {"{}:{}: {}", warned->place.file, warned->place.line, warned->predicted.warnings.front()});
  }
  return calibration;
}

}  // namespace chipheat
