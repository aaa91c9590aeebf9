#include "solver/time/front_limiter.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "solver/numerics/advection.hpp"

namespace chipheat {
namespace {

// A negative conductance carries what it would at a difference of this many times the colder node's rise, and
// no more. Less adds to the error, and with more, more steps undershoot and are taken again.
constexpr double steepest_difference = 10;

// Where heat falls along the flow, the slope lowers what a face carries. The limiter sets in when that is
// this share of the upstream node's heat, and is whole when nothing would be left.
constexpr double gentle_fall = 0.3;
// Past the end of contact the heat falls steeply too, but not to this share within two cells, as at a front.
constexpr double cold_ahead = 0.1;

// A front that is lower than this makes no ripple worth the name [K].
constexpr double faint = 0.1;

// A cell that has undershot stays limited until all its corners have this share of the highest rise.
constexpr double warm_share = 0.15;

/// A node that a seat or a fluid holds is cold with good reason, and cannot undershoot.
std::vector<bool> held_nodes(const Domain& domain) {
  constexpr double holding = 1000;  // above any conductance within a body [W/(m K)]
  std::vector<bool> held(domain.node_count());
  for (const ConvectiveBoundary& boundary : domain.boundaries) {
    if (boundary.conductance > holding) held[boundary.node] = true;
  }
  return held;
}

std::array<Node, 4> corners_of(const Block& block, int i, int j) {
  return {block.node(i, j), block.node(i, j + 1), block.node(i + 1, j), block.node(i + 1, j + 1)};
}

void widen_cells(const Block& block, const Eigen::VectorXd& rise, double coldest,
                 const std::vector<bool>& held, std::vector<double>& shares) {
  auto share = shares.begin();
  for (int i = 0; i + 1 < block.columns(); ++i) {
    for (int j = 0; j + 1 < block.rows(); ++j, ++share) {
      double low = HUGE_VAL, high = -HUGE_VAL;
      for (const Node node : corners_of(block, i, j)) {
        high = std::max(high, rise[node]);
        if (!held[node]) low = std::min(low, rise[node]);
      }
      const double allowed = steepest_difference * (low - coldest);
      if (allowed <= high - low) *share = std::max(*share, allowed <= 0 ? 1 : 1 - allowed / (high - low));
    }
  }
}

/// A front moves on within a step, so the cold stretch ahead of it is limited too.
void widen_faces(const Block& block, const HeatTable& material, const Eigen::VectorXd& rise,
                 std::vector<double>& shares) {
  const std::vector<FaceWeights> faces = face_weights(block, material);
  for (int j = 0; j < block.rows(); ++j) {
    double share = 0, foot = 0;
    for (int i = 1; i + 1 < block.columns(); ++i) {
      const double behind = rise[block.node(i - 1, j)], here = std::max(rise[block.node(i, j)], faint);
      const double lowered = faces[i].upstream * (behind - here);
      if (here > foot) share = 0;
      if (lowered > gentle_fall * here && rise[block.node(i + 1, j)] < cold_ahead * behind) {
        share = std::max(share, std::min((lowered / here - gentle_fall) / (1 - gentle_fall), 1.0));
        foot = here;
      }
      shares[i] = std::max(shares[i], share);
    }
  }
}

}  // namespace

void FrontLimiter::follow(const Domain& domain, const Eigen::VectorXd& rise) {
  // Such a cell is warm only as long as it is limited, so it would undershoot again at every step.
  const double warm = warm_share * rise.maxCoeff();
  std::erase_if(undershot_, [&](const Cell& cell) {
    return std::ranges::all_of(corners_of(domain.blocks[cell.block], cell.i, cell.j),
                               [&](Node node) { return rise[node] > warm; });
  });
  blocks_.clear();
  for (const Block& block : domain.blocks) {
    const auto faces = static_cast<std::size_t>(block.columns() - 1);
    blocks_.push_back({std::vector<double>(faces * (block.rows() - 1)), std::vector<double>(faces)});
  }
  add(domain, rise);
}

void FrontLimiter::widen(const Domain& domain, const Eigen::VectorXd& rise, int reach) {
  const double too_cold = domain.coldest_surroundings() - faint;
  for (std::size_t k = 0; k < blocks_.size(); ++k) {
    const Block& block = domain.blocks[k];
    const int columns = block.columns() - 1, rows = block.rows() - 1;
    auto& [cells, faces] = blocks_[k];
    for (int cell = 0; cell < columns * rows; ++cell) {
      const int i = cell / rows, j = cell % rows;
      if (std::ranges::none_of(corners_of(block, i, j), [&](Node node) { return rise[node] < too_cold; }))
        continue;
      undershot_.push_back({k, i, j});
      for (int near = std::max(i - reach, 0); near <= std::min(i + reach, columns - 1) && reach > 0; ++near) {
        faces[near] = 1;
        const auto column = cells.begin() + near * rows;
        std::fill(column + std::max(j - reach, 0), column + std::min(j + reach + 1, rows), 1);
      }
    }
  }
  add(domain, rise);
}

void FrontLimiter::add(const Domain& domain, const Eigen::VectorXd& rise) {
  for (const auto [block, i, j] : undershot_)
    blocks_[block].cells[i * (domain.blocks[block].rows() - 1) + j] = 1;
  const std::vector<bool> held = held_nodes(domain);
  const double coldest = domain.coldest_surroundings();
  for (std::size_t k = 0; k < blocks_.size(); ++k) {
    const Block& block = domain.blocks[k];
    widen_cells(block, rise, coldest, held, blocks_[k].cells);
    if (block.flow_rate != 0)
      widen_faces(block, domain.materials[block.patches.front().material], rise, blocks_[k].faces);
  }
}

void FrontLimiter::apply(Domain& domain) const {
  for (std::size_t k = 0; k < blocks_.size(); ++k) {
    domain.blocks[k].limiter = blocks_[k].cells;
    domain.blocks[k].upwinding = blocks_[k].faces;
  }
}

}  // namespace chipheat
