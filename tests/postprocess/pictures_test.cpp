#include <gmock/gmock.h>

#include <set>

#include "models/mechanics/merchant.hpp"
#include "postprocess/pictures/contours.hpp"
#include "postprocess/pictures/temperature_picture.hpp"
#include "postprocess/report/shown_cuts.hpp"
#include "postprocess/results/field_results.hpp"

namespace chipheat::test {
namespace {

/// Two skewed cells side by side.
const Mesh pair{.points = {{0, 0}, {4, 0}, {8, 0}, {2, 4}, {6, 4}, {10, 4}},
                .cells = {{0, 1, 4, 3}, {1, 2, 5, 4}},
                .region = {Region::tool, Region::tool}};

double plane(Point p) { return 3 * p.x - 2 * p.y; }

std::vector<double> plane_at_points() {
  std::vector<double> values(pair.points.size());
  std::ranges::transform(pair.points, values.begin(), plane);
  return values;
}

TEST(Raster, IsExactForALinearFieldAndFillsJustTheCells) {
  const Raster raster = rasterise(pair, plane_at_points(), {0, 0}, 2, 20, 8);
  int filled = 0;
  for (int n = 0; n < 20 * 8; ++n) {
    const int column = n % 20, row = n / 20;
    if (raster.at(column, row).is_empty()) continue;
    EXPECT_FLOAT_EQ(raster.at(column, row).value, plane(0.5 * Point{column + 0.5, row + 0.5}));
    ++filled;
  }
  EXPECT_EQ(filled, 16 * 8);
}

TEST(Contours, LieOnTheirLevelAndOutlinesSkipInnerEdges) {
  const std::vector<Segment> line = contour(pair, plane_at_points(), 11);
  ASSERT_EQ(line.size(), 2);
  for (const auto& [from, to] : line) {
    EXPECT_DOUBLE_EQ(plane(from), 11);
    EXPECT_DOUBLE_EQ(plane(to), 11);
  }
  EXPECT_EQ(outlines(pair).size(), 6);
}

Run solved_run(double rake, double land) {
  const Thermal steel{7850, 45, 500};
  const HeatProblem problem{{3, 0.15e-3, 2e-3, rake},
                            0.4e-3,
                            0.7e-3,
                            293,
                            steel,
                            Tool{{14000, 80, 250}, {}, 7 * degree, land, 0, 4e-3, 2e-3},
                            HeatSources{1500, 600, land * 4e6, 0, 40e-6, 20e-6, 0.5}};
  Solution solution = solve_steady(problem, {.refine = 1});
  Run run;
  add_field_results(run.summary, solution, problem.ambient);
  run.summary.set("speed", problem.cut.speed);
  run.summary.set("uncut_thickness", problem.cut.uncut_thickness);
  run.summary.set("chip_thickness", problem.chip_thickness);
  run.summary.set("contact_length", problem.contact_length);
  run.summary.set("rake_angle", rake);
  run.summary.set("flank_wear", land);
  run.summary.set("shear_angle", shear_angle_from_ratio(0.15 / 0.4, rake));
  keep_fields(run, std::move(solution));
  return run;
}

TEST(TemperaturePicture, HasItsLabelsApartAndInsideTheMap) {
  for (const auto& [rake, land] : {std::pair{-30.0, 0.0}, {5.0, 0.8e-3}, {35.0, 0.0}}) {
    const TemperaturePicture picture = draw_temperature(solved_run(rake * degree, land));
    EXPECT_TRUE(picture.png.starts_with("\x89PNG"));
    EXPECT_GE(picture.labels.size(), 7);  // the peak, three regions and some isotherms
    for (const Box& label : picture.labels) {
      EXPECT_TRUE(picture.map.contains(label.low) && picture.map.contains(label.high));
      EXPECT_EQ(
          std::ranges::count_if(picture.labels, [&](const Box& other) { return other.overlaps(label); }), 1);
    }
  }
}

TEST(ShownCuts, OfALargeGridAreStillAGridWithItsCorners) {
  StudyHead head{.cuts = 90 * 70};
  head.columns = {{"a", "a", "", true}, {"b", "b", "", true}};
  const ShownCuts shown = choose_cuts(head, [](std::size_t cut) {
    const std::size_t a = cut / 70, b = cut % 70;
    return StudyRow{cut, {static_cast<double>(a), static_cast<double>(b)}, {cut == 1 ? "bad" : "ok"}};
  });
  std::set<double> first, second;
  for (const StudyRow& row : shown.rows) {
    first.insert(row.number(0));
    second.insert(row.number(1));
  }
  EXPECT_EQ(shown.rows.size(), first.size() * second.size());
  EXPECT_THAT(shown.rows.size(),
              testing::AllOf(testing::Le(most_shown_cuts), testing::Gt(most_shown_cuts / 2)));
  EXPECT_EQ(shown.rows.back().cut, head.cuts - 1);
  EXPECT_EQ(shown.failed, 1);
}

TEST(Contour, OfACircleOnCoarseCellsHasNoCornerAndStaysOnTheCircle) {
  constexpr int cells = 5;
  constexpr double radius = 3.7;
  Mesh mesh;
  std::vector<double> values;
  for (int row = 0; row <= cells; ++row) {
    for (int column = 0; column <= cells; ++column) {
      values.push_back(length(mesh.points.emplace_back(Point{1.0 * column, 1.0 * row})));
      const int first = row * (cells + 1) + column;
      if (row < cells && column < cells)
        mesh.cells.push_back({first, first + 1, first + cells + 2, first + cells + 1});
    }
  }
  const std::vector<Segment> line = smooth_contour(mesh, values, radius);
  ASSERT_GT(line.size(), contour(mesh, values, radius).size());
  for (std::size_t n = 1; n < line.size(); ++n) {
    ASSERT_TRUE(line[n].continues(line[n - 1]));
    const Point before = line[n - 1].to - line[n - 1].from, after = line[n].to - line[n].from;
    EXPECT_LT(std::abs(std::atan2(cross(before, after), dot(before, after))), 4 * degree);
    EXPECT_NEAR(length(line[n].from), radius, 0.1);  // a tenth of a cell
  }
}

}  // namespace
}  // namespace chipheat::test
