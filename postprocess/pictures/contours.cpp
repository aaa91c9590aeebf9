#include "postprocess/pictures/contours.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "postprocess/pictures/cubic.hpp"

namespace chipheat {
namespace {

/// Where a contour crosses the side of a cell. Two cells of one region share the `side`.
struct Crossing {
  using Side = std::tuple<Region, std::int32_t, std::int32_t>;
  Side side;
  Point at;
};

Region region_of(const Mesh& mesh, std::size_t cell) {
  return mesh.region.empty() ? Region::work : mesh.region[cell];
}

/// Returns the contour's way through each cell, as two crossings in a row.
std::vector<Crossing> crossings_of(const Mesh& mesh, std::span<const double> values, double level) {
  std::vector<Crossing> crossings;
  for (std::size_t n = 0; n < mesh.cells.size(); ++n) {
    const auto& cell = mesh.cells[n];
    if (std::isnan(values[cell[0]] + values[cell[1]] + values[cell[2]] + values[cell[3]])) continue;
    for (std::size_t side = 0; side < 4; ++side) {
      const auto [a, b] = std::minmax(cell[side], cell[(side + 1) % 4]);
      if ((values[a] < level) == (values[b] < level)) continue;
      const double share = (level - values[a]) / (values[b] - values[a]);
      crossings.push_back(
          {{region_of(mesh, n), a, b}, mesh.points[a] + share * (mesh.points[b] - mesh.points[a])});
    }
  }
  return crossings;
}

/// Moves each crossing to where a smooth curve along its grid line has the value `level`. In the large cells
/// far from the heat, a straight line between two nodes would make the contour wavy.
void place_on_curves(std::vector<Crossing>& crossings, const Mesh& mesh, std::span<const double> values,
                     double level) {
  std::vector<bool> ends_a_side(mesh.points.size());
  for (const Crossing& crossing : crossings)
    ends_a_side[std::get<1>(crossing.side)] = ends_a_side[std::get<2>(crossing.side)] = true;
  std::multimap<std::pair<Region, std::int32_t>, std::int32_t> neighbours;
  for (std::size_t n = 0; n < mesh.cells.size(); ++n) {
    const auto& cell = mesh.cells[n];
    for (std::size_t corner = 0; corner < 4; ++corner) {
      if (!ends_a_side[cell[corner]]) continue;
      for (const std::size_t step : {1, 3})
        neighbours.emplace(std::pair(region_of(mesh, n), cell[corner]), cell[(corner + step) % 4]);
    }
  }
  for (Crossing& crossing : crossings) {
    const Region region = std::get<0>(crossing.side);
    const std::int32_t a = std::get<1>(crossing.side), b = std::get<2>(crossing.side);
    const Point start = mesh.points[a], along = mesh.points[b] - start;
    const auto on_line = [&](std::int32_t node) {
      return Point{dot(mesh.points[node] - start, along) / dot(along, along), values[node]};
    };
    const auto beyond = [&](std::int32_t node, double direction) -> std::optional<Point> {
      for (auto [next, end] = neighbours.equal_range({region, node}); next != end; ++next) {
        const Point step = mesh.points[next->second] - mesh.points[node];
        if (direction * dot(step, along) > 0.999 * length(step) * length(along)) return on_line(next->second);
      }
      return std::nullopt;
    };
    if (length(along) > 0)
      crossing.at =
          start + MonotoneCubic(beyond(a, -1), on_line(a), on_line(b), beyond(b, 1)).share_at(level) * along;
  }
}

/// Joins the pairs of crossings into lines, each of which is closed or ends at the border of its region.
std::vector<std::vector<Point>> joined_lines(const std::vector<Crossing>& crossings) {
  // The crossing on the same side in the neighbouring cell, or the crossing itself if there is none.
  std::vector<std::size_t> twin(crossings.size());
  std::map<Crossing::Side, std::size_t> first_on;
  for (std::size_t n = 0; n < crossings.size(); ++n) {
    twin[n] = first_on.emplace(crossings[n].side, n).first->second;
    twin[twin[n]] = n;
  }
  std::vector<std::vector<Point>> lines;
  std::vector<bool> is_drawn(crossings.size() / 2);
  for (const bool is_closed : {false, true}) {
    for (std::size_t start = 0; start < crossings.size(); ++start) {
      if (is_drawn[start / 2] || (twin[start] != start && !is_closed)) continue;
      std::vector<Point>& line = lines.emplace_back(1, crossings[start].at);
      for (std::size_t entry = start; !is_drawn[entry / 2]; entry = twin[entry ^ 1U]) {
        is_drawn[entry / 2] = true;
        line.push_back(crossings[entry ^ 1U].at);
      }
    }
  }
  return lines;
}

/// Where a line only clips the corner of a cell, its two crossings lie close, and would keep a bend sharp.
/// Each such pair becomes one point.
std::vector<Point> without_stubs(std::span<const Point> line) {
  constexpr double stub = 0.45;  // A share of the shorter neighbouring segment.
  std::vector<Point> kept{line.front()};
  for (std::size_t n = 1; n < line.size(); ++n) {
    const bool is_stub = n + 2 < line.size() &&
                         length(line[n + 1] - line[n]) <= stub * std::min(length(line[n] - kept.back()),
                                                                          length(line[n + 2] - line[n + 1]));
    kept.push_back(is_stub ? 0.5 * (line[n] + line[n + 1]) : line[n]);
    n += is_stub ? 1 : 0;
  }
  return kept;
}

/// The grid's error makes a line waver from cell to cell. So each point moves part of the way toward the
/// cubic through its four neighbours, which leaves an even bend as it is.
std::vector<Point> steadied(std::span<const Point> line) {
  constexpr double pull = 0.4,
                   farthest = 0.1;  // The second is a share of the distance to the nearer neighbour.
  std::vector<double> along{0};
  for (std::size_t n = 1; n < line.size(); ++n) along.push_back(along.back() + length(line[n] - line[n - 1]));
  std::vector<Point> moved(line.begin(), line.end());
  for (std::size_t n = 2; n + 2 < line.size(); ++n) {
    const std::array neighbours{n - 2, n - 1, n + 1, n + 2};
    Point on_cubic;
    for (const std::size_t i : neighbours) {
      double weight = 1;
      for (const std::size_t j : neighbours)
        weight *= j == i ? 1 : (along[n] - along[j]) / (along[i] - along[j]);
      on_cubic = on_cubic + weight * line[i];
    }
    const Point miss = on_cubic - line[n];
    const double room = farthest * std::min(along[n] - along[n - 1], along[n + 1] - along[n]);
    if (length(miss) > 0) moved[n] = line[n] + std::min(pull, room / length(miss)) * miss;
  }
  return moved;
}

/// Cuts off each corner that can be seen, a quarter of the way along both its sides (Chaikin 1974).
std::vector<Point> with_corners_cut(std::span<const Point> line) {
  constexpr double unseen_bend = 0.05;  // [rad]
  std::vector<Point> cut{line.front()};
  for (std::size_t n = 1; n + 1 < line.size(); ++n) {
    const Point before = line[n] - line[n - 1], after = line[n + 1] - line[n];
    if (std::abs(cross(before, after)) <= unseen_bend * dot(before, after)) {
      cut.push_back(line[n]);
    } else {
      cut.insert(cut.end(), {line[n] - 0.25 * before, line[n] + 0.25 * after});
    }
  }
  cut.push_back(line.back());
  return cut;
}

}  // namespace

std::vector<Segment> contour(const Mesh& mesh, std::span<const double> values, double level) {
  const std::vector<Crossing> crossings = crossings_of(mesh, values, level);
  std::vector<Segment> segments;
  for (std::size_t n = 0; n < crossings.size(); n += 2)
    segments.push_back({crossings[n].at, crossings[n + 1].at});
  return segments;
}

std::vector<Segment> smooth_contour(const Mesh& mesh, std::span<const double> values, double level) {
  constexpr int rounds = 4;
  std::vector<Crossing> crossings = crossings_of(mesh, values, level);
  place_on_curves(crossings, mesh, values, level);
  std::vector<Segment> segments;
  for (const std::vector<Point>& joined : joined_lines(crossings)) {
    std::vector<Point> line = without_stubs(joined);
    for (int round = 0; round < rounds; ++round) line = steadied(line);
    for (int round = 0; round < rounds; ++round) line = with_corners_cut(line);
    for (std::size_t n = 1; n < line.size(); ++n) segments.push_back({line[n - 1], line[n]});
  }
  return segments;
}

std::vector<Segment> outlines(const Mesh& mesh) {
  // An inner edge stands twice in its region, and so beside its twin once the edges are sorted.
  constexpr int bits = 28;
  constexpr std::uint64_t mask = (1U << bits) - 1;
  std::vector<std::uint64_t> edges;
  edges.reserve(4 * mesh.cells.size());
  for (std::size_t n = 0; n < mesh.cells.size(); ++n) {
    const auto region = static_cast<std::uint64_t>(mesh.region[n]);
    for (std::size_t side = 0; side < 4; ++side) {
      const auto [a, b] = std::minmax(mesh.cells[n][side], mesh.cells[n][(side + 1) % 4]);
      edges.push_back((region << bits | a) << bits | b);
    }
  }
  std::ranges::sort(edges);

  std::vector<Segment> segments;
  for (std::size_t n = 0; n < edges.size(); ++n) {
    if (n + 1 < edges.size() && edges[n] == edges[n + 1]) {
      ++n;
    } else {
      segments.push_back({mesh.points[edges[n] >> bits & mask], mesh.points[edges[n] & mask]});
    }
  }
  return segments;
}

}  // namespace chipheat
