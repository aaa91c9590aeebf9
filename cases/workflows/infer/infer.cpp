#include "cases/workflows/infer/infer.hpp"

#include <algorithm>
#include <cmath>

#include "cases/input/origins.hpp"
#include "cases/input/setup.hpp"
#include "cases/workflows/infer/linearised.hpp"

namespace chipheat {
namespace {

constexpr double nine_in_ten = 1.645;  // The standard deviations that hold 90 % of a normal distribution.
constexpr std::size_t most_passes = 30;

/// The logged probes of one tool, and what follows from them without a fit.
struct Evidence {
  std::vector<LoggedProbe> log;
  std::vector<double> rests;  ///< Each probe's reading of the cold tool [K].
  std::size_t clearest = 0;   ///< Of the probes that last, the one that rises most beside its noise.
  double until = 0;           ///< The time of the last reading [s].
};

Evidence evidence_of(std::vector<LoggedProbe> log, double ambient, std::vector<Message>& warnings) {
  Evidence evidence{std::move(log)};
  evidence.until = evidence.log.front().trace.time.back();
  std::pair<bool, double> best;
  for (const LoggedProbe& logged : evidence.log) {
    const double highest = std::ranges::max(logged.trace.temperature);
    double rest = reading_at_rest(logged).value_or(ambient);
    // A flat start far above ambient is a cut that was already under way, or a tool that had not cooled.
    if (constexpr double far = 30; rest > ambient + far) {
      warnings.push_back({"probe {} starts at {}, but the tool is taken to start cold, at {}",
                          logged.probe.index + 1, as_temperature(rest), &Conditions::ambient});
      rest = ambient;
    }
    if (const std::pair clarity(!logged.ends_early, (highest - rest) / std::max(logged.noise, 1.0));
        clarity > best) {
      best = clarity;
      evidence.clearest = evidence.rests.size();
    }
    evidence.rests.push_back(rest);
    evidence.until = std::max(evidence.until, logged.trace.time.back());
  }
  return evidence;
}

/// Returns the time [s] after the start of a cut at which an output rises fastest.
double lag_of(const Course& step, Eigen::Index output) {
  double steepest = 0, lag = step.time[1];
  for (Eigen::Index k = 1; k < std::ssize(step.time); ++k) {
    const double slope =
        (step.outputs(k, output) - step.outputs(k - 1, output)) / (step.time[k] - step.time[k - 1]);
    if (slope > steepest) steepest = slope, lag = (step.time[k] + step.time[k - 1]) / 2;
  }
  return lag;
}

/// Returns the change of the outputs with the drive, from time zero up to the length of the longest pass.
Course step_response(const ToolResponse& response, const Linearised& problem) {
  const LoggedPass& longest =
      std::ranges::max(problem.passes, {}, [](const LoggedPass& pass) { return pass.end - pass.start; });
  const auto at = [&](double drive) {
    return response.course(std::array{LoggedPass{0, longest.end - longest.start, false, drive}}, 0,
                           problem.offsets, true);
  };
  Course step = at(1.1 * longest.drive);
  step.outputs = (step.outputs - at(0.9 * longest.drive).outputs) / (0.2 * longest.drive);
  return step;
}

/// Fits by Gauss-Newton steps. The first find the passes alone, on the rough grid. The next add the uncertain
/// inputs, and the drift that makes the data most probable. The last are on the fine grid. Leaves `problem`
/// linearised about the last guess.
Posterior fit_passes(const ToolResponse& response, const Evidence& evidence, Linearised& problem) {
  constexpr int first_with_doubts = 4, first_fine = 6, steps = 8;
  Posterior best;
  for (int step = 0; step < steps; ++step) {
    const bool has_doubts = step >= first_with_doubts;
    if (step > 0) improve_guess(problem, best);
    problem.course = response.course(problem.passes, evidence.until, problem.offsets, step < first_fine);
    problem.step = step_response(response, problem);
    // The doubts take many solves, so one step keeps the old ones. The last step may not, since the ranges at
    // the end of a pass would shrink if that pass ended earlier in the doubts.
    if (has_doubts && step != first_fine)
      problem.doubts = response.doubts(problem.passes, evidence.until, problem.offsets);
    best.evidence = -HUGE_VAL;
    double likeliest = 0;
    for (const double wander : !has_doubts ? std::vector{0.0} : std::vector{0.01, 0.03, 0.1, 0.3}) {
      problem.wander = wander;
      if (Posterior posterior = fit(problem, evidence.log, evidence.rests);
          posterior.evidence > best.evidence) {
        best = std::move(posterior);
        likeliest = wander;
      }
    }
    problem.wander = likeliest;
    if (!std::isfinite(best.evidence)) throw NoSolution("no heat input explains these readings");
  }
  return best;
}

/// Returns the derivatives of the outputs at a moment that moves with its pass. At a fixed time on the clock,
/// the doubt about a pass's start or end would swamp the ranges just after it, where the outputs jump.
Eigen::MatrixXd derivatives_within_pass(const Linearised& problem, double time) {
  Eigen::MatrixXd derivatives = problem.derivatives(time);
  for (Eigen::Index pass = 0; pass < std::ssize(problem.passes); ++pass) {
    for (const int timing : {Linearised::start, Linearised::end})
      derivatives.col(pass * Linearised::of_each_pass + timing).setZero();
  }
  return derivatives;
}

void add_history(const Linearised& problem, const Posterior& posterior, double ambient,
                 Inference& inference) {
  // The error of the solid's grid, and of its coupling to the section, as a share of each output.
  constexpr double solver_error = 0.01;
  const Course& course = problem.course;
  for (Eigen::Index k = 1; k < std::ssize(course.time); ++k) {
    const Eigen::MatrixXd derivatives = derivatives_within_pass(problem, course.time[k]);
    const Eigen::VectorXd outputs = course.outputs.row(k).transpose() + derivatives * posterior.unknowns;
    const Eigen::VectorXd variance =
        (derivatives * posterior.covariance * derivatives.transpose()).diagonal();
    const auto estimate = [&](int output, double zero) {
      const double half =
          nine_in_ten * std::hypot(std::sqrt(variance[output]), solver_error * outputs[output]);
      return Inferred{zero + outputs[output], {zero + outputs[output] - half, zero + outputs[output] + half}};
    };
    inference.history.push_back({course.time[k], course.is_cutting[k],
                                 course.is_cutting[k] ? estimate(Course::heat, 0) : Inferred{},
                                 estimate(Course::interface, ambient)});
  }
}

/// Adds each probe's measured and fitted trace, and their root mean square difference while the tool cuts.
void add_traces(const Linearised& problem, const Posterior& posterior, const Evidence& evidence,
                Inference& inference) {
  Course fitted = problem.course;
  for (Eigen::Index k = 1; k < std::ssize(fitted.time); ++k)
    fitted.outputs.row(k) += problem.derivatives(fitted.time[k]) * posterior.unknowns;
  double squares = 0;
  int readings = 0;
  for (Eigen::Index probe = 0; probe < std::ssize(evidence.log); ++probe) {
    const LoggedProbe& logged = evidence.log[probe];
    const auto model = [&](double time) {
      return evidence.rests[probe] + fitted.at(time)[Course::first_probe + probe];
    };
    FittedProbe& traces =
        inference.probes.emplace_back(FittedProbe{logged.probe.index, logged.trace, {}, logged.noise});
    for (const double time : logged.trace.time) {
      const double reading = logged.trace.temperature[traces.fitted.size()];
      traces.fitted.push_back(model(time));
      const auto is_during = [&](const LoggedPass& pass) { return time > pass.start && time <= pass.end; };
      if (std::ranges::none_of(problem.passes, is_during)) continue;
      squares += std::pow(reading - traces.fitted.back(), 2);
      ++readings;
    }
    inference.summary.set(probe_result(logged.probe.index), model(problem.passes.back().end));
  }
  inference.rms_misfit = std::sqrt(squares / std::max(readings, 1));
}

/// Warns if the probes say little of the interface, or if the fit is not to be believed.
void add_doubts(const Section& section, const Linearised& problem, const Evidence& evidence,
                Inference& inference) {
  std::vector<Message>& warnings = inference.summary.warnings;
  const double ambient = section.setup.cut.ambient;
  const Inferred interface = inference.ends_of_passes().back().interface_mean;
  const LoggedProbe& clearest = evidence.log[evidence.clearest];
  const int number = clearest.probe.index + 1;
  const double rise = interface.value - ambient;
  const double seen =
      inference.summary.at(probe_result(clearest.probe.index)) - evidence.rests[evidence.clearest];
  if (clearest.ends_early && !problem.passes.back().has_ended)
    warnings.push_back(
        {"the readings of probe {} end during the cut, so the results are of that moment", number});
  const bool is_vague = interface.likely.high - interface.likely.low > 0.7 * rise;
  if (is_vague && seen >= 0.4 * rise) {
    warnings.push_back(
        "the readings leave the interface's temperature nearly open; look at the fit in the report");
  } else if (is_vague || seen < 0.15 * rise) {
    warnings.push_back(
        {"probe {} is too far from the edge to tell the interface's temperature: it sees {} % of the "
         "interface's "
         "rise, and the rest follows from the model; put a probe in the insert, 1 to 3 mm from the edge",
         number, Amount{.value = 100 * seen / rise, .digits = 2}});
  }
  if (inference.rms_misfit > 1.5 * clearest.noise + 0.02 * seen) {
    warnings.push_back(
        {"the fit misses the readings by {}, where their noise is {}; check the probes' places "
         "and the holder, and look at the report",
         Amount{inference.rms_misfit, Dimension::temperature_difference, 2},
         Amount{clearest.noise, Dimension::temperature_difference, 2}});
  }
  if (const double drive = problem.passes.back().drive;
      drive < 0.6 || drive > 1.6 || interface.value > section.work.melting_point) {
    warnings.push_back(
        {"the interface comes out at {}, which is {}; check the place of probe {}, and that it touches the "
         "metal",
         as_temperature(interface.value),
         interface.value > section.work.melting_point ? "above the work's melting point"
                                                      : "far from what this cut should give",
         number});
  }
}

Inference infer(CutSetup setup, const CsvTable& table) {
  setup.time = {.duration = 1};  // Any cut in time makes sure that the tool's materials can store heat.
  ResolvedCut cut = resolve_on_field(setup);
  ToolInCut tool = setup.holder.is_solid ? tool_in_cut(cut, cut.section.notes) : ToolInCut{};
  Inference inference;
  std::vector<Message>& warnings = inference.summary.warnings = cut.section.notes.warnings;
  const Evidence evidence =
      evidence_of(read_log(table, tool.probes, setup.cut.ambient, warnings), setup.cut.ambient, warnings);
  const ToolResponse response(cut, std::move(tool), evidence.log);

  const LoggedProbe& clearest = evidence.log[evidence.clearest];
  const double logged_for = evidence.until - clearest.trace.time.front();
  const Eigen::VectorXd as_described = Eigen::VectorXd::Zero(response.uncertain_inputs());
  const double lag =
      lag_of(response.course(std::array{LoggedPass{0, logged_for, false}}, 0, as_described, true),
             Course::first_probe + static_cast<Eigen::Index>(evidence.clearest));
  const double between_readings = logged_for / static_cast<double>(clearest.trace.time.size());
  Linearised problem{.passes = find_passes(clearest, evidence.rests[evidence.clearest], lag),
                     .offsets = as_described,
                     .timing = 0.5 + 2 * lag + between_readings};
  if (problem.passes.empty()) {
    throw NoSolution(
        {"probe {} never rises clearly above its noise of {}, so the log shows no cut, or the probe is "
         "too far from the edge to tell",
         clearest.probe.index + 1, Amount{clearest.noise, Dimension::temperature_difference, 2}});
  }
  if (problem.passes.size() > most_passes) {
    throw InputError({"the log shows {} passes, and the limit is {}", problem.passes.size(), most_passes},
                     {table.file()}, "keep only the first ones");
  }

  const Posterior posterior = fit_passes(response, evidence, problem);
  for (const LoggedPass& pass : problem.passes) inference.passes.push_back({pass.start, pass.end});
  add_history(problem, posterior, setup.cut.ambient, inference);
  add_traces(problem, posterior, evidence, inference);
  set_results(inference.ends_of_passes().back(), inference.summary);
  add_doubts(cut.section, problem, evidence, inference);
  for (Message& warning : warnings) warning = with_keys(warning);
  return inference;
}

}  // namespace

Inference infer(const Case& given, const CsvTable& table) {
  Inference inference = on_behalf_of(given, [&] { return infer(cut_setup(given), table); });
  inference.title = case_title(given);
  std::vector<Resolved> inputs;
  for (const Given* input : given.givens()) {
    // The passes are those of the log, whatever the case says of time.
    if (input->key->table() != key_of(&TimeSetup::duration).table())
      inputs.push_back({input->key, input->value});
  }
  inference.inputs = describe_inputs(inputs);
  return inference;
}

}  // namespace chipheat
