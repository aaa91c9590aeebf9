#pragma once

#include "postprocess/report/report.hpp"
#include "postprocess/report/shown_cuts.hpp"
#include "postprocess/study/findings.hpp"

namespace chipheat {

/// Returns a study's report without its sections: what was cut, which cut is best, and how sure that is.
[[nodiscard]] Report study_lead(const StudyHead& head, const ShownCuts& cuts, const Findings& findings);

/// Returns the inputs that the case gives, and that are the same in every cut.
[[nodiscard]] std::vector<Input> fixed_inputs(const StudyHead& head);

}  // namespace chipheat
