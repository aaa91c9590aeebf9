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
#include "postprocess/pictures/solid_picture.hpp"
#include "postprocess/report/run_report.hpp"
#include "postprocess/summary_output.hpp"

namespace chipheat {
namespace {

std::string frame_file(std::string_view stem, std::size_t frame) {
  return fmt::format("frames/{}_{:04}.vtu", stem, frame);
}

void write_fields(const Run& run, const std::filesystem::path& folder) {
  write_vtu(folder / "field.vtu", run.mesh, run.field);
  std::vector<SeriesEntry> series;
  for (const Frame& frame : run.frames) {
    series.push_back({frame.time, frame_file("field", series.size())});
    write_vtu(folder / series.back().file, frame.mesh ? *frame.mesh : run.mesh, frame.field);
  }
  if (!series.empty()) write_pvd(folder / "field.pvd", series);
}

/// Writes the solid tool for ParaView, and adds the files' names to `names`.
void write_solid(const Run& run, const std::filesystem::path& folder, std::vector<std::string>& names) {
  const SolidRecord& solid = *run.solid;
  write_vtu(folder / names.emplace_back("solid.vtu"), solid.mesh, solid.temperature);
  std::vector<SeriesEntry> series;
  for (std::size_t n = 0; n < solid.frames.size(); ++n) {
    series.push_back({run.frames.at(n).time, frame_file("solid", n)});
    write_vtu(folder / series.back().file, solid.mesh, solid.frames[n]);
  }
  if (!series.empty()) write_pvd(folder / names.emplace_back("solid.pvd"), series);
  write_solid_script(folder, names.back(), solid);
  names.emplace_back("paraview_solid.py");
}

RunPictures draw_fields(const Run& run) {
  RunPictures pictures{draw_temperature(run)};
  if (run.solid) {
    pictures.rake_face = draw_solid(run, Viewpoint::above);
    pictures.side_face = draw_solid(run, Viewpoint::beside);
  }
  return pictures;
}

}  // namespace

std::vector<std::string> write_run_files(const Run& run, const std::filesystem::path& folder,
                                         RunFiles which) {
  const bool with_field = run.has_field() && which != RunFiles::without_fields;
  // The pictures of the fields take as long as all the other files together.
  auto drawing = std::async(
      omp_get_max_threads() > 1 ? std::launch::async | std::launch::deferred : std::launch::deferred,
      [&] { return with_field ? draw_fields(run) : RunPictures{}; });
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
  if (const auto csv = probes_csv(run.probes)) write_file(folder / names.emplace_back("probes.csv"), *csv);
  if (!run.turn.empty()) write_file(folder / names.emplace_back("turn.csv"), turn_csv(run.turn));
  if (with_field) {
    write_fields(run, folder);
    names.insert(names.end(), {"temperature.png", "temperature.svg", "field.vtu", "paraview_view.py"});
    if (run.solid) write_solid(run, folder, names);
  }

  const std::string edge_picture = run.edge.empty() ? "" : draw_edge(run);
  if (!run.edge.empty()) {
    write_file(folder / names.emplace_back("edge.png"), edge_picture);
    write_file(folder / names.emplace_back("edge.csv"), edge_csv(run.edge));
  }

  RunPictures pictures = drawing.get();
  pictures.edge = edge_picture;
  if (const auto& picture = pictures.temperature) {
    write_file(folder / "temperature.png", picture->png);
    write_file(folder / "temperature.svg", picture->svg);
    write_paraview_script(folder, run.frames.empty() ? "field.vtu" : names.emplace_back("field.pvd"),
                          run.summary, picture->coldest, picture->hottest);
  }
  if (!pictures.rake_face.empty()) {
    write_file(folder / names.emplace_back("rake_face.png"), pictures.rake_face);
    write_file(folder / names.emplace_back("side_face.png"), pictures.side_face);
  }
  write_report(folder / "report.html", run_report(run, pictures));
  return names;
}

}  // namespace chipheat
