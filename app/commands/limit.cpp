#include "cases/workflows/search/limit.hpp"

#include <fmt/core.h>

#include "app/commands.hpp"
#include "app/output.hpp"
#include "app/progress.hpp"
#include "app/terminal.hpp"
#include "cases/input/case_file.hpp"
#include "cases/workflows/search/predictor.hpp"
#include "postprocess/files/whole_file.hpp"
#include "postprocess/summary_output.hpp"
#include "postprocess/text_table.hpp"
#include "postprocess/version.hpp"

namespace chipheat {
namespace {

std::string format_limit(const LimitSearch& search, const Limit& limit) {
  TextTable bounds;
  for (const Bound& bound : search.bounds) {
    const bool binds = bound.result == limit.binding.result && bound.upper == limit.binding.upper;
    bounds.push_back({format_bound(bound, search.units),
                      "is " + bound.result.format(limit.summary.at(bound.result), search.units),
                      binds ? "and sets the limit" : ""});
  }
  return fmt::format("The largest {} is {}\n{}\nThat cut\n{}", search.key->name,
                     format_value(*search.key, limit.value, search.units), format_aligned(bounds),
                     format_headline(limit.summary, search.units));
}

}  // namespace

ExitCode limit_command(const Arguments& arguments) {
  const Case given = load_case(arguments);
  const LimitSearch search =
      read_search(given, {arguments.vary, arguments.keep, arguments.from, arguments.to, arguments.units});
  const std::filesystem::path folder = output_folder(arguments);
  expect_room(folder, {"limit.json", "limit.toml"});
  expect_no_input(given, folder, {"limit.toml"});
  const Limit limit = find_limit(given, search, ProgressLine(!arguments.quiet).steps());
  const std::string json = to_json(limit.summary)
                               .set("key", search.key->name)
                               .set("value", in_usual_unit(limit.value, search.key->dimension))
                               .set("unit", usual_unit(search.key->dimension))
                               .set("limited_by", format_bound(limit.binding))
                               .dump_stamped();
  write_output(arguments, folder, Job::limit, [&](const std::filesystem::path& drafts) {
    write_file(drafts / "limit.json", json);
    write_file(drafts / "limit.toml",
               fmt::format("# Written by {}\n\n{}", program_stamp(), case_text(limit.at_limit)));
  });
  print_text(arguments, format_limit(search, limit) +
                            "\nWrote limit.json and that cut's case, limit.toml, in " + folder.string());
  print_json(arguments, json);
  print_warnings(arguments, limit.summary.warnings);
  return done;
}

}  // namespace chipheat
