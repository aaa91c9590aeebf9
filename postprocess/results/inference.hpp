#pragma once

#include <string>
#include <vector>

#include "models/results/summary.hpp"
#include "solver/passing_point.hpp"

// What `chipheat infer` finds from a logger's thermocouples. All times are on the logger's clock.
namespace chipheat {

/// An inferred value, and the range that holds the truth with a chance of nine in ten.
struct Inferred {
  double value = 0;
  Range likely;
};

struct InferredMoment {
  double time = 0;  ///< [s]
  bool is_cutting = true;
  Inferred tool_heat;  ///< The heat into the tool [W].
  /// The mean temperature of the tool-chip interface [K], or of the rake face there in a pause.
  Inferred interface_mean;
};

struct FittedProbe {
  int index = 0;  ///< The probe's number, less one.
  Trace measured;
  std::vector<double> fitted;  ///< The model's temperature at the time of each reading [K].
  double noise = 0;            ///< The standard deviation of one reading [K].
};

struct Inference {
  std::string title;          ///< The case's name.
  std::vector<Input> inputs;  ///< The inputs that the case gives.
  /// The heat into the tool, the interface's mean and the fitted probes at the end of the last pass.
  Summary summary;
  std::vector<Range> passes;  ///< The start and the end of each pass [s].
  std::vector<InferredMoment> history;
  std::vector<FittedProbe> probes;
  double rms_misfit = 0;  ///< The root mean square of measured less fitted while the tool cuts [K].

  /// The last moment of each pass.
  [[nodiscard]] std::vector<InferredMoment> ends_of_passes() const;
};

/// Sets the heat into the tool and the interface's mean, with their ranges, to those of `moment`.
void set_results(const InferredMoment& moment, Summary& summary);

/// "from 5.0 to 35.0 s"
[[nodiscard]] std::string format_pass(Range pass);

/// Returns the text of inference.csv: the history, with the ends of each range.
[[nodiscard]] std::string inference_csv(const Inference& inference);

/// Returns a table of every reading beside its fitted value.
[[nodiscard]] std::string fit_csv(const Inference& inference);

}  // namespace chipheat
