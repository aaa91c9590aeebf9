#include <omp.h>

#include "cases/cut/simulate.hpp"
#include "cases/input/case_file.hpp"
#include "cases/input/origins.hpp"
#include "cases/workflows/life/life.hpp"
#include "tests/benchmarks/bench.hpp"
#include "tests/support/files.hpp"

namespace chipheat::bench {
namespace {

Case changed(const std::string& file, const std::vector<std::pair<std::string, std::string>>& settings = {}) {
  Case given = read_case(test::source_path(file));
  for (const auto& [key, text] : settings) given.set(key, text);
  return given;
}

std::function<void()> simulating(const Case& given) {
  return [given] { std::ignore = simulate(given, {.keep_field = false}); };
}

}  // namespace

void single_cuts() {
  omp_set_num_threads(1);
  const std::string steel = "cases/examples/orthogonal.toml";
  const std::string plain = "tests/reference/steel_variable.toml";
  const Case coated =
      changed(plain, {{"tool.width", "12.7 mm"},
                      {"tool.length", "12 mm"},
                      {"cooling.coefficient", "10000 W/(m2 K)"},
                      {"tool.coatings",
                       R"([{material = "tin", thickness = "1 um"}, {material = "al2o3", thickness = "8 um"},)"
                       R"( {material = "ticn", thickness = "5 um"}])"}});
  const Case oxley = changed(steel, {{"mechanics.model", "oxley"}});
  const auto cuts = best_times(
      20, {simulating(changed(plain)), simulating(coated), simulating(changed(steel)),
           [&] { std::ignore = resolve(oxley); }, simulating(changed("cases/examples/coupled.toml"))});
  note("steel_variable", 1e3 * cuts[0], "ms");
  at_most(3, "with three coatings, a wide tool and coolant, over that", cuts[1] / cuts[0], "times");
  note("the eight-key case, with its peak of specific heat", 1e3 * cuts[2], "ms");
  at_most(1, "Oxley's mechanics", 1e3 * cuts[3], "ms");
  at_most(150, "a coupled cut", 1e3 * cuts[4], "ms");

  // Each beside the same cut with its own mechanics given, which then solves the same field.
  for (const auto& [what, given] :
       {std::pair{"the eight-key case", changed(steel)},
        {"a built-up edge", changed(steel, {{"cut.speed", "20 m/min"}})},
        {"a worn tool", changed(steel, {{"tool.flank_wear", "0.2 mm"}})},
        {"titanium", changed(steel, {{"work.material", "ti-6al-4v"}, {"cut.speed", "60 m/min"}})},
        {"aluminium", changed(steel, {{"work.material", "al-6061"}, {"cut.speed", "500 m/min"}})}}) {
    const Case fixed = parse_case(resolved_case_text(given, resolve_on_field(given)));
    const auto times = best_times(40, {simulating(given), simulating(fixed)});
    at_most(2, std::string("predicted over given mechanics: ") + what, times[0] / times[1], "times");
  }

  const Case life = changed("cases/examples/tool_life.toml");
  at_most(0.5, "a wear curve", best_times(3, {[&] { std::ignore = predict_life(life, {1.0}); }})[0], "s");

  for (const std::string name : {"stainless_insert", "hard_turning"}) {
    const Case given = changed("cases/examples/" + name + ".toml");
    const auto times = best_times(
        5, {[&] { std::ignore = simulate(given); }, [&] { std::ignore = predict_life(given, {2.5}); }});
    at_most(50, name + ", with its field and its edge", 1e3 * times[0], "ms");
    at_most(0.5, name + ": a wear curve", times[1], "s");
  }

  const auto running = [](const std::string& file) {
    return [file] { run(chipheat_command({"run", test::source_path(file)})); };
  };
  const auto whole = best_times(10, {running(plain), running(steel)});
  at_most(0.25, "chipheat run with all its files: steel_variable", whole[0], "s");
  at_most(0.4, "chipheat run with all its files: the eight-key case", whole[1], "s");
}

}  // namespace chipheat::bench
