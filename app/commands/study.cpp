#include <fmt/core.h>

#include "app/commands.hpp"
#include "app/output.hpp"
#include "app/present_study.hpp"
#include "app/progress.hpp"
#include "app/system.hpp"
#include "app/terminal.hpp"
#include "cases/input/workbook/read_table.hpp"
#include "cases/workflows/search/limit.hpp"

namespace chipheat {
namespace {

StudyPlan plan(const Arguments& arguments) {
  const Shard shard = arguments.shard.empty() ? Shard{} : parse_shard(arguments.shard);
  StudyPlan planned = arguments.table.empty()
                          ? plan_study(load_case(arguments))
                          : plan_study(load_case(arguments), read_table(arguments.table, most_cuts));
  planned.head.shard = shard;
  return planned;
}

std::filesystem::path folder_for(const Arguments& arguments, Shard shard) {
  if (!arguments.out.empty() || arguments.shard.empty()) return output_folder(arguments);
  return output_folder(arguments) / fmt::format("shard-{}-of-{}", shard.index, shard.count);
}

StudyProgress solve(const Arguments& arguments, const StudyPlan& planned, const StudyFolder& folder) {
  ProgressLine line(!arguments.quiet);
  const auto go_on = [&](const StudyProgress& progress) {
    if (progress.solved == 0 && progress.resumed > 0) {
      print_note(arguments,
                 fmt::format("resuming: {} of {} cuts are already solved", progress.resumed, progress.cuts));
    }
    line.show(progress);
    return !is_asked_to_stop();
  };
  return run_study(planned, folder, {arguments.fields, go_on});
}

}  // namespace

ExitCode study_command(const Arguments& arguments) {
  std::ignore = parse_bounds(arguments.keep);  // so that a slip shows before the cuts are solved
  const StudyPlan planned = plan(arguments);
  for (const std::string& note : planned.notes) print_note(arguments, note);
  print_warnings(arguments, planned.head.warnings);
  const StudyFolder folder(folder_for(arguments, planned.head.shard), planned.head, arguments.fields);
  note_earlier_study(arguments, folder);

  defer_stop();
  const StudyProgress progress = solve(arguments, planned, folder);
  if (progress.finished())
    return present_study(arguments, folder.path() / study_file_name, &folder, planned.head.warnings.size());

  print_note(arguments, fmt::format("stopped after {} of {} cuts; the same command resumes",
                                    progress.resumed + progress.solved, progress.cuts));
  return system_failure;
}

}  // namespace chipheat
