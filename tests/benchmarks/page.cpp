// From a move of the speed slider to the new picture, in Chromium without a graphics card.
#include <algorithm>
#include <stdexcept>

#include "tests/benchmarks/bench.hpp"
#include "tests/end_to_end/served.hpp"

namespace chipheat::bench {
namespace {

struct PageTimes {
  double first_picture = 0;   ///< [ms]
  std::vector<double> moves;  ///< From the shortest up [ms].

  [[nodiscard]] double median() const { return moves.at(moves.size() / 2); }
};

PageTimes time_page(const std::string& address) {
  const test::Outcome dragged = test::run_program(
      {"/usr/bin/python3", "-B", test::source_path("tests/end_to_end/scripts/time_page.py"), address}, ".");
  if (dragged.exit_code != 0) throw std::runtime_error("the page cannot be timed: " + dragged.err);
  const test::JsonValue timed = dragged.json(), laps = timed["moves"];
  PageTimes times{timed["first_picture"].number()};
  for (std::size_t n = 0; n < laps.size(); ++n) times.moves.push_back(laps.at(n).number());
  std::ranges::sort(times.moves);
  return times;
}

/// For the median move [ms].
struct MoveTargets {
  double steady, milling;
};

/// Times the page at `address` on four kinds of cut.
void time_cuts(const std::string& page, const std::string& address, MoveTargets target) {
  for (const auto& [name, query] :
       {std::pair<std::string, std::string>{"orthogonal", ""},
        {"turning", "process=turning"},
        {"worn turning beside a pinned cut", "process=turning&wear=0.2&pin.process=turning"},
        {"milling", "process=milling"}}) {
    const PageTimes times = time_page(std::string(address).append("?").append(query));
    at_most(name == "milling" ? target.milling : target.steady,
            std::string(page).append(": move to picture, ").append(name), times.median(), "ms");
    note("  nine moves in ten within", times.moves.at(times.moves.size() * 9 / 10), "ms");
    at_most(2000, "  first picture", times.first_picture, "ms");
  }
}

}  // namespace

void page() {
  const test::Served server(".");
  time_cuts("served", server.address(), {.steady = 50, .milling = 80});
  // `./dev page` builds it.
  if (const std::filesystem::path file = test::build_path("chipheat.html"); std::filesystem::exists(file))
    time_cuts("one file", "file://" + file.string(), {.steady = 60, .milling = 60});
}

}  // namespace chipheat::bench
