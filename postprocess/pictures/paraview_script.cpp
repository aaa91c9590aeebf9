#include "postprocess/pictures/paraview_script.hpp"

#include <algorithm>

#include "postprocess/assets.hpp"
#include "postprocess/files/file_units.hpp"
#include "postprocess/files/whole_file.hpp"
#include "postprocess/pictures/map_sheet.hpp"
#include "postprocess/pictures/solid_view.hpp"
#include "postprocess/pictures/temperature_picture.hpp"
#include "postprocess/pictures/ticks.hpp"
#include "postprocess/version.hpp"

namespace chipheat {
namespace {

std::string millimetres(double metres) { return format_number(file_length.from_si(metres)); }

}  // namespace

void write_paraview_script(const std::filesystem::path& folder, std::string_view field, const Summary& cut,
                           double coldest, double hottest) {
  const Box zone = cutting_zone(cut);
  write_file(
      folder / "paraview_view.py",
      filled_asset("paraview_view.py",
                   {{"@PROGRAM@", program_stamp()},
                    {"@FIELD@", field},
                    {"@X@", millimetres(zone.centre().x)},
                    {"@Y@", millimetres(zone.centre().y)},
                    {"@HEIGHT@", millimetres(zone.size().y)},
                    {"@LOW@", format_number(coldest, 6)},
                    {"@HIGH@", format_number(hottest, 6)},
                    {"@STEP@", format_number(round_step(std::max(hottest - coldest, 1.0) / most_isotherms))},
                    {"@RULER@", millimetres(round_step(zone.size().x / 10))}}));
}

void write_solid_script(const std::filesystem::path& folder, std::string_view file,
                        const SolidRecord& solid) {
  const Box insert = insert_extent(solid.mesh, Viewpoint::above);
  const Point centre = solid.section + 0.25 * (insert.centre() - solid.section);
  const double height = 1.2 * std::min(insert.size().x, insert.size().y);
  const auto [coldest, hottest] = std::ranges::minmax(solid.temperature);
  write_file(
      folder / "paraview_solid.py",
      filled_asset("paraview_solid.py", {{"@PROGRAM@", program_stamp()},
                                         {"@SOLID@", file},
                                         {"@X@", millimetres(centre.x)},
                                         {"@Y@", millimetres(centre.y)},
                                         {"@Z@", millimetres(-0.1 * height)},
                                         {"@HEIGHT@", millimetres(height)},
                                         {"@LOW@", format_number(file_temperature.from_si(coldest), 6)},
                                         {"@HIGH@", format_number(file_temperature.from_si(hottest), 6)}}));
}

}  // namespace chipheat
