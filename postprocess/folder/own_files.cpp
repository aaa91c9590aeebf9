#include "postprocess/folder/own_files.hpp"

#include <fmt/core.h>
#include <fnmatch.h>

#include <algorithm>
#include <array>
#include <fstream>

#include "postprocess/files/hdf5.hpp"

namespace chipheat {
namespace {

namespace fs = std::filesystem;
using Text = std::string_view;

/// A file that chipheat writes.
struct Kind {
  Job job;
  const char* name;  ///< with the wildcards of a shell
  Text start;        ///< of the file
  Text mark;         ///< which stands somewhere in it

  /// The first release left no mark on some files. Such a file is chipheat's if this one beside it is of that
  /// release. A CSV file has no stamp either, but its header tells.
  const char* witness = nullptr;
};

constexpr Text stamp = "Written by chipheat ";
constexpr Text page = "<!DOCTYPE html>";
constexpr Text png = "\x89PNG";
constexpr Text script = R"("""Opens the field beside this file in ParaView)";
constexpr Text solid_script = R"("""Opens the solid tool beside this file in ParaView)";
constexpr Text hdf5 = "\x89HDF";

constexpr auto kinds = std::to_array<Kind>({
    {Job::run, "result.h5", "", "chipheat result"},
    {Job::run, "summary.json", "{", R"("interface_peak_error_K")"},
    {Job::run, "report.html", page, R"("subject":"Temperature field of one cut")"},
    {Job::run, "paraview_view.py", script, R"("field.)"},
    {Job::run, "temperature.png", png, "chipheat ", "summary.json"},
    {Job::run, "temperature.svg", "<", stamp},
    {Job::run, "edge.png", png, "chipheat "},
    {Job::run, "field.vtu", "<", stamp, "summary.json"},
    {Job::run, "field.pvd", "<", stamp, "summary.json"},
    {Job::run, "frames/field_[0-9][0-9][0-9][0-9].vtu", "<", R"(Name="temperature_degC")"},
    {Job::run, "rake_face.png", png, "chipheat "},
    {Job::run, "side_face.png", png, "chipheat "},
    {Job::run, "solid.vtu", "<", stamp},
    {Job::run, "solid.pvd", "<", stamp},
    {Job::run, "frames/solid_[0-9][0-9][0-9][0-9].vtu", "<", stamp},
    {Job::run, "paraview_solid.py", solid_script, R"("solid.)"},
    {Job::run, "probes.csv", "time_s,probe_"},
    {Job::run, "rake.csv", "distance_mm,temperature_degC,chip_temperature_degC\n"},
    {Job::run, "flank.csv", "distance_mm,temperature_degC\n"},
    {Job::run, "subsurface.csv", "depth_mm,temperature_degC\n"},
    {Job::run, "edge.csv", "x_mm,y_mm,angle_deg,length_mm,"},
    {Job::run, "turn.csv", "angle_deg,feed_force_N,cross_force_N,"},
    {Job::run, "history.csv", "time_s,engaged,interface_mean_degC,"},

    {Job::study, "results.csv", "cut,", ",warnings\n"},
    {Job::study, "report.html", page, R"("subject":"Parameter study)"},
    {Job::study, "paraview_view.py", script, R"("fields.pvd)"},
    {Job::study, "fields.pvd", "<", R"(file="fields/cut-)"},
    {Job::study, "fields/cut-[0-9]*.vtu", "<", R"(Name="temperature_degC")"},
    {Job::study, "study.h5", "", "chipheat study"},

    {Job::life, "life.json", "{", R"("curves")"},
    {Job::life, "report.html", page, R"("subject":"Tool life")"},
    {Job::life, "wear.csv", "speed_m_min,time_min,", ",cutting_force_N,"},
    {Job::life, "crater.csv", "speed_m_min,distance_mm,crater_depth_mm\n"},

    {Job::limit, "limit.json", "{", R"("limited_by")"},
    {Job::limit, "limit.toml", "", stamp, "limit.json"},

    {Job::optimise, "optimum.json", "{", R"("limited_by")"},
    {Job::optimise, "optimum.toml", "", stamp},
    {Job::optimise, "report.html", page, R"("subject":"The best cut")"},

    {Job::mechanics, "mechanics.json", "{", R"("not_determined")"},
    {Job::mechanics, "merchant.svg", "<?xml", stamp},
    {Job::mechanics, "mechanics.csv", "", ",warnings\n"},

    {Job::calibrate, "calibration.json", "{", R"("rms_residual")"},
    {Job::calibrate, "calibrated.toml", "# Fitted to ", " measurements in "},
    {Job::calibrate, "material.toml", "# Written by chipheat "},
    {Job::calibrate, "residuals.csv", "", "result,measured,predicted,residual\n"},

    {Job::infer, "inference.json", "{", R"("rms_misfit_K")"},
    {Job::infer, "inference.csv", "time_s,engaged,tool_heat_W,"},
    {Job::infer, "report.html", page, R"("subject":"Inference from thermocouples")"},

    {Job::validate, "validation.md", "# Validation\n\n`chipheat validate`"},
    {Job::validate, "summary.json", "{", R"("misprints")"},
    {Job::validate, "report.html", page, R"("subject":"Validation")"},
    {Job::validate, "validation/*-[0-9].svg", "<?xml", "#glyph"},
});

