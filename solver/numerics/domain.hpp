#pragma once

#include <span>
#include <vector>

#include "solver/linear/dissection.hpp"
#include "solver/numerics/heat_table.hpp"
#include "solver/point.hpp"

namespace chipheat {

/// A rectangle of a block that is made of one material. Its bounds are grid lines, and both belong to it.
struct Patch {
  int first_column = 0;
  int last_column = 0;
  int first_row = 0;
  int last_row = 0;
  int material = 0;
};

/// A structured grid of parallelograms: node (i, j) lies at `along[i] + across[j]`.
struct Block {
  std::vector<Point> along;   ///< [m]
  std::vector<Point> across;  ///< [m]; a straight line if the block moves
  std::vector<Node> nodes;    ///< column after column; blocks that touch share nodes
  std::vector<Patch> patches;
  /// The volume that flows along the rows, per unit of width [m2/s]. It enters at zero rise and leaves
  /// freely. A block that moves is a single patch.
  double flow_rate = 0;
  /// The width of each cell out of the plane, as a multiple of the unit width, column after column. Empty for
  /// a plane block.
  std::vector<double> relative_width;
  /// The share of a cell's negative conductances that is dropped, for the first cells, column after column.
  /// A skewed, slender cell has such conductances, which can drive a node below all of its neighbours. At 0
  /// the scheme is of second order; at 1 the cell never conducts from cold to hot, but is less accurate.
  std::vector<double> limiter;
  /// The same for the flow between each two columns, or empty. At 1 it carries the upstream node's heat
  /// alone.
  std::vector<double> upwinding;

  [[nodiscard]] int columns() const { return static_cast<int>(along.size()); }
  [[nodiscard]] int rows() const { return static_cast<int>(across.size()); }
  [[nodiscard]] Node node(int i, int j) const { return nodes[i * rows() + j]; }
  [[nodiscard]] Point position(int i, int j) const { return along[i] + across[j]; }
  [[nodiscard]] double cell_relative_width(int i, int j) const {
    return relative_width.empty() ? 1 : relative_width[i * (rows() - 1) + j];
  }
  [[nodiscard]] double cell_limiter(int i, int j) const {
    const int cell = i * (rows() - 1) + j;
    return cell < std::ssize(limiter) ? limiter[cell] : 0;
  }
  [[nodiscard]] Patch whole(int material) const { return {0, columns() - 1, 0, rows() - 1, material}; }
};

/// A node's loss of heat to a fluid or a seat of known temperature, by Newton's law of cooling:
///
///     loss = h A (T - T_surroundings)
///
/// `conductance` is h A, with A the node's part of the face, per unit of width.
struct ConvectiveBoundary {
  Node node = 0;
  double conductance = 0;   ///< [W/(m K)]
  double surroundings = 0;  ///< their rise [K]

  [[nodiscard]] double loss(double rise) const { return conductance * (rise - surroundings); }
};

/// A contact resistance between nodes of different blocks: heat flow = conductance (T_first - T_second).
struct ThermalContact {
  Node first = 0;
  Node second = 0;
  double conductance = 0;  ///< [W/(m K)]
};

/// The deepest that a node may lie below its coldest surroundings [K]. It leaves room under the 0.5 K that
/// the tests allow.
inline constexpr double allowed_undershoot = 0.2;

/// A plane problem of conduction and advection. Temperatures are rises above ambient, and heat is per unit of
/// width. Faces without a convective boundary are insulated.
struct Domain {
  std::vector<HeatTable> materials;
  std::vector<Block> blocks;
  std::vector<ConvectiveBoundary> boundaries;
  std::vector<ThermalContact> contacts;
  std::vector<double> source;  ///< the heat set free in each node's control volume [W/m]

  [[nodiscard]] int node_count() const { return static_cast<int>(source.size()); }

  /// The rise of the coldest fluid or seat, or zero if none is below ambient.
  [[nodiscard]] double coldest_surroundings() const;

  /// Adds a block and numbers its nodes, but for the first ones of its first row and first column, if given.
  Block& add_block(std::vector<Point> along, std::vector<Point> across, std::span<const Node> first_row = {},
                   std::span<const Node> first_column = {});
};

}  // namespace chipheat
