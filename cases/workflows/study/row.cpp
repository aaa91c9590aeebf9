#include "cases/workflows/study/row.hpp"

#include <omp.h>

#include <limits>
#include <new>

#include "cases/cut/simulate.hpp"
#include "cases/cut/summarise.hpp"

namespace chipheat {

StudyRow solve_row(const StudyPlan& plan, std::size_t cut,
                   const std::function<void(const Solution&)>& take_field) {
  StudyRow row{cut, planned_cells(plan, cut), std::string(status_ok)};
  try {
    const Simulation run = simulate(planned_case(plan, cut), {.keep_field = take_field != nullptr});
    if (take_field) take_field(run.solution);
    const Summary summary = summarise(run);
    for (const Result result : all_results()) {
      row.results.push_back(summary.in_named_unit(result).value_or(std::numeric_limits<double>::quiet_NaN()));
    }
    for (const std::string& warning : summary.warnings)
      row.warnings += (row.warnings.empty() ? "" : " | ") + warning;
  } catch (const InputError& error) {
    row.status = error.reason();
  } catch (const NoSolution& error) {
    row.status = error.what();
  } catch (const std::bad_alloc&) {
    if (omp_in_parallel() != 0) throw;  // to be tried again alone
    row.status = "there was not enough memory; the same command tries this cut again";
    row.results.clear();
  }
  return row;
}

}  // namespace chipheat
