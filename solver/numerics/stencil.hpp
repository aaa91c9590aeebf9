#pragma once

#include <array>
#include <memory>
#include <span>
#include <vector>

#include "solver/linear/sparse_matrix.hpp"
#include "solver/numerics/advection.hpp"

namespace chipheat {

/// The conservative difference operator of one patch, and the material's state at its nodes.
///
/// The heat that leaves a node's control volume is a seven-point difference of the Kirchhoff potential, plus
/// a four-point difference of the enthalpy along its row, plus `storage_rate` [1/s] times the heat that it
/// holds. Between two neighbours a and b of a row with the volume flow Q,
///
///     conducted = G (potential_a - potential_b)        carried = Q x enthalpy on the face between them
///
/// G depends on the cells' shape alone. `HeatTable` gives the two integrals, and `FaceWeights` the face's
/// value.
class Stencil {
 public:
  Stencil(const Block& block, const Patch& patch, const HeatTable& material);

  /// Column after column. Their places here are the `local` numbers below.
  [[nodiscard]] std::span<const Node> nodes() const { return nodes_; }

  void set_state(const double* rise);

  /// Adds to `total`, which is indexed by node [W/m].
  void add_outflow(double storage_rate, double* total) const;

  /// A node has a slot for each of its eight neighbours, ahead and behind in each direction, and for the
  /// nodes two columns downstream and upstream.
  static constexpr int slots = 10;

  /// Appends those of a node's slots that are in use, counted from `first_slot`.
  void add_neighbours(int local, int first_slot, Neighbours& neighbours) const;

  /// Writes the derivatives of the outflows that involve a node into all its slots, and returns that of its
  /// own by its own rise.
  double write_couplings(int local, double storage_rate, Coupling* couplings) const;

  /// Appends all that decides which couplings there are.
  void add_pattern(std::vector<int>& pattern) const;

  /// Adds each node's heat to `total` [J/m].
  void add_stored_heat(double* total) const;

  /// What the flow carries out of the last column [W/m].
  [[nodiscard]] double carried_out() const;

 private:
  /// The arrays with a value for each node. Columns run from west to east and rows from south to north; the
  /// first four arrays are the conductances to those neighbours, and the other four neighbours hold their
  /// own.
  enum Array {
    north,
    south_east,
    east,
    north_east,
    volume,
    potential,
    enthalpy,
    conductivity,
    heat_capacity,
    array_count
  };

  static constexpr int far_downstream = 8, far_upstream = 9;  // the last two slots

  /// Indexed by local number, with a margin of zeros wide enough for the stencil to overhang.
  [[nodiscard]] double* array(int which) const { return arrays_.get() + which * stride_ + margin_; }

  void add_cells(const Block& block, const Patch& patch, int column, const FaceWeights& face);
  void add_advection(const Block& block, std::span<const FaceWeights> faces);
  void add_column_outflow(int column, double storage_rate, double* total) const;

  const HeatTable* material_;
  int columns_;
  int rows_;
  std::ptrdiff_t margin_;
  std::ptrdiff_t stride_;
  std::array<int, 4> offsets_;  // to the local numbers of those four neighbours
  std::vector<Node> nodes_;
  std::unique_ptr<double[]> arrays_;
  std::vector<int> diagonals_;    // of each column of cells: a bit for each direction that conducts
  std::vector<double> row_flow_;  // [m2/s]
  std::vector<std::array<double, 4>>
      advection_;  // of each column and two more: the weights of i - 2 to i + 1
};

}  // namespace chipheat
