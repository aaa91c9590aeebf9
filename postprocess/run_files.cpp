#include "postprocess/run_files.hpp"

#include <fmt/core.h>
#include <omp.h>

#include <future>

#include "postprocess/files/profile_csv.hpp"
#include "postprocess/files/result_file.hpp"
#include "postprocess/files/vtk.hpp"
#include "postprocess/files/whole_file.hpp"
#include "postprocess/pictures/edge_picture.hpp"
#include "postprocess/pictures/paraview_script.hpp"
#include "postprocess/report/run_report.hpp"
#include "postprocess/summary_output.hpp"

namespace chipheat {
namespace {

std::string frame_file(std::size_t frame) { return fmt::format("frames/field_{:04}.vtu", frame); }

void write_fields(const Run& run, const std::filesystem::path& folder) {
  write_vtu(folder / "field.vtu", run.mesh, run.field);
  std::vector<SeriesEntry> series;
  for (const Frame& frame : run.frames) {
    series.push_back({frame.time, frame_file(series.size())});
    write_vtu(folder / series.back().file, frame.mesh ? *frame.mesh : run.mesh, frame.field);
  }
  if (!series.empty()) write_pvd(folder / "field.pvd", series);
}

}  // namespace

std::vector<std::string> write_run_files(const Run& run, const std::filesystem::path& folder,
                                         RunFiles which) {
  const bool with_field = run.has_field() && which != RunFiles::without_fields;
  // The picture takes as long as all the other files together.
  auto drawing = std::async(
      omp_get_max_threads() > 1 ? std::launch::async | std::launch::deferred : std::launch::deferred,
      [&] { return with_field ? std::optional(draw_temperature(run)) : std::nullopt; });
  std::vector<std::string> names{"report.html", "summary.json", "rake.csv", "flank.csv", "subsurface.csv"};
  if (which != RunFiles::without_hdf5) {
    write_result_file(folder / "result.h5", run, with_field);
    names.insert(names.begin() + 2, "result.h5");
  }
  write_file(folder / "summary.json", to_json(run.summary).dump_stamped());
  write_file(folder / "rake.csv", rake_csv(run.profiles));
  write_file(folder / "flank.csv", profile_csv(run.profiles.flank, "distance"));
  write_file(folder / "subsurface.csv", profile_csv(run.profiles.subsurface, "depth"));
  if (!run.history.empty()) write_file(folder / names.emplace_back("history.csv"), history_csv(run));
  if (!run.turn.empty()) write_file(folder / names.emplace_back("turn.csv"), turn_csv(run.turn));
  if (with_field) {
    write_fields(run, folder);
    names.insert(names.end(), {"temperature.png", "field.vtu", "paraview_view.py"});
  }

  const std::string edge_picture = run.edge.empty() ? "" : draw_edge(run);
  if (!run.edge.empty()) {
    write_file(folder / names.emplace_back("edge.png"), edge_picture);
    write_file(folder / names.emplace_back("edge.csv"), edge_csv(run.edge));
  }

  const std::optional<TemperaturePicture> picture = drawing.get();
  if (picture) {
    write_file(folder / "temperature.png", picture->png);
    write_paraview_script(folder, run.frames.empty() ? "field.vtu" : names.emplace_back("field.pvd"),
                          run.summary, picture->coldest, picture->hottest);
  }
  write_report(folder / "report.html", run_report(run, picture, edge_picture));
  return names;
}

}  // namespace chipheat
