#include "postprocess/results/life_results.hpp"

#include <algorithm>

#include "postprocess/files/csv_writer.hpp"

namespace chipheat {

Summary summarise(const WearStage& stage) {
  Summary summary;
  summary.set("flank_wear", stage.flank_wear);
  summary.set("lost_dimension", stage.lost_dimension);
  summary.set("flank_mean", stage.flank_temperature);
  summary.set("interface_peak", stage.interface_peak);
  summary.set("cutting_force", stage.forces.cutting);
  summary.set("thrust_force", stage.forces.thrust);
  return summary;
}

Summary summarise(const WearHistory& curve) {
  Summary summary = summarise(curve.stages.back());
  const CraterPoint deepest = std::ranges::max(curve.crater, {}, &CraterPoint::depth);
  summary.set("speed", curve.speed);
  summary.set("tool_life", curve.life());
  summary.set("life_ended_by", static_cast<double>(curve.ending));
  summary.set("crater_depth", deepest.depth);
  summary.set("crater_position", deepest.distance);
  return summary;
}

Summary summarise(const ToolLife& life, const WearHistory& curve) {
  Summary summary = summarise(curve);
  summary.set("tool_life_low", curve.life() / life.likely_factor);
  summary.set("tool_life_high", curve.life() * life.likely_factor);
  if (life.taylor) summary.set("life_sensitivity", curve.life() / (life.taylor->n.value * curve.speed));
  return summary;
}

Summary summarise(const ToolLife& life) {
  Summary summary = summarise(life, life.curves[life.main]);
  if (life.taylor) {
    summary.set("taylor_n", life.taylor->n.value);
    summary.set("taylor_c", life.taylor->c.value);
    summary.set("r_squared", life.taylor->r_squared);
  }
  summary.inputs = life.inputs;
  summary.warnings = life.warnings;
  return summary;
}

std::string wear_csv(const ToolLife& life) {
  CsvWriter csv;
  csv.text("speed_m_min").text("time_min");
  for (const Result result : stage_results) csv.text(result.name());
  csv.end_row();
  for (const WearHistory& curve : life.curves) {
    for (const WearStage& stage : curve.stages) {
      csv.number(curve.speed * 60).number(stage.time / 60);
      const Summary summary = summarise(stage);
      for (const Result result : stage_results) csv.number(summary.in_named_unit(result));
      csv.end_row();
    }
  }
  return csv.take();
}

std::string crater_csv(const ToolLife& life) {
  CsvWriter csv;
  csv.text("speed_m_min").text("distance_mm").text("crater_depth_mm").end_row();
  for (const WearHistory& curve : life.curves) {
    for (const auto [distance, depth] : curve.crater)
      csv.number(curve.speed * 60).number(distance * 1e3).number(depth * 1e3).end_row();
  }
  return csv.take();
}

}  // namespace chipheat