/// Enough to hold the mark.
std::string start_of(const fs::path& file) {
  constexpr std::size_t size = 1 << 20;
  std::error_code unreadable;
  std::string bytes(std::min<std::uintmax_t>(size, fs::file_size(file, unreadable)), '\0');
  std::ifstream stream(file, std::ios::binary);
  bytes.resize(stream.read(bytes.data(), std::ssize(bytes)).gcount());
  return bytes;
}

bool has_name(const Kind& kind, const std::string& name) {
  return fnmatch(kind.name, name.c_str(), FNM_PATHNAME) == 0 || name == name_aside(kind.name, kind.job);
}

/// Damage can wipe out the mark, and must not block a new run. Another file of the job then vouches for it.
bool is_damaged_store(const fs::path& folder, const Kind& kind, Text bytes) {
  if (bytes.starts_with(hdf5)) return !hdf5_damage(folder / kind.name).empty();
  return bytes.starts_with('\0') || writer_of(folder, kind.job == Job::run ? "summary.json" : "results.csv");
}

bool is_of_kind(const fs::path& folder, const Kind& kind, Text bytes) {
  if (!bytes.starts_with(kind.start)) return false;
  // A user may well head a measured profile as chipheat does.
  const bool is_profile = kind.job == Job::run && Text(kind.name).ends_with(".csv");
  if (is_profile)
    return writer_of(folder, "result.h5") || writer_of(folder, "summary.json") == Job::run ||
           writer_of(folder, name_aside("summary.json", Job::run));
  if (bytes.find(kind.mark) != Text::npos) return true;
  if (Text(kind.name).ends_with(".h5")) return is_damaged_store(folder, kind, bytes);
  return kind.witness != nullptr && writer_of(folder, kind.witness) == kind.job &&
         start_of(folder / kind.witness).find("program_commit") == Text::npos;
}

}  // namespace

std::string_view to_string(Job job) {
  static constexpr std::array<Text, 9> names{"run",   "study",    "life",     "limit",    "calibrate",
                                             "infer", "validate", "optimise", "mechanics"};
  return names.at(static_cast<std::size_t>(job));
}

std::optional<Job> writer_of(const fs::path& folder, const std::string& name) {
  std::error_code missing;
  if (!is_own_name(name) || !fs::is_regular_file(fs::symlink_status(folder / name, missing)))
    return std::nullopt;
  const std::string bytes = start_of(folder / name);
  // A power cut can leave a file empty, and then there is nothing to lose.
  const bool is_empty = fs::is_empty(folder / name, missing);
  for (const Kind& kind : kinds) {
    if (has_name(kind, name) && (is_empty || is_of_kind(folder, kind, bytes))) return kind.job;
  }
  return std::nullopt;
}

std::vector<std::string> files_of(const fs::path& folder, Job job) {
  std::vector<std::string> names;
  for (const Kind& kind : kinds) {
    if (kind.job != job) continue;
    const fs::path within = fs::path(kind.name).parent_path();
    std::error_code missing;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder / within, missing)) {
      const std::string name = (within / entry.path().filename()).string();
      if (has_name(kind, name) && writer_of(folder, name) == job) names.push_back(name);
    }
  }
  return names;
}

std::string name_aside(const std::string& name, Job job) {
  const std::size_t dot = name.rfind('.');
  return fmt::format("{}-{}{}", name.substr(0, dot), to_string(job), name.substr(dot));
}

bool is_name_aside(const std::string& name) {
  return std::ranges::any_of(kinds,
                             [&](const Kind& kind) { return name == name_aside(kind.name, kind.job); });
}

bool is_own_name(const std::string& name) {
  return name == drafts_name ||
         std::ranges::any_of(kinds, [&](const Kind& kind) { return has_name(kind, name); });
}

}  // namespace chipheat
